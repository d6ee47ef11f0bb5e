package dev.framewise;

/**
 * The thread of a toolkit, on which a loop can run its frames. If that thread has ended when the
 * loop is closed, or when the JVM exits, another stands in for it: {@link FrameLoop#isLoopThread}
 * is true there, and the last handlers and hooks run on it.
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
