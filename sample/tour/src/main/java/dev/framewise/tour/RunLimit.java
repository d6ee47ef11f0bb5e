package dev.framewise.tour;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.Render;
import dev.framewise.State;

/**
 * A handler that changes its own value is stopped at the run limit, and named. In each pass, both
 * handlers get the same two values, whatever the first has written.
 */
final class RunLimit {
  @State private int t;

  @Render
  void render() {
    System.out.println("render " + t);
  }

  @OnChange("t")
  void first(int before, int after) {
    System.out.println("first " + before + " -> " + after);
    t++;
  }

  @OnChange("t")
  void second(int before, int after) {
    System.out.println("second " + before + " -> " + after);
  }

  public static void main(String[] args) {
    FrameLoop.Builder builder =
        FrameLoop.builder()
            .runLimit(2)
            .onError(failure -> System.out.println(failure.cause().getMessage()));
    try (ManualLoop loop = builder.manual()) {
      RunLimit model = new RunLimit();
      RunLimitObserver.of(loop, model);
      loop.tick();

      for (int i = 0; i < 2; i++) {
        System.out.println("> click");
        model.t++;
        loop.tick();
      }
    }
  }
}
