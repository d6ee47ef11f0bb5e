package dev.framewise.internal.loop;

import java.util.ArrayDeque;
import java.util.concurrent.RejectedExecutionException;

/**
 * The work that waits for a loop's next frame, and whether more is admitted. Its monitor is the one
 * on which every thread waits for the loop: for room, for work, or for the end.
 */
final class WorkQueue {
  /** How long a thread waits for a loop that shows no sign of life. */
  static final long PATIENCE_NANOS = 10_000_000_000L;

  /** How often a waiting thread looks whether the one that it waits for can still answer. */
  static final long POLL_NANOS = 100_000_000L;

  /** A batch over this size is not reused, so that a burst leaves no big array behind. */
  private static final int REUSED_SIZE = 1024;

  final int capacity;
  private ArrayDeque<Runnable> waiting = new ArrayDeque<>();
  private ArrayDeque<Runnable> spare = new ArrayDeque<>();
  private long batches;

  /** Only the loop's thread and its jobs are admitted. */
  volatile boolean closing;

  volatile boolean closed;

  WorkQueue(int capacity) {
    this.capacity = capacity;
  }

  boolean admits(boolean insider) {
    return insider ? !closed : !closing;
  }

  /** Returns false if the loop has closed, or is closing and the caller is no insider. */
  synchronized boolean add(Runnable work, boolean insider, boolean needsRoom) {
    if (needsRoom && waiting.size() >= capacity) {
      awaitRoom();
    }
    if (closing) {
      notifyAll(); // The closing thread waits for work, not for a request for a frame.
    }
    return admits(insider) && waiting.add(work);
  }

  private void awaitRoom() {
    long seen = batches;
    long since = System.nanoTime();
    while (waiting.size() >= capacity && !closing) {
      if (seen != batches) { // There was room, but other threads took it.
        seen = batches;
        since = System.nanoTime();
      }
      long left = PATIENCE_NANOS - (System.nanoTime() - since);
      if (left <= 0) {
        throw full("no frame has made room for 10 s");
      }
      if (pause(left)) {
        Thread.currentThread().interrupt();
        throw full("the thread was interrupted while it waited for room");
      }
    }
  }

  private RejectedExecutionException full(String reason) {
    return new RejectedExecutionException(
        "The loop's queue is full (queueCapacity is " + capacity + "), and " + reason);
  }

  /** Takes back work that no frame has taken yet. */
  synchronized boolean withdraw(Runnable work) {
    return waiting.removeLastOccurrence(work);
  }

  /** Hands over all that waits. The caller empties the batch before it takes another. */
  synchronized ArrayDeque<Runnable> take() {
    ArrayDeque<Runnable> batch = waiting;
    if (batch.isEmpty()) {
      return spare;
    }
    waiting = spare;
    spare = batch.size() > REUSED_SIZE ? new ArrayDeque<>() : batch;
    batches++;
    notifyAll();
    return batch;
  }

  synchronized boolean isEmpty() {
    return waiting.isEmpty();
  }

  synchronized void beginClosing() {
    closing = true;
    notifyAll();
  }

  synchronized void endClosing() {
    closed = true;
    notifyAll();
  }

  synchronized void signal() {
    notifyAll();
  }

  /** Waits for a signal, and returns whether an interrupt, now cleared, came instead. */
  @SuppressWarnings("WaitNotInLoop") // The callers have the loops.
  synchronized boolean pause(long nanos) {
    try {
      wait((nanos - 1) / 1_000_000 + 1); // Rounded up, since zero would mean for ever.
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }
}
