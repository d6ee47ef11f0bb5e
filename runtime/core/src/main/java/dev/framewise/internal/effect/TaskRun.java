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

  /** Tells the runner, on the loop's thread, that there is something to look at. */
  private final Runnable wake;

  final Progress progress;
  private volatile boolean cancelled;

  /** Whether the method, or the stage that it returned, is still at work, cancelled or not. */
  private volatile boolean busy;

  /** Whether another run is waiting for that to end. */
  private volatile boolean awaited;

  private volatile @Nullable CompletionStage<?> stage;

  // The rest belongs to the loop's thread.
  private @Nullable FutureTask<?> work;
  private boolean launched;
  private boolean counted;
  private boolean over;
  @Nullable Object result;
  @Nullable Throwable failure;

  TaskRun(Services services, Mount mount, Method method, Runnable wake) {
    this.services = services;
    this.mount = mount;
    this.method = method;
    this.wake = wake;
    this.progress = new Progress(() -> services.loop().deliver(wake));
  }

  boolean isOver() {
    return over;
  }

  boolean isLaunched() {
    return launched;
  }

  /**
   * Whether a run that was cancelled or is over has stopped working. If not, the runner is woken
   * when it has.
   */
  boolean hasReturned() {
    awaited = true;
    return !busy;
  }

  /** Makes settling wait for this run, even before it is launched. */
  void count() {
    if (!counted) {
      counted = true;
      services.loop().backgroundStarted();
    }
  }

  void launch(Executor executor, @Nullable Object[] arguments) {
    Tracer tracer = services.calls().tracer();
    // A FutureTask interrupts its thread only while that runs it, which a pool relies on.
    FutureTask<?> task = new FutureTask<>(() -> call(arguments, tracer), true);
    work = task;
    launched = true;
    executor.execute(() -> runAndClearInterrupt(task));
  }

  /** Ends a run that could not be launched. */
  void refuse(Throwable cause) {
    launched = true;
    end(null, cause);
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
    busy = true;
    // In this order, either hasReturned() sees a busy run, or the run sees that it is cancelled.
    if (cancelled) {
      end(null, null);
      return;
    }
    Tracer.Span span = tracer == null ? null : tracer.begin();
    Object returned = null;
    Throwable thrown = null;
    try {
      returned = new SingleCall(method, progress, arguments).makeOn(mount);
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
    }
    try {
      pending.whenComplete((value, e) -> end(value, e == null ? null : Sources.unwrap(e)));
    } catch (Throwable e) {
      end(null, e);
    }
  }

  /** Hands the outcome to the loop, from any thread. */
  private void end(@Nullable Object value, @Nullable Throwable thrown) {
    busy = false;
    if (!cancelled) {
      services.loop().deliver(() -> arrive(value, thrown));
    }
    if (awaited) {
      services.loop().deliver(wake);
    }
  }

  private void arrive(@Nullable Object value, @Nullable Throwable thrown) {
    if (!cancelled && !over) {
      result = value;
      failure = thrown;
      finish();
      wake.run();
    }
  }

  private void finish() {
    if (!over && counted) {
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
