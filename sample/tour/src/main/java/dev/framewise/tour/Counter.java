package dev.framewise.tour;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.Render;
import dev.framewise.State;

/** A plain write to a field is all it takes: the next frame renders, then calls the handler. */
final class Counter {
  @State private int count;

  void click() {
    count++;
  }

  @Render
  void render() {
    System.out.println("count is " + count);
  }

  @OnChange("count")
  void changed(int before, int after) {
    System.out.println(before + " -> " + after);
  }

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      Counter counter = new Counter();
      CounterObserver.of(loop, counter);
      loop.tick();

      System.out.println("> click");
      counter.click();
      loop.tick();
    }
  }
}
