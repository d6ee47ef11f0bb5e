package dev.framewise.tour;

import dev.framewise.Binding;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.Render;
import dev.framewise.State;
import java.util.List;

/** Assigning a field the value that it has is no change, though a binding can still tell. */
final class SameValue {
  @State private String color = "red";

  @Render
  void render() {
    System.out.println("color is " + color);
  }

  @OnChange("color")
  void changed(String before, String after) {
    System.out.println(before + " -> " + after);
  }

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      Binding<String> picker =
          SameValueObserver.of(loop, new SameValue())
              .colorBinding()
              .afterSet(color -> System.out.println("afterSet " + color));
      loop.tick();

      for (String color : List.of("red", "blue")) {
        System.out.println("> pick " + color);
        picker.set(color);
        loop.tick();
      }
    }
  }
}
