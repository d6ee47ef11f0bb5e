package dev.framewise.internal.loop;

/** What a loop drives. Every call is made on the loop's thread. */
public interface Frames {
  /** Runs once in each frame, after queued work and due timers. Throws nothing. */
  void runPasses();

  /**
   * Runs on closing, after the last frame. If its hooks or a job queue more work, another frame and
   * another call follow.
   */
  void unmountAll();

  /**
   * Whether any mounted object is checked in every frame, so that a plain write needs only a frame.
   */
  boolean sweeps();

  /**
   * Runs the debounced calls that are owed, and nothing else: for an exit in the middle of a frame.
   */
  void runOwedCalls();
}
