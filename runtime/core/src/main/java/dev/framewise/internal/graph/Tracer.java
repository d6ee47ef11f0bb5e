package dev.framewise.internal.graph;

import dev.framewise.internal.link.Slot;

/** Hears of each of users' methods that runs. A loop that nobody traces has none. */
public interface Tracer {
  /** One run of a method. */
  interface Span {
    /** Ends the timing, on the thread that began it. */
    void stop();

    /** Tells of the run, on the loop's thread. */
    void report(Mount mount, String method, String cause);
  }

  Span begin();

  /** Names what ran a method in this pass: those of its paths that changed, or of all members. */
  String causeOf(Mount mount, Slot[] paths);
}
