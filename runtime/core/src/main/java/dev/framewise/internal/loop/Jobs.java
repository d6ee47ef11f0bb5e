package dev.framewise.internal.loop;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a loop's jobs in order, on a thread that lives while there are any. That thread keeps the
 * JVM alive, and a shutdown hook makes {@code System.exit} wait too. Guarded by the loop's queue.
 */
final class Jobs {
  private final Loop loop;
  private final WorkQueue lock;

  /** The first is the one that is running. */
  private final ArrayDeque<Request<?>> unfinished = new ArrayDeque<>();

  /** Failed jobs whose futures wait for a frame, which an exit would never run. */
  private final Set<Request<?>> unheard = new LinkedHashSet<>();

  private volatile @Nullable Thread worker;
  private @Nullable Thread hook;
  private boolean exiting;

  Jobs(Loop loop) {
    this.loop = loop;
    lock = loop.queue;
  }

  boolean isJobThread() {
    return Thread.currentThread() == worker;
  }

  int count() {
    return unfinished.size();
  }

  <T> CompletableFuture<T> submit(Callable<T> callable) {
    Request<T> job = new Request<>(loop, callable, this);
    if (!lock.admits(loop.isLoopThread() || isJobThread())) {
      throw new RejectedExecutionException(loop.whyRefused());
    }
    if (worker == null) {
      startWorker();
    }
    unfinished.add(job);
    updateHook();
    return job.future;
  }

  private void startWorker() {
    Thread thread = Threads.create("jobs", false, this::work);
    thread.start();
    worker = thread;
  }

  private void work() {
    for (Request<?> job = next(false); job != null; job = next(true)) {
      Thread.interrupted(); // What one job leaves set must not interrupt the next.
      job.compute();
      if (job.failure != null) {
        synchronized (lock) {
          unheard.add(job);
          printIfExiting();
        }
      }
      loop.deliver(job);
    }
  }

  private @Nullable Request<?> next(boolean finishedOne) {
    synchronized (lock) {
      if (finishedOne) {
        unfinished.remove();
      }
      if (unfinished.isEmpty()) {
        worker = null;
        updateHook();
        lock.signal();
      }
      return unfinished.peek();
    }
  }

  void answered(Request<?> job) {
    synchronized (lock) {
      if (unheard.remove(job)) {
        updateHook();
      }
    }
  }

  /** The hook is there only while it has a use, since it keeps the loop from being collected. */
  private void updateHook() {
    boolean needed = !unfinished.isEmpty() || !unheard.isEmpty();
    try {
      if (needed && hook == null) {
        hook = Threads.create("exit", false, this::finishBeforeExit);
        Runtime.getRuntime().addShutdownHook(hook);
      } else if (!needed && hook != null) {
        Runtime.getRuntime().removeShutdownHook(hook);
        hook = null;
      }
    } catch (IllegalStateException shutdownHasBegun) {
      exiting = true;
    }
  }

  private void finishBeforeExit() {
    synchronized (lock) {
      exiting = true;
      printIfExiting();
      for (Thread thread = worker; thread != null; thread = worker) {
        if (!Threads.isExiting(thread)) {
          lock.pause(WorkQueue.POLL_NANOS);
        } else if (next(true) != null) { // That job will never return; the others still count.
          startWorker();
        }
      }
    }
  }

  /** Not through the logger, which another shutdown hook may have switched off. */
  private void printIfExiting() {
    if (exiting) {
      for (Request<?> job : unheard) {
        System.err.println("Framewise: a background job failed, and the JVM is exiting");
        requireNonNull(job.failure).printStackTrace(System.err);
      }
      unheard.clear();
    }
  }
}
