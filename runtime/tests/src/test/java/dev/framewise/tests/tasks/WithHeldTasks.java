package dev.framewise.tests.tasks;

import dev.framewise.FrameLoop;
import dev.framewise.tests.streams.OnManualLoop;
import java.util.ArrayDeque;
import java.util.Queue;

/** A manual loop whose tasks run only when the test says so, on the test's thread. */
abstract class WithHeldTasks extends OnManualLoop {
  final Queue<Runnable> held = new ArrayDeque<>();

  @Override
  protected FrameLoop.Builder configure(FrameLoop.Builder builder) {
    return builder.taskExecutor(work -> held.add(work));
  }

  final void runTasks() {
    while (!held.isEmpty()) {
      held.remove().run();
    }
  }

  /** Starts what is due, runs it, and delivers its results. */
  final void finishTasks() {
    loop.tick();
    runTasks();
    loop.tick();
  }
}
