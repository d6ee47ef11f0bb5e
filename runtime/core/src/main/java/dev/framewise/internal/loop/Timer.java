package dev.framewise.internal.loop;

import org.jspecify.annotations.Nullable;

/** Work that waits for a time on the loop's clock. Timers are ordered as they will run. */
public final class Timer implements Comparable<Timer> {
  private final Timers timers;
  private final long sequence;
  final long due;
  volatile @Nullable Runnable work;

  Timer(Timers timers, long due, long sequence, Runnable work) {
    this.timers = timers;
    this.due = due;
    this.sequence = sequence;
    this.work = work;
  }

  /** Keeps the work from starting, even in the frame for which it is due. For any thread. */
  public void cancel() {
    if (work != null) {
      work = null;
      timers.remove(this);
    }
  }

  @Override
  public int compareTo(Timer other) {
    return due != other.due ? Long.compare(due, other.due) : Long.compare(sequence, other.sequence);
  }
}
