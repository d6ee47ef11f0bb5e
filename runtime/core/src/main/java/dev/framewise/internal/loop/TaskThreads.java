package dev.framewise.internal.loop;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Where a loop's tasks run. Loops share no pool, since a thread keeps its maker's context. */
final class TaskThreads {
  private final @Nullable Executor chosen;
  private @Nullable ExecutorService own;

  TaskThreads(@Nullable Executor chosen) {
    this.chosen = chosen;
  }

  synchronized Executor executor() {
    if (chosen != null) {
      return chosen;
    }
    if (own == null) {
      own = create();
    }
    return own;
  }

  /** Virtual threads where the JDK has them, else daemon threads that end after an idle second. */
  private static ExecutorService create() {
    try {
      return (ExecutorService)
          Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    } catch (ReflectiveOperationException absentOrPreview) {
      return new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          1,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          work -> Threads.create("task", true, work));
    }
  }

  /** Ends the idle threads, and each other one with its task. */
  synchronized void close() {
    if (own != null) {
      own.shutdown();
    }
  }
}
