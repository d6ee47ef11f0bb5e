package dev.framewise.internal.loop;

import java.util.ArrayList;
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

  /** A batch over this size gives up its array, so that a burst leaves none behind. */
  private static final int REUSED_SIZE = 1024;

  private enum Admitted {
    ALL,
    /** The loop is closing, and takes work only from its thread and its jobs. */
    INSIDERS,
    NOBODY
  }

  private final int capacity;

  // Lists, since a deque that runs out of memory while it grows loses what it holds.
  private ArrayList<Runnable> waiting = new ArrayList<>();
  private ArrayList<Runnable> spare = new ArrayList<>();
  private long batches;
  private volatile Admitted admitted = Admitted.ALL;

  WorkQueue(int capacity) {
    this.capacity = capacity;
  }

  boolean isClosing() {
    return admitted != Admitted.ALL;
  }

  boolean isClosed() {
    return admitted == Admitted.NOBODY;
  }

  boolean admits(boolean insider) {
    return insider ? !isClosed() : !isClosing();
  }

  String whyRefused() {
    return isClosed() ? "The loop is closed" : "The loop is closing";
  }

  /** Returns false if the loop has closed, or is closing and the caller is no insider. */
  synchronized boolean add(Runnable work, boolean insider, boolean needsRoom) {
    if (needsRoom && waiting.size() >= capacity) {
      awaitRoom();
    }
    if (isClosing()) {
      notifyAll(); // The closing thread waits for work, not for a request for a frame.
    }
    return admits(insider) && waiting.add(work);
  }

  private void awaitRoom() {
    long seen = batches;
    long since = System.nanoTime();
    while (waiting.size() >= capacity && !isClosing() && LoopThreads.mayWait()) {
      if (seen != batches) { // There was room, but other threads took it.
        seen = batches;
        since = System.nanoTime();
      }
      long left = PATIENCE_NANOS - (System.nanoTime() - since);
      if (left <= 0) {
        throw full("no frame has made room for 10 s");
      }
      if (pause(Math.min(left, POLL_NANOS))) {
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
    int index = waiting.lastIndexOf(work);
    if (index >= 0) {
      waiting.remove(index);
    }
    return index >= 0;
  }

  /** Hands over all that waits. The caller recycles the batch before it takes another. */
  @SuppressWarnings("NonApiType") // Recycling trims it.
  synchronized ArrayList<Runnable> take() {
    ArrayList<Runnable> batch = waiting;
    if (batch.isEmpty()) {
      return spare;
    }
    waiting = spare;
    spare = batch;
    batches++;
    notifyAll();
    return batch;
  }

  @SuppressWarnings("NonApiType")
  static void recycle(ArrayList<Runnable> batch) {
    boolean big = batch.size() > REUSED_SIZE;
    batch.clear();
    if (big) {
      batch.trimToSize();
    }
  }

  synchronized boolean isEmpty() {
    return waiting.isEmpty();
  }

  synchronized void beginClosing() {
    if (admitted == Admitted.ALL) {
      admitted = Admitted.INSIDERS;
    }
    notifyAll();
  }

  synchronized void endClosing() {
    admitted = Admitted.NOBODY;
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
