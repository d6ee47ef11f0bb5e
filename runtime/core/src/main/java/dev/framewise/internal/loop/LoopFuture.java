package dev.framewise.internal.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The future of a call or job, or a stage that depends on one. It refuses a wait that could never
 * end, and knows whether anybody will hear of a failure.
 */
final class LoopFuture<T> extends CompletableFuture<T> {
  private final Loop loop;
  private final LoopFuture<?> root;

  // Of the root only, until it completes. Guarded by the root.
  private @Nullable Request<?> request;
  private @Nullable List<LoopFuture<?>> stages;
  private volatile boolean watched;

  LoopFuture(Loop loop, Request<T> request) {
    this.loop = loop;
    this.request = request;
    root = this;
  }

  private LoopFuture(LoopFuture<?> root) {
    this.root = root;
    loop = root.loop;
  }

  @Override
  public <U> CompletableFuture<U> newIncompleteFuture() {
    LoopFuture<U> stage = new LoopFuture<>(root);
    synchronized (root) {
      if (root.request != null) {
        if (root.stages == null) {
          root.stages = new ArrayList<>();
        }
        root.stages.add(stage);
      }
    }
    return stage;
  }

  private synchronized List<LoopFuture<?>> detach() {
    List<LoopFuture<?>> all = stages == null ? List.of() : stages;
    request = null;
    stages = null;
    return all;
  }

  void succeed(@Nullable T result) {
    detach();
    complete(result);
  }

  /**
   * Fails, and returns whether anybody hears of it. Stages such as {@code thenRun} only pass a
   * failure on, so they don't count: a save that is followed by one must not fail in silence.
   */
  boolean fail(Throwable cause) {
    List<LoopFuture<?>> all = detach();
    int dependents = getNumberOfDependents();
    for (LoopFuture<?> stage : all) {
      dependents += stage.getNumberOfDependents();
    }
    boolean heard = dependents > all.size(); // A waiting thread, or somebody else's future.
    // A stage that a timeout has completed hears nothing more.
    List<LoopFuture<?>> open = all.stream().filter(stage -> !stage.isDone()).toList();
    if (!completeExceptionally(cause)) {
      return false;
    }
    for (LoopFuture<?> stage : open) {
      heard |= !stage.isCompletedExceptionally();
    }
    return heard || watched;
  }

  // These three hear of a failure and pass it on as well, so fail() can't tell by the outcome.

  @Override
  public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> action) {
    root.watched = true;
    return super.whenComplete(action);
  }

  @Override
  public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action) {
    return whenCompleteAsync(action, defaultExecutor());
  }

  @Override
  public CompletableFuture<T> whenCompleteAsync(
      BiConsumer<? super T, ? super Throwable> action, Executor executor) {
    root.watched = true;
    return super.whenCompleteAsync(action, executor);
  }

  @Override
  public CompletableFuture<T> orTimeout(long timeout, TimeUnit unit) {
    return unwatched(() -> super.orTimeout(timeout, unit));
  }

  @Override
  public CompletableFuture<T> completeOnTimeout(T value, long timeout, TimeUnit unit) {
    return unwatched(() -> super.completeOnTimeout(value, timeout, unit));
  }

  /** The JDK's timeouts cancel their timer in a {@code whenComplete}, which tells nobody. */
  private CompletableFuture<T> unwatched(Supplier<CompletableFuture<T>> addTimeout) {
    boolean before = root.watched;
    try {
      return addTimeout.get();
    } finally {
      root.watched = before;
    }
  }

  @Override
  public T get() throws InterruptedException, ExecutionException {
    checkWait();
    LoopThreads.beginWait(loop);
    try {
      awaitInJob();
      return super.get();
    } finally {
      LoopThreads.endWait();
    }
  }

  @Override
  public T get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    checkWait();
    return super.get(timeout, unit);
  }

  @Override
  public T join() {
    checkWait();
    LoopThreads.beginWait(loop);
    try {
      awaitInJob();
      return super.join();
    } finally {
      LoopThreads.endWait();
    }
  }

  private void checkWait() {
    if (isDone() || loop.isClosed()) {
      return;
    }
    if (loop.isLoopThread()) {
      throw new IllegalStateException(
          "The loop's thread can't wait for a call or job, since it is the thread that completes"
              + " them: use thenAccept, or on a manual loop tick or settle first");
    }
    synchronized (root) {
      Request<?> awaited = root.request;
      if (awaited != null && awaited.isUnfinishedJob() && loop.jobs.isJobThread()) {
        throw new IllegalStateException("A job can't wait for a later one: they run in order");
      }
    }
  }

  /** The JVM's exit waits for jobs, so a job must not wait for a loop that runs no more frames. */
  private void awaitInJob() {
    boolean interrupted = false;
    while (!isDone() && LoopThreads.inJob()) {
      try {
        super.get(WorkQueue.POLL_NANOS, TimeUnit.NANOSECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      } catch (ExecutionException | TimeoutException e) {
        if (!isDone() && loop.isGone()) {
          completeExceptionally(Request.gone());
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
