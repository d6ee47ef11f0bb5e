package dev.framewise.internal.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The timers of one loop. A tree, unlike a heap, lets go of a cancelled one in O(log n). */
final class Timers {
  private final TreeSet<Timer> waiting = new TreeSet<>();

  /** Those of them that timed operators have set, so that closing need not search for them. */
  private final TreeSet<Timer> holding = new TreeSet<>();

  private long sequence;

  /** When the first timer is due; kept apart so that a frame can ask without the lock. */
  private volatile long nextDue = Timer.NEVER;

  long nextDue() {
    return nextDue;
  }

  synchronized Timer add(long due, Runnable work, @Nullable Runnable flush) {
    Timer timer = new Timer(this, due, sequence++, work, flush);
    waiting.add(timer);
    if (flush != null) {
      holding.add(timer);
    }
    findNext();
    return timer;
  }

  synchronized void remove(Timer timer) {
    waiting.remove(timer);
    holding.remove(timer);
    findNext();
  }

  synchronized List<Timer> takeDue(long now) {
    if (now < nextDue) {
      return List.of();
    }
    List<Timer> due = new ArrayList<>();
    for (Timer timer : waiting) { // Listed first, so that running out of memory loses none.
      if (timer.due > now) {
        break;
      }
      due.add(timer);
    }
    for (int i = 0; i < due.size(); i++) {
      remove(due.get(i));
    }
    return due;
  }

  synchronized List<Runnable> flushes() {
    return holding.stream().map(timer -> Objects.requireNonNull(timer.flush)).toList();
  }

  synchronized int size() {
    return waiting.size();
  }

  private void findNext() {
    nextDue = waiting.isEmpty() ? Timer.NEVER : waiting.first().due;
  }
}
