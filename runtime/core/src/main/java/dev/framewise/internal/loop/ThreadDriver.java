package dev.framewise.internal.loop;

/** A loop on a thread of its own, which sleeps while no frame is due. */
final class ThreadDriver extends PacedDriver {
  private final Thread own = Threads.create("loop", false, this::runFrames);

  ThreadDriver(Settings settings) {
    super(settings);
  }

  @Override
  public void open(Frames frames) {
    synchronized (queue) { // An exit must not take a thread that has yet to start for a dead one.
      own.start();
      moveTo(own);
      super.open(frames);
    }
  }

  private void runFrames() {
    while (!isClosed()) {
      synchronized (queue) {
        for (long wait = nextFrame() - nanoTime(); wait > 0; wait = nextFrame() - nanoTime()) {
          queue.pause(wait);
        }
      }
      // Only close() ends the loop, and one frame's interrupt must not fail the next one's I/O.
      Thread.interrupted();
      try {
        pacedFrame();
        epilogue();
      } catch (OutOfMemoryError evenForItsReport) {
        dropFrameRequest();
        requestFrame(); // The next frame may find memory again, and must take what is queued.
      }
    }
  }

  @Override
  void closeFromOutside() {
    super.closeFromOutside();
    try {
      if (isClosed()
          && thread() == own
          && LoopThreads.pacedLoop() == null
          && !Hooks.exitHasBegun()) {
        own.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
