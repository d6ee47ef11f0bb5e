package dev.framewise.tour;

import dev.framewise.Child;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnAppear;
import dev.framewise.OnDisappear;
import dev.framewise.OnUnmount;
import dev.framewise.OnWillDisappear;
import java.util.ArrayList;
import java.util.List;

/** A covered screen and a popped one both disappear. Only the popped one is unmounted. */
final class GoingBack {
  static final class Screen {
    final String name;

    Screen(String name) {
      this.name = name;
    }

    @OnAppear
    void appear() {
      System.out.println(name + " appears");
    }

    @OnWillDisappear
    void willDisappear() {
      System.out.println(name + " will disappear");
    }

    @OnDisappear
    void disappear() {
      System.out.println(name + " disappears");
    }

    @OnUnmount
    void unmount() {
      System.out.println(name + " is gone");
    }
  }

  @Child(visible = "top")
  final List<Screen> screens = new ArrayList<>(List.of(new Screen("list")));

  Screen top() {
    return screens.get(screens.size() - 1);
  }

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      GoingBack stack = new GoingBack();
      GoingBackObserver.of(loop, stack);
      loop.tick();

      System.out.println("> push");
      stack.screens.add(new Screen("detail"));
      loop.tick();

      System.out.println("> back");
      stack.screens.remove(stack.top());
      loop.tick();

      System.out.println("> quit");
    }
  }
}
