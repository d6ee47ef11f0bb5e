package dev.framewise.internal.effect;

import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.SingleCall;
import dev.framewise.internal.mount.Tracer;
import dev.framewise.internal.plan.Method;
import dev.framewise.internal.stream.Sources;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** One run of a task: its thread, the stage that it may return, and the way of its outcome back. */
final class TaskRun {
  private final Services services;
  private final Mount mount;
  private final Method method;
  private final Runnable whenOver;
  private volatile boolean cancelled;
  private volatile @Nullable CompletionStage<?> stage;

  // The rest belongs to the loop's thread.
  private @Nullable FutureTask<?> work;
  private boolean over;
  @Nullable Object result;
  @Nullable Throwable failure;

  TaskRun(Services services, Mount mount, Method method, Runnable whenOver) {
    this.services = services;
    this.mount = mount;
    this.method = method;
    this.whenOver = whenOver;
  }

  boolean isOver() {
    return over;
  }

  void launch(Executor executor, @Nullable Object[] arguments) {
    Tracer tracer = services.calls().tracer();
    // A FutureTask interrupts its thread only while that runs it, which a pool relies on.
    FutureTask<?> task = new FutureTask<>(() -> call(arguments, tracer), true);
    work = task;
    services.loop().backgroundStarted();
    executor.execute(() -> runAndClearInterrupt(task));
  }

  /** Not every executor clears an interrupt that was meant for one piece of its work. */
  private static void runAndClearInterrupt(FutureTask<?> task) {
    if (!task.isCancelled()) {
      task.run();
      if (task.isCancelled()) {
        Thread.interrupted();
      }
    }
  }

  private void call(@Nullable Object[] arguments, @Nullable Tracer tracer) {
    Tracer.Span span = tracer == null ? null : tracer.begin();
    Object returned = null;
    Throwable thrown = null;
    try {
      returned = new SingleCall(method, method, arguments).makeOn(mount);
    } catch (Throwable e) {
      thrown = e;
    }
    if (span != null) {
      span.stop();
      services.loop().deliver(() -> span.report(mount, method.label(), method.pathNames()));
    }
    if (returned instanceof CompletionStage<?> pending) {
      await(pending);
    } else {
      end(returned, thrown);
    }
  }

  private void await(CompletionStage<?> pending) {
    stage = pending;
    if (cancelled) {
      cancelStage();
      return;
    }
    try {
      pending.whenComplete((value, e) -> end(value, e == null ? null : Sources.unwrap(e)));
    } catch (Throwable e) {
      end(null, e);
    }
  }

  /** Hands the outcome to the loop, from any thread. */
  void end(@Nullable Object value, @Nullable Throwable thrown) {
    if (!cancelled) {
      services.loop().deliver(() -> arrive(value, thrown));
    }
  }

  private void arrive(@Nullable Object value, @Nullable Throwable thrown) {
    if (!cancelled && !over) {
      result = value;
      failure = thrown;
      finish();
      whenOver.run();
    }
  }

  private void finish() {
    if (!over && work != null) {
      services.loop().backgroundEnded();
    }
    over = true;
  }

  void cancel() {
    cancelled = true;
    if (work != null && !over) {
      work.cancel(true);
      cancelStage();
    }
    finish();
  }

  private void cancelStage() {
    CompletionStage<?> pending = stage;
    try {
      if (pending != null) {
        pending.toCompletableFuture().cancel(true);
      }
    } catch (RuntimeException notCancellable) {
      // A stage need not be a future. Its outcome is ignored all the same.
    }
  }
}
