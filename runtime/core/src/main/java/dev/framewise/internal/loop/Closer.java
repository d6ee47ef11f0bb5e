package dev.framewise.internal.loop;

import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Closes a started or hosted loop from another thread, for {@code close()} and for the JVM's exit.
 * If the loop's thread is lost, it starts a <i>stand-in</i>: a thread that becomes the loop's, and
 * closes it. That is not the waiting thread, so that the exit can give up on a stand-in too. The
 * loop's queue guards each change of thread.
 */
final class Closer {
  private static final long BUSY_NANOS = 5_000_000_000L;

  /** How long a host has to come up with a new thread, take posts again or end a dialog. */
  private static final long GRACE_NANOS = 500_000_000L;

  private final PacedDriver loop;
  private final WorkQueue queue;
  private final @Nullable ClassLoader context = Thread.currentThread().getContextClassLoader();

  private volatile boolean hasStandIn;
  private volatile boolean givenUp;

  /** Owed calls are tried once, since one of them may itself call {@code System.exit}. */
  private final AtomicBoolean triedOwedCalls = new AtomicBoolean();

  Closer(PacedDriver loop) {
    this.loop = loop;
    queue = loop.queue;
  }

  boolean hasStandIn() {
    return hasStandIn;
  }

  boolean hasGivenUp() {
    return givenUp;
  }

  /** Waits for the end, through interrupts, unless the loop may be waiting for the caller. */
  void close() {
    queue.beginClosing();
    if (LoopThreads.pacedLoop() != null) {
      // No loop's thread waits for another's, but somebody must notice if that one is lost.
      Threads.create("close", true, this::close).start();
      return;
    }
    long since = System.nanoTime();
    boolean interrupted = false;
    LoopThreads.beginWait(loop);
    try {
      while (!queue.isClosed() && !givenUp && !LoopThreads.waitsForCurrentThread(loop)) {
        interrupted |= urge(since);
      }
    } finally {
      LoopThreads.endWait();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Waits for the end, unless the loop's thread stays busy. Such a thread is added to {@code
   * stuck}, so that its other loops cost the exit no more time.
   */
  void closeForExit(Set<Thread> stuck) {
    loop.closing.markDue();
    queue.beginClosing();
    long since = System.nanoTime();
    boolean askedBeneathDialog = false;
    while (!queue.isClosed() && !givenUp) {
      if (!askedBeneathDialog && System.nanoTime() - since > GRACE_NANOS) {
        askedBeneathDialog = true; // Nobody is going to dismiss one.
        loop.runBeneathDialog(this::endInFrame);
      }
      loop.jobs.skipExitingJob();
      urge(since);
      synchronized (queue) {
        long now = System.nanoTime();
        long busy = Math.min(now - since, now - loop.closing.restedAt());
        Thread thread = loop.thread();
        if (!queue.isClosed() && thread != null && (busy > BUSY_NANOS || stuck.contains(thread))) {
          givenUp = true;
          stuck.add(thread);
          System.err.printf(
              "Framewise: the JVM exits without closing a loop, since its thread \"%s\" has been"
                  + " busy for 5 s%n",
              thread.getName());
        }
      }
    }
  }

  /** Gets some thread to close the loop, and waits a moment. Returns whether it was interrupted. */
  private boolean urge(long since) {
    boolean overdue = System.nanoTime() - since > GRACE_NANOS;
    synchronized (queue) {
      if (!queue.isClosed() && isThreadLost(overdue)) {
        startStandIn();
      }
    }
    loop.wake();
    if (overdue && loop.isCutOff()) {
      loop.closing.abandon();
    }
    synchronized (queue) {
      return !queue.isClosed() && queue.pause(WorkQueue.POLL_NANOS);
    }
  }

  private boolean isThreadLost(boolean overdue) {
    Thread thread = loop.thread();
    if (thread == null) {
      return overdue;
    }
    return Threads.isLost(thread) && (overdue || Hooks.exitHasBegun() || !loop.mayGetNewThread());
  }

  private void startStandIn() {
    Thread standIn = Threads.create("stand-in", true, this::standIn);
    standIn.setContextClassLoader(context);
    standIn.start();
    hasStandIn = true;
    loop.moveTo(standIn);
  }

  private void standIn() {
    boolean inFrame;
    synchronized (queue) { // Until the loop has been moved to this thread.
      inFrame = loop.inFrame();
    }
    if (inFrame) {
      endInFrame();
    } else {
      loop.closing.run();
    }
  }

  /** Does what can be done in a frame that will never be finished. For the loop's thread. */
  private void endInFrame() {
    if (!triedOwedCalls.getAndSet(true)) {
      loop.run(loop.frames()::runOwedCalls, "exit");
    }
    loop.closing.abandon();
  }
}
