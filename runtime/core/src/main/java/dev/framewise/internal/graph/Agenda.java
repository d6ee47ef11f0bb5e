package dev.framewise.internal.graph;

import java.util.ArrayDeque;

/** The runtime's own work for one moment of a frame, each piece done once. */
public final class Agenda {
  /** A queue that has held more is not reused, so that a burst leaves no big array behind. */
  private static final int REUSED_SIZE = 1024;

  private ArrayDeque<Runnable> work = new ArrayDeque<>();
  private final Graph graph;

  Agenda(Graph graph) {
    this.graph = graph;
  }

  public void add(Runnable piece) {
    work.add(piece);
    graph.busy = true;
  }

  public boolean isEmpty() {
    return work.isEmpty();
  }

  /** Does what is there now, and says whether there was any; what that adds waits. */
  public boolean run() {
    int count = work.size();
    for (int i = 0; i < count; i++) {
      work.remove().run();
    }
    if (count > REUSED_SIZE) {
      work = new ArrayDeque<>(work);
    }
    return count > 0;
  }
}
