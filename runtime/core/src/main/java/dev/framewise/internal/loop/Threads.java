package dev.framewise.internal.loop;

import java.util.concurrent.atomic.AtomicInteger;

/** Makes the runtime's threads, and tells which threads will never run anything again. */
final class Threads {
  private static final AtomicInteger COUNT = new AtomicInteger();

  private Threads() {}

  /** A thread for one loop, which inherits the caller's context as any other would. */
  static Thread create(String role, boolean daemon, Runnable work) {
    Thread thread = new Thread(work, name(role));
    thread.setDaemon(daemon);
    return thread;
  }

  /** A thread for all loops, which must not keep the context of the one that came first. */
  static Thread createShared(String role, Runnable work) {
    Thread thread = new Thread(null, work, name(role), 0, /* inheritThreadLocals= */ false);
    thread.setDaemon(true);
    thread.setContextClassLoader(Threads.class.getClassLoader());
    return thread;
  }

  private static String name(String role) {
    return "framewise-" + role + "-" + COUNT.incrementAndGet();
  }

  static boolean isLost(Thread thread) {
    return !thread.isAlive() || isExiting(thread);
  }

  /** Whether the thread is in {@code System.exit}, which waits for hooks and never returns. */
  static boolean isExiting(Thread thread) {
    if (Hooks.exitHasBegun()) {
      for (StackTraceElement call : thread.getStackTrace()) {
        if (call.getClassName().equals("java.lang.Runtime")
            && call.getMethodName().equals("exit")) {
          return true;
        }
      }
    }
    return false;
  }
}
