package dev.framewise.tour;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnAppear;
import dev.framewise.OnChange;
import dev.framewise.Render;
import dev.framewise.State;

/** What {@code @OnAppear} writes is a change, which the first frame's handlers get. */
final class WriteOnAppear {
  @State private int t;

  @OnAppear
  void appear() {
    t = 1;
  }

  @Render
  void render() {
    System.out.print("frame ");
  }

  @OnChange("t")
  void addOne() {
    t++;
    System.out.print(t + " ");
  }

  public static void main(String[] args) {
    FrameLoop.Builder builder =
        FrameLoop.builder()
            .runLimit(6)
            .onError(failure -> System.out.printf("%n%s%n", failure.cause().getMessage()));
    try (ManualLoop loop = builder.manual()) {
      WriteOnAppearObserver.of(loop, new WriteOnAppear());
      loop.tick();
    }
  }
}
