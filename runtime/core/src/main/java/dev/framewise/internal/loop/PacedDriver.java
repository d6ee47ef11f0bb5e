package dev.framewise.internal.loop;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A loop on the real clock, which runs frames when they are due but no faster than its limit. */
abstract class PacedDriver extends Loop {
  /** The loop that each thread is waiting to see closed. */
  private static final Map<Thread, Loop> AWAITED = new ConcurrentHashMap<>();

  private final long origin = System.nanoTime();
  private final long interval;
  private volatile long earliestFrame;

  PacedDriver(Settings settings) {
    super(settings);
    interval = 1_000_000_000L / settings.maxFramesPerSecond;
  }

  @Override
  public final long nanoTime() {
    return System.nanoTime() - origin;
  }

  /** How long until the next frame: zero or less if it is due, {@code NEVER} if none is needed. */
  final long nanosToFrame() {
    if (closeWanted && !shuttingDown) {
      return 0;
    }
    long due = frameWanted ? 0 : timers.nextDue;
    return due == Timers.NEVER ? due : Math.max(due, earliestFrame) - nanoTime();
  }

  final void pacedFrame() {
    long now = nanoTime();
    earliestFrame = now + interval;
    frameWanted = true; // Closing starts where the queue is taken.
    frame(now);
  }

  /** Waits for the end, through interrupts, unless the loop's thread can never get there. */
  final void awaitClosed() {
    Thread waiter = Thread.currentThread();
    boolean interrupted = false;
    AWAITED.put(waiter, this);
    synchronized (queue) {
      while (!queue.closed) {
        interrupted |= queue.pause(WorkQueue.POLL_NANOS);
        if (!queue.closed && (isGone() || waitsFor(waiter))) {
          break;
        }
      }
    }
    AWAITED.remove(waiter);
    if (interrupted) {
      waiter.interrupt();
    }
  }

  /** Whether loops are closing each other in a circle that leads back to the waiter. */
  private boolean waitsFor(Thread waiter) {
    Thread next = thread;
    for (int left = AWAITED.size(); left > 0 && next != null && next != waiter; left--) {
      Loop awaited = AWAITED.get(next);
      next = awaited == null ? null : awaited.thread;
    }
    return next == waiter;
  }
}
