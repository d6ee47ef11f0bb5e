package dev.framewise.internal.loop;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The daemon thread that wakes all hosted loops. It ends when idle, and with the last loop. */
final class Alarms {
  // Guarded by the class.
  private static @Nullable ScheduledThreadPoolExecutor clock;
  private static int openLoops;

  private Alarms() {}

  static synchronized void loopOpened() {
    openLoops++;
  }

  static synchronized void loopClosed() {
    if (--openLoops == 0 && clock != null) {
      clock.shutdownNow();
      clock = null;
    }
  }

  /** For an open loop. */
  static synchronized Future<?> set(long delayNanos, Runnable ring) {
    if (clock == null) {
      clock = new ScheduledThreadPoolExecutor(1, work -> Threads.createShared("timer", work));
      clock.setRemoveOnCancelPolicy(true);
      clock.setKeepAliveTime(1, TimeUnit.SECONDS);
      clock.allowCoreThreadTimeOut(true);
    }
    return clock.schedule(ring, delayNanos, TimeUnit.NANOSECONDS);
  }
}
