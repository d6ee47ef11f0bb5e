package dev.framewise.internal.loop;

/** A loop on a thread of its own, which sleeps while no frame is due. */
final class ThreadDriver extends PacedDriver implements Runnable {
  private final Thread own = Threads.create("loop", false, this);

  private ThreadDriver(Settings settings) {
    super(settings);
    thread = own;
  }

  /** Typed as a {@code Loop} so that verifying that class does not load this one. */
  static Loop create(Settings settings) {
    return new ThreadDriver(settings);
  }

  @Override
  public void open(Frames frames) {
    super.open(frames);
    own.start();
  }

  @Override
  public void run() {
    countOwned(1);
    while (!queue.closed) {
      synchronized (queue) {
        for (long wait = nanosToFrame(); wait > 0; wait = nanosToFrame()) {
          queue.pause(wait);
        }
      }
      // Only close() ends the loop, and one frame's interrupt must not fail the next one's I/O.
      Thread.interrupted();
      pacedFrame();
      epilogue();
    }
  }

  @Override
  void closeFromOutside() {
    queue.beginClosing();
    awaitClosed();
    try {
      if (queue.closed) {
        own.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
