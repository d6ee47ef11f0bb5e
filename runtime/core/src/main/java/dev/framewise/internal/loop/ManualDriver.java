package dev.framewise.internal.loop;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.UndeclaredThrowableException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A loop whose frames run, and whose clock moves, when its thread says so. */
public final class ManualDriver extends Loop {
  private static final int MAX_FRAMES_AT_ONE_TIME = 10_000;

  private volatile long now;

  /** Tasks that are running. Guarded by the queue. */
  private int background;

  /** The first failure that is yet to be thrown, with the later ones suppressed. */
  private @Nullable Throwable failure;

  /** How many ticks are in their epilogue, and so will throw what fails now. */
  private int finishing;

  ManualDriver(Settings settings) {
    super(settings);
    moveTo(Thread.currentThread());
  }

  public void adoptCurrentThread() {
    synchronized (queue) {
      if (inFrame() || finishing > 0 || closing.isUnderWay()) {
        throw new IllegalStateException(
            "A loop can't change its thread during a frame, or while it closes");
      }
      moveTo(Thread.currentThread());
    }
  }

  @Override
  public long nanoTime() {
    return now;
  }

  /** Runs one frame; on a closed loop, none, since a game's loop can't know who closed it. */
  public void tick() {
    checkCaller();
    if (!isClosed()) {
      frame(now);
      if (failure != null || hasAfterFrameWork() || closing.isDue()) {
        finishFrame();
      }
    }
  }

  public void tick(Duration elapsed) {
    checkCaller();
    now = later(elapsed);
    tick();
  }

  public void advance(Duration duration) {
    long end = later(duration);
    tick();
    int framesAtThisTime = 0;
    for (long due = timers.nextDue(); due <= end; due = timers.nextDue()) {
      if (due > now) {
        now = due;
        framesAtThisTime = 0;
      } else if (++framesAtThisTime > MAX_FRAMES_AT_ONE_TIME) {
        throw new IllegalStateException(
            "The clock can't advance: timers with no delay keep starting each other");
      }
      tick();
    }
    now = Math.max(now, end); // Work after a frame may have moved the clock further.
    tick();
  }

  public void settle(Duration timeout) {
    long limit = nanos(timeout);
    long start = System.nanoTime();
    do {
      tick();
    } while (awaitWork(start, limit, timeout));
  }

  @Override
  public void backgroundStarted() {
    synchronized (queue) {
      background++;
    }
  }

  @Override
  public void backgroundEnded() {
    synchronized (queue) {
      if (--background == 0) {
        queue.signal();
      }
    }
  }

  /** Waits until a frame has something to do, or returns false if nothing is left to wait for. */
  private boolean awaitWork(long start, long limit, Duration timeout) {
    synchronized (queue) {
      while (!isClosed()) {
        boolean ready = now >= nextWork();
        if (!ready && background == 0 && jobs.count() == 0) {
          break;
        }
        long left = limit - (System.nanoTime() - start);
        if (left <= 0) {
          throw unsettled("The loop did not settle within " + timeout, ready);
        }
        if (ready) {
          return true;
        }
        if (queue.pause(left)) {
          Thread.currentThread().interrupt();
          throw unsettled("Interrupted before the loop settled", false);
        }
      }
      return false;
    }
  }

  private IllegalStateException unsettled(String what, boolean queued) {
    String running = ": " + background + " task(s) and " + jobs.count() + " job(s) are running";
    return new IllegalStateException(what + running + (queued ? ", and work is queued" : ""));
  }

  @Override
  public void close() {
    super.close();
    if (isLoopThread() && isClosed() && finishing == 0) {
      throwFailure();
    }
  }

  @Override
  void closeFromOutside() {
    requestFrame();
  }

  @Override
  boolean isGone() {
    return Threads.isLost(requireNonNull(thread()));
  }

  @Override
  void unhandled(Throwable cause, @Nullable Object model, String member) {
    if (isClosed() && finishing == 0) { // No frame is left to throw it.
      super.unhandled(cause, model, member);
      return;
    }
    boolean unchecked = cause instanceof RuntimeException || cause instanceof Error;
    failure =
        (failure != null || unchecked)
            ? combine(failure, cause)
            : new UndeclaredThrowableException(cause, FailureLog.failed(model, member));
  }

  private void finishFrame() {
    // Set aside, so that a tick in the epilogue does not throw this frame's failures.
    Throwable earlier = failure;
    failure = null;
    finishing++;
    try {
      epilogue();
    } finally {
      finishing--;
    }
    failure = failure == null ? earlier : combine(earlier, failure);
    throwFailure();
  }

  @SuppressWarnings("ReferenceEquality") // A throwable can't suppress itself.
  private static Throwable combine(@Nullable Throwable first, Throwable later) {
    if (first == null || first == later) {
      return later;
    }
    first.addSuppressed(later);
    return first;
  }

  private void throwFailure() {
    Throwable thrown = failure;
    failure = null;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  private void checkCaller() {
    if (!isLoopThread() || inFrame()) {
      throw new IllegalStateException(
          isLoopThread()
              ? "Frames never nest: use afterFrame to run a frame from inside one"
              : "Only the thread that made a manual loop may run its frames, until another calls adoptCurrentThread()");
    }
  }

  /** The clock stops short of {@code NEVER}, so that what is never due stays so. */
  private long later(Duration duration) {
    return Math.min(Timer.after(now, nanos(duration)), Timer.NEVER - 1);
  }

  private static long nanos(Duration duration) {
    if (duration.isNegative()) {
      throw new IllegalArgumentException("The duration is negative: " + duration);
    }
    return TimeUnit.NANOSECONDS.convert(duration); // Stops at NEVER.
  }
}
