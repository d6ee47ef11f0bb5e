package dev.framewise;

/**
 * The thread of a toolkit, on which a loop can run its frames.
 *
 * <pre>{@code
 * FrameLoop loop = FrameLoop.builder().on(new FrameHost() {
 *   public boolean isLoopThread() { return EventQueue.isDispatchThread(); }
 *   public void post(Runnable work) { EventQueue.invokeLater(work); }
 * });
 * }</pre>
 */
public interface FrameHost {
  /** Whether the current thread is the toolkit's. */
  boolean isLoopThread();

  /** Runs {@code work} later on the toolkit's thread, never at once. Any thread may call it. */
  void post(Runnable work);
}
