package dev.framewise.internal.graph;

import java.util.ArrayDeque;

/** The runtime's own work for one moment of a frame, each piece done once. */
public final class Agenda {
  private final ArrayDeque<Runnable> work = new ArrayDeque<>();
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
    return count > 0;
  }
}
