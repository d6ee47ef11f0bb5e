package dev.framewise.internal.effect;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.loop.Timer;
import org.jspecify.annotations.Nullable;

/** The wait of something debounced: for quiet after a series of changes, or for its time limit. */
final class Burst {
  private static final long NONE = -1;

  private final Loop loop;
  private final long quietNanos;
  private final long limitNanos;
  private final Runnable whenOver;
  private long began = NONE;
  private @Nullable Timer timer;

  /** With a {@code maxWaitMillis} of 0 there is no limit. */
  Burst(Loop loop, long debounceMillis, long maxWaitMillis, Runnable whenOver) {
    this.loop = loop;
    this.quietNanos = MILLISECONDS.toNanos(debounceMillis);
    this.limitNanos = maxWaitMillis == 0 ? Long.MAX_VALUE : MILLISECONDS.toNanos(maxWaitMillis);
    this.whenOver = whenOver;
  }

  /** Notes a change. The wait starts anew, unless the burst has reached its limit. */
  void extend() {
    cancelTimer();
    long now = loop.nanoTime();
    began = began == NONE ? now : began;
    long left = limitNanos - (now - began);
    if (left > 0) {
      timer = loop.schedule(Math.min(quietNanos, left), this::expire);
    }
  }

  boolean isWaiting() {
    return timer != null;
  }

  /** Whether its wait is over, and {@link #end} has not been called yet. */
  boolean isRipe() {
    return began != NONE && timer == null;
  }

  /** The next change begins another burst. */
  void end() {
    cancelTimer();
    began = NONE;
  }

  private void expire() {
    timer = null;
    whenOver.run();
  }

  private void cancelTimer() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
  }
}
