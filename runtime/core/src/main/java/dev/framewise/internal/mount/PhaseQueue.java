package dev.framewise.internal.mount;

import java.util.ArrayDeque;

/** The runtime's own work for one moment of a frame, each piece done once. */
public final class PhaseQueue {
  /** A queue that has held more is not reused, so that a burst leaves no big array behind. */
  private static final int REUSED_SIZE = 1024;

  private ArrayDeque<Runnable> work = new ArrayDeque<>();
  private int size;

  PhaseQueue() {}

  public void add(Runnable piece) {
    work.add(piece);
    size++;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Does what is there now, and says whether there was any; what that adds waits. */
  public boolean run() {
    return size != 0 && runFirst(size);
  }

  private boolean runFirst(int count) {
    for (int i = 0; i < count; i++) {
      work.element().run(); // It stays in the queue if it runs out of stack or memory.
      work.remove();
      size--;
    }
    if (count > REUSED_SIZE) {
      work = new ArrayDeque<>(work);
    }
    return true;
  }
}
