package dev.framewise.tour;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.State;
import org.jspecify.annotations.Nullable;

/** A path reaches into a mutable object. A null on the way reads as zero. */
final class NestedValue {
  static final class Data {
    int t;
  }

  @State @Nullable Data data;

  @OnChange("data.t")
  void changed(int before, int after) {
    System.out.println("t: " + before + " -> " + after);
  }

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      NestedValue model = new NestedValue();
      NestedValueObserver.of(loop, model);
      loop.tick();

      System.out.println("> data arrives");
      Data data = new Data();
      data.t = 1;
      model.data = data;
      loop.tick();

      System.out.println("> data.t++");
      data.t++;
      loop.tick();

      System.out.println("> data = null");
      model.data = null;
      loop.tick();
    }
  }
}
