package dev.framewise.internal.loop;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/** A call or a job. Running it, on the loop's thread, completes its future. */
final class Request<T> implements Runnable {
  final LoopFuture<T> future;
  private final Callable<T> callable;

  /** Null for a call. */
  private final @Nullable Jobs jobs;

  private @Nullable T result;
  private @Nullable Throwable failure;
  private volatile boolean computed;

  Request(Loop loop, Callable<T> callable, @Nullable Jobs jobs) {
    this.callable = callable;
    this.jobs = jobs;
    future = new LoopFuture<>(loop, this);
  }

  static <T> CompletableFuture<T> call(Loop loop, Callable<T> callable) {
    Request<T> request = new Request<>(loop, callable, null);
    loop.execute(request);
    return request.future;
  }

  boolean isUnfinishedJob() {
    return jobs != null && !computed;
  }

  @Nullable Throwable failure() {
    return failure;
  }

  void compute() {
    try {
      result = callable.call();
    } catch (Throwable e) {
      failure = e;
    }
    computed = true;
  }

  @Override
  public void run() {
    if (!computed && !future.isCancelled()) {
      compute();
    }
    if (failure == null) {
      future.succeed(result);
    } else if (!future.fail(failure)) {
      Loop.log(
          (jobs == null ? "A call" : "A background job") + " failed, and nothing handles that",
          failure);
    }
    if (jobs != null) {
      jobs.answered(this);
    }
  }

  /** Completes the future although the loop's thread is gone. */
  void abandon() {
    if (!computed) {
      failure = gone();
      computed = true;
    }
    run();
  }

  static RejectedExecutionException gone() {
    return new RejectedExecutionException("The loop's thread runs no more frames");
  }
}
