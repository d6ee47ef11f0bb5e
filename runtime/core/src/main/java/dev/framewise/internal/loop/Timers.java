package dev.framewise.internal.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** The timers of one loop. A tree, unlike a heap, lets go of a cancelled one in O(log n). */
final class Timers {
  static final long NEVER = Long.MAX_VALUE;

  private final TreeSet<Timer> waiting = new TreeSet<>();
  private long sequence;

  /** When the first timer is due; kept apart so that a frame can ask without the lock. */
  volatile long nextDue = NEVER;

  /** Adds a delay to a time, which is never negative, without overflow. */
  static long after(long time, long delay) {
    return time + Math.min(Math.max(delay, 0), NEVER - time);
  }

  synchronized Timer add(long due, Runnable work) {
    Timer timer = new Timer(this, due, sequence++, work);
    waiting.add(timer);
    findNext();
    return timer;
  }

  synchronized void remove(Timer timer) {
    waiting.remove(timer);
    findNext();
  }

  synchronized List<Timer> takeDue(long now) {
    List<Timer> due = new ArrayList<>();
    while (nextDue <= now && !waiting.isEmpty()) {
      due.add(waiting.pollFirst());
      findNext();
    }
    return due;
  }

  synchronized List<Runnable> flushes() {
    List<Runnable> flushes = new ArrayList<>();
    for (Timer timer : waiting) {
      Runnable flush = timer.flush;
      if (flush != null) {
        flushes.add(flush);
      }
    }
    return flushes;
  }

  synchronized int size() {
    return waiting.size();
  }

  private void findNext() {
    nextDue = waiting.isEmpty() ? NEVER : waiting.first().due;
  }
}
