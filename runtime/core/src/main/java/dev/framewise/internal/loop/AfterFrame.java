package dev.framewise.internal.loop;

import java.util.LinkedList;
import java.util.Queue;

/** The work that waits for a frame to end. For the loop's thread. */
final class AfterFrame {
  @SuppressWarnings("JdkObsolete") // Unlike an array, it shrinks after a burst.
  private final Queue<Runnable> waiting = new LinkedList<>();

  /** How much of it belongs to frames that have ended. */
  private int due;

  void add(Runnable work) {
    waiting.add(work);
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  void runOn(Loop loop) {
    due = waiting.size();
    while (due > 0) {
      due--;
      loop.requestFrame(); // For the frames beneath a dialog, which also run the rest of this list.
      loop.run(waiting.remove(), "afterFrame");
      loop.requestFrame(); // For its plain writes.
    }
  }
}
