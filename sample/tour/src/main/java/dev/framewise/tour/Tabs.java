package dev.framewise.tour;

import dev.framewise.Child;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnAppear;
import dev.framewise.OnDisappear;
import dev.framewise.OnWillDisappear;
import dev.framewise.State;
import java.util.List;

/** Tabs are a list of children and a path to the one that shows. A hidden tab keeps its state. */
final class Tabs {
  static final class Tab {
    final String name;
    @State int scroll;

    Tab(String name) {
      this.name = name;
    }

    @OnAppear
    void appear() {
      System.out.println(name + " appears, scrolled to " + scroll);
    }

    @OnWillDisappear
    void willDisappear() {
      System.out.println(name + " will disappear");
    }

    @OnDisappear
    void disappear() {
      System.out.println(name + " disappears");
    }
  }

  @Child(visible = "current")
  final List<Tab> tabs = List.of(new Tab("inbox"), new Tab("sent"));

  @State int selected;

  Tab current() {
    return tabs.get(selected);
  }

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      Tabs window = new Tabs();
      TabsObserver.of(loop, window);
      loop.tick();

      System.out.println("> scroll, and switch");
      window.current().scroll = 40;
      window.selected = 1;
      loop.tick();

      System.out.println("> switch back");
      window.selected = 0;
      loop.tick();

      System.out.println("> quit");
    }
  }
}
