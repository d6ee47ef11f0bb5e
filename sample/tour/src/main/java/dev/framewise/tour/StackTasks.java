package dev.framewise.tour;

import dev.framewise.Child;
import dev.framewise.Environment;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnReceive;
import dev.framewise.Provide;
import dev.framewise.Published;
import dev.framewise.Task;
import java.util.ArrayList;
import java.util.List;

/** The covered screens of a navigation stack run their tasks and get their events too. */
final class StackTasks {
  static final class Cart {
    @Published int items;
  }

  static final class Screen {
    final int level;
    @Environment Cart cart;

    Screen(int level) {
      this.level = level;
    }

    @OnReceive("cart.items")
    void received(int items) {
      System.out.println("level " + level + " receives " + items);
    }

    @Task(id = "cart.items")
    void price(int items) {
      System.out.println("level " + level + " prices " + items);
    }
  }

  @Provide final Cart cart = new Cart();

  @Child(visible = "top")
  final List<Screen> screens = new ArrayList<>();

  Screen top() {
    return screens.get(screens.size() - 1);
  }

  static void run(int levels) {
    try (ManualLoop loop = FrameLoop.builder().taskExecutor(Runnable::run).manual()) {
      StackTasks stack = new StackTasks();
      for (int level = 1; level <= levels; level++) {
        stack.screens.add(new Screen(level));
      }
      StackTasksObserver.of(loop, stack);
      loop.tick();

      System.out.println("> the top screen adds an item");
      stack.top().cart.items++;
      loop.tick();
    }
  }

  public static void main(String[] args) {
    run(3);
  }
}
