package dev.framewise.internal.loop;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a loop's jobs in order, on a thread that lives while there are any. That thread keeps the
 * JVM alive, and {@link Exit} waits for it too. Guarded by the loop's queue.
 */
final class Jobs {
  private static final ThreadLocal<Loop> EMPLOYER = new ThreadLocal<>();

  private final Loop loop;
  private final WorkQueue lock;

  /** The first is the one that is running. */
  @SuppressWarnings("JdkObsolete") // Unlike an array, it shrinks after a burst.
  private final Queue<Request<?>> unfinished = new LinkedList<>();

  /** Failed jobs whose futures wait for a frame, which an exit may never run. */
  private final Set<Request<?>> unheard = new LinkedHashSet<>();

  private volatile @Nullable Thread worker;

  private long submitted;

  Jobs(Loop loop) {
    this.loop = loop;
    lock = loop.queue;
  }

  /** The loop whose job the current thread is running, if any. */
  static @Nullable Loop currentLoop() {
    return EMPLOYER.get();
  }

  @Nullable Thread worker() {
    return worker;
  }

  boolean isJobThread() {
    return Thread.currentThread() == worker;
  }

  int count() {
    return unfinished.size();
  }

  long submitted() {
    synchronized (lock) {
      return submitted;
    }
  }

  <T> CompletableFuture<T> submit(Callable<T> callable) {
    Request<T> job = new Request<>(loop, callable, this);
    synchronized (lock) {
      if (!loop.admitsCaller()) {
        throw new RejectedExecutionException(lock.whyRefused());
      }
      if (worker == null) {
        startWorker();
      }
      unfinished.add(job);
      submitted++;
      Exit.watch(loop);
    }
    return job.future;
  }

  private void startWorker() {
    Thread thread = Threads.create("jobs", false, this::work);
    thread.start();
    worker = thread;
  }

  private void work() {
    EMPLOYER.set(loop);
    for (Request<?> job = next(false); job != null; job = next(true)) {
      Thread.interrupted(); // What one job leaves set must not interrupt the next.
      job.compute();
      if (job.failure() != null) {
        synchronized (lock) {
          unheard.add(job);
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
        releaseIfDone();
        lock.signal();
      }
      return unfinished.peek();
    }
  }

  void answered(Request<?> job) {
    synchronized (lock) {
      if (unheard.remove(job)) {
        releaseIfDone();
      }
    }
  }

  /** The exit has a use for a manual loop only while it has jobs, and must not keep it longer. */
  private void releaseIfDone() {
    if (loop instanceof ManualDriver && unfinished.isEmpty() && unheard.isEmpty()) {
      Exit.forget(loop);
    }
  }

  /** A job that is in {@code System.exit} will never return, but those behind it still count. */
  void skipExitingJob() {
    synchronized (lock) {
      Thread running = worker;
      if (running != null && Threads.isExiting(running) && next(true) != null) {
        startWorker();
      }
    }
  }

  /** Waits for the jobs, and tells of the failures that no frame has passed on. */
  void finishBeforeExit() {
    synchronized (lock) {
      for (skipExitingJob(); worker != null; skipExitingJob()) {
        lock.pause(WorkQueue.POLL_NANOS);
      }
      for (Request<?> job : unheard) {
        Loop.log("a background job failed, and the JVM is exiting", requireNonNull(job.failure()));
      }
      unheard.clear();
    }
  }
}
