package dev.framewise.tour;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.Task;

/** A task that writes its own id keeps advancing: unlike a handler, it is outside the run limit. */
final class SelfFeedingTask {
  @State int t;

  @Task(id = "t", into = "t")
  int next(int current) {
    return current + 1;
  }

  @Render
  void render() {
    System.out.println("t is " + t);
  }

  public static void main(String[] args) {
    // With this executor a task runs as its frame ends, so each frame delivers one result.
    try (ManualLoop loop = FrameLoop.builder().runLimit(2).taskExecutor(Runnable::run).manual()) {
      SelfFeedingTaskObserver.of(loop, new SelfFeedingTask());
      for (int frame = 0; frame < 5; frame++) {
        loop.tick();
      }
    } // Closing runs one more.
  }
}
