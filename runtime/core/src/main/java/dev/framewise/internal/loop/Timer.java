package dev.framewise.internal.loop;

import org.jspecify.annotations.Nullable;

/** Work that waits for a time on the loop's clock. Timers are ordered as they will run. */
public final class Timer implements Comparable<Timer>, Runnable {
  /** The time that no clock reaches. */
  static final long NEVER = Long.MAX_VALUE;

  private final Timers timers;
  private final long sequence;
  final long due;
  private volatile @Nullable Runnable work;

  /** Does the work of a timed operator ahead of time. */
  final @Nullable Runnable flush;

  Timer(Timers timers, long due, long sequence, Runnable work, @Nullable Runnable flush) {
    this.timers = timers;
    this.due = due;
    this.sequence = sequence;
    this.work = work;
    this.flush = flush;
  }

  /** Adds a delay to a time, which is never negative, without overflow. */
  public static long after(long time, long delay) {
    return time + Math.min(Math.max(delay, 0), NEVER - time);
  }

  /** Keeps the work from starting, even in the frame for which it is due. For any thread. */
  public void cancel() {
    if (work != null) {
      work = null;
      timers.remove(this);
    }
  }

  /** For the loop, when the timer is due. */
  @Override
  public void run() {
    Runnable uncancelled = work;
    work = null;
    if (uncancelled != null) {
      uncancelled.run();
    }
  }

  @Override
  public int compareTo(Timer other) {
    return due != other.due ? Long.compare(due, other.due) : Long.compare(sequence, other.sequence);
  }
}
