package dev.framewise.tour;

import dev.framewise.Child;
import dev.framewise.Environment;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.Provide;
import dev.framewise.Published;
import dev.framewise.Render;
import java.util.ArrayList;
import java.util.List;

/**
 * A navigation stack is a list of children. Covered screens are hidden, but they hear every change.
 */
final class NavigationStack {
  static final class Cart {
    @Published int items;
  }

  static final class Screen {
    final int level;
    @Environment Cart cart;

    Screen(int level) {
      this.level = level;
    }

    @Render
    void render() {
      System.out.println("level " + level + " shows " + cart.items);
    }

    @OnChange("cart.items")
    void changed(int before, int after) {
      System.out.println("level " + level + " hears " + before + " -> " + after);
    }
  }

  @Provide final Cart cart = new Cart();

  @Child(visible = "top")
  final List<Screen> screens = new ArrayList<>();

  Screen top() {
    return screens.get(screens.size() - 1);
  }

  static void run(int levels) {
    try (ManualLoop loop = FrameLoop.manual()) {
      NavigationStack stack = new NavigationStack();
      for (int level = 1; level <= levels; level++) {
        stack.screens.add(new Screen(level));
      }
      NavigationStackObserver.of(loop, stack);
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
