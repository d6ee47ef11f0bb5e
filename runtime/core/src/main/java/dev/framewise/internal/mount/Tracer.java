package dev.framewise.internal.mount;

import dev.framewise.internal.plan.Slot;
import java.util.List;

/** Hears of each of users' methods that runs. A loop that nobody traces has none. */
public interface Tracer {
  /** One run of a method. */
  interface Span {
    /** Ends the timing, on the thread that began it. */
    void stop();

    /** Tells of the run, on the loop's thread. */
    void report(Mount mount, String method, String cause);

    default void end(Mount mount, String method, String cause) {
      stop();
      report(mount, method, cause);
    }
  }

  Span begin();

  /** Names what ran a method in this pass: those of its paths that changed, or of all members. */
  String causeOf(Mount mount, List<Slot> paths);
}
