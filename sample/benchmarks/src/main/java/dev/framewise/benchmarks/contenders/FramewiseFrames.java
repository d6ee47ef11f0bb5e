package dev.framewise.benchmarks.contenders;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;

/** Ticks a manual loop, as a game would. */
public final class FramewiseFrames extends Frames {
  public final ManualLoop loop = FrameLoop.manual();

  @Override
  void run() {
    loop.tick();
  }

  @Override
  void close() {
    loop.close();
  }
}
