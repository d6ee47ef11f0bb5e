package dev.framewise.internal.graph;

import org.jspecify.annotations.Nullable;

/** What walks of the graph leave on a mount. A plain child is in none, and so has none. */
public final class Marks {
  /** Stamps of the search that last met it, and of the collection that last found it held. */
  public long searched;

  long foundHeld;

  /**
   * The pass whose changes last reached it, what that walk knows of it, and its place in the log.
   */
  public long reachedIn;

  public long stirredIn;
  public int walk;
  public int cycle;
  public int settledAt;

  /** Whether that walk has yet to give it a turn, so that its snapshots may be out of date. */
  public boolean waiting;

  /** The edge that a depth-first walk takes next. */
  public @Nullable Edge cursor;
}
