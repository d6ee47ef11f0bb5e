package dev.framewise.internal.loop;

import java.util.List;

/**
 * Ends a loop, on its thread. Each round is a frame and the unmounting of everything; rounds follow
 * each other until no work, no job and no value in a timed operator is left.
 */
final class Closing {
  /** Bounds the flushes after the first round, since a listener may feed its own delay. */
  private static final int LATE_FLUSHES = 100;

  private enum Stage {
    /** Nobody has asked. Any thread may move on from here. */
    OPEN,
    /** Waiting for the loop's thread to be between two frames. Only that moves on from here. */
    DUE,
    FIRST_ROUND,
    LATER_ROUNDS
  }

  private final Loop loop;
  private final WorkQueue queue;

  // Guarded by the queue.
  private volatile Stage stage = Stage.OPEN;
  private int lateFlushes;
  private long restedAt = System.nanoTime();

  Closing(Loop loop) {
    this.loop = loop;
    queue = loop.queue;
  }

  boolean isDue() {
    return stage == Stage.DUE;
  }

  boolean isUnderWay() {
    return stage != Stage.OPEN && stage != Stage.DUE && !queue.isClosed();
  }

  /** When the loop's thread was last seen waiting for jobs, which is not being busy. */
  long restedAt() {
    return restedAt;
  }

  void markDue() {
    synchronized (queue) {
      if (stage == Stage.OPEN) {
        stage = Stage.DUE;
      }
    }
  }

  /** What {@code close()} does, on any thread. In a frame, the epilogue goes on from here. */
  void request() {
    if (queue.isClosed()) {
      return;
    }
    markDue();
    if (loop.isLoopThread()) {
      if (!loop.inFrame() && isDue()) {
        run();
      }
    } else if (loop.jobs.isJobThread()) {
      loop.requestFrame();
    } else {
      loop.closeFromOutside();
    }
  }

  void run() {
    stage = Stage.FIRST_ROUND;
    queue.beginClosing();
    try {
      do {
        loop.fullFrame(loop.nanoTime());
        loop.epilogue();
        loop.runAsFrame(loop.frames()::unmountAll);
        stage = Stage.LATER_ROUNDS;
        loop.runAsFrame(this::flushTimed);
      } while (awaitMore());
    } catch (VirtualMachineError outOfStackOrMemory) {
      stage = Stage.DUE; // So that the next frame or close() goes on.
      throw outOfStackOrMemory;
    }
  }

  boolean flushTimed() {
    List<Runnable> flushes = allowedFlushes();
    if (stage == Stage.LATER_ROUNDS && !flushes.isEmpty()) {
      lateFlushes++;
    }
    flushes.forEach(flush -> loop.run(flush, "timer"));
    return !flushes.isEmpty();
  }

  /** While a job may send more, what it has sent waits for its time or for the job's end. */
  private List<Runnable> allowedFlushes() {
    synchronized (queue) {
      boolean allowed =
          stage != Stage.LATER_ROUNDS || (loop.jobs.count() == 0 && lateFlushes < LATE_FLUSHES);
      return allowed ? loop.timers.flushes() : List.of();
    }
  }

  /** Waits until another round has something to do, or else ends the loop and returns false. */
  private boolean awaitMore() {
    boolean interrupted = false;
    synchronized (queue) {
      while (!queue.isClosed() && !hasWork()) {
        long untilTimer = loop.timers.nextDue() - loop.nanoTime();
        if (loop.jobs.count() == 0) {
          loop.end();
        } else if (untilTimer <= 0) {
          restedAt = System.nanoTime();
          break;
        } else {
          interrupted |= queue.pause(Math.min(untilTimer, WorkQueue.POLL_NANOS));
          restedAt = System.nanoTime();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return !queue.isClosed();
  }

  private boolean hasWork() {
    return loop.hasAfterFrameWork() || !queue.isEmpty() || !allowedFlushes().isEmpty();
  }

  /** Ends a loop that can run no frame: no hook runs, but jobs finish and each future completes. */
  void abandon() {
    boolean interrupted = false;
    while (!queue.isClosed()) {
      List<Runnable> left;
      synchronized (queue) {
        if (queue.isEmpty() && loop.jobs.count() == 0) {
          loop.end();
        } else if (queue.isEmpty()) {
          interrupted |= queue.pause(WorkQueue.POLL_NANOS);
          restedAt = System.nanoTime();
        }
        var batch = queue.take();
        left = List.copyOf(batch);
        WorkQueue.recycle(batch);
      }
      for (Runnable work : left) {
        if (work instanceof Request<?> request) {
          request.abandon();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
