package dev.framewise.internal.effect;

import dev.framewise.internal.graph.Attachment;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Method;
import dev.framewise.internal.link.Slot;
import dev.framewise.internal.loop.Timer;
import dev.framewise.spi.Shape;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @Task} method of one mount. Everything is decided in {@link #review}, once the frame's
 * passes have settled: by then no write of an id is unseen, so no stale result can get through.
 */
public final class TaskRunner extends Attachment {
  private final Graph graph;
  private final Mount mount;
  private final Method method;

  /** The ids of the latest run; null while the task is not wanted. */
  private @Nullable PathValues ids;

  /** The latest run, until its outcome is delivered. */
  private @Nullable TaskRun run;

  private @Nullable Timer timer;
  private boolean everLaunched;
  private boolean reviewDue;

  public TaskRunner(Graph graph, Mount mount, Method method) {
    this.graph = graph;
    this.mount = mount;
    this.method = method;
  }

  @Override
  public void captured() {
    if (mount.is(Mount.FIRST) || graph.log.anyChanged(mount, method.paths, false)) {
      reviewSoon();
    }
  }

  @Override
  public void visibilityChanged() {
    if (method.has(Shape.WHILE_VISIBLE)) {
      reviewSoon();
    }
  }

  private void reviewSoon() {
    if (!reviewDue) {
      reviewDue = true;
      graph.whenQuiet.add(this::review);
    }
  }

  private void review() {
    reviewDue = false;
    if (closed) {
      return;
    }
    if (method.has(Shape.WHILE_VISIBLE) && !mount.is(Mount.APPEARED)) {
      stopped();
      return;
    }
    PathValues now = new PathValues(graph, mount, method.paths, ids, false);
    if (ids == null || now.differs(ids)) {
      restart(now);
    } else if (run != null && run.isOver()) {
      // Another task's result may have just changed an id that only the next pass will derive.
      if (graph.deliveredIn == graph.pass
          && new PathValues(graph, mount, method.paths, ids, true).differs(ids)) {
        reviewSoon();
        return;
      }
      graph.deliveredIn = graph.pass;
      TaskRun over = run;
      run = null;
      deliver(over);
    }
  }

  private void restart(PathValues now) {
    cancel();
    ids = now;
    TaskRun next = new TaskRun(graph, mount, method, this::reviewSoon);
    run = next;
    Runnable launch = () -> launch(next, now);
    if (method.debounced && everLaunched) {
      long delay = TimeUnit.MILLISECONDS.toNanos(method.declared.debounceMillis);
      timer = graph.loop.schedule(delay, () -> graph.frameEnd.add(launch));
    } else {
      graph.frameEnd.add(launch);
    }
    setRunning(true);
  }

  private void launch(TaskRun next, PathValues values) {
    if (run != next) {
      return;
    }
    timer = null;
    everLaunched = true;
    try {
      @Nullable Object[] arguments = new Object[method.paths.length];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = values.copy(i);
      }
      int probe = method.declared.source;
      Object executor =
          probe < 0 ? null : graph.reader.live(mount, method.probe(mount.plan, probe));
      next.launch(executor == null ? graph.loop.taskExecutor() : (Executor) executor, arguments);
    } catch (Throwable failure) {
      next.end(null, failure);
    }
  }

  private void deliver(TaskRun over) {
    Throwable failure = over.failure;
    if (failure == null) {
      try {
        writeResult(over.result);
      } catch (Throwable refusal) {
        failure = refusal;
      }
    }
    Slot error = field(method.declared.error);
    if (failure != null && (error == null || !error.declared.type.isInstance(failure))) {
      graph.report(failure, mount.model, method.name);
    } else {
      update(error, failure);
    }
    setRunning(false);
  }

  private void setRunning(boolean running) {
    update(field(method.declared.running), running);
  }

  /** Sets a field unless it has that value, so that its stream does not repeat it. */
  private void update(@Nullable Slot field, @Nullable Object value) {
    try {
      if (field != null
          && !mount.matches(
              field, mount.keep(field, null, graph.reader.live(mount, field)), value)) {
        FieldStream.set(graph, mount, field, value);
      }
    } catch (Throwable failure) {
      graph.report(failure, mount.model, method.name);
    }
  }

  private void writeResult(@Nullable Object value) throws Throwable {
    Slot field = field(method.declared.into);
    if (field == null) {
      return;
    }
    mount.attached().forEach(attachment -> attachment.delivering(field));
    try {
      FieldStream.set(graph, mount, field, value);
    } finally {
      mount.attached().forEach(attachment -> attachment.delivered(field));
    }
  }

  private @Nullable Slot field(String name) {
    return name.isEmpty() ? null : mount.plan.member(method.owner, name);
  }

  private void cancel() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
    if (run != null) {
      run.cancel();
      run = null;
    }
  }

  @Override
  public void stopped() {
    boolean running = run != null;
    cancel();
    ids = null;
    everLaunched = false;
    if (running) {
      setRunning(false);
    }
  }

  @Override
  public @Nullable String describe() {
    return run == null ? null : (timer == null ? "task " : "timer of task ") + method.name;
  }
}
