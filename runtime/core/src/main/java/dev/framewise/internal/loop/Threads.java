package dev.framewise.internal.loop;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Makes the runtime's threads. */
final class Threads {
  private static final AtomicInteger COUNT = new AtomicInteger();
  private static @Nullable Executor tasks;

  private Threads() {}

  static Thread create(String role, boolean daemon, Runnable work) {
    Thread thread = new Thread(work, "framewise-" + role + "-" + COUNT.incrementAndGet());
    thread.setDaemon(daemon);
    return thread;
  }

  /** Virtual threads where the JDK has them, else daemon threads that end after an idle second. */
  static synchronized Executor forTasks() {
    if (tasks == null) {
      try {
        tasks =
            (Executor) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
      } catch (ReflectiveOperationException absentOrPreview) {
        tasks =
            new ThreadPoolExecutor(
                0,
                Integer.MAX_VALUE,
                1,
                TimeUnit.SECONDS,
                new SynchronousQueue<>(),
                work -> create("task", true, work));
      }
    }
    return tasks;
  }

  /** Whether the thread is in {@code System.exit}, which waits for hooks and never returns. */
  static boolean isExiting(Thread thread) {
    for (StackTraceElement call : thread.getStackTrace()) {
      if (call.getClassName().equals("java.lang.Runtime") && call.getMethodName().equals("exit")) {
        return true;
      }
    }
    return false;
  }
}
