package dev.framewise.internal.effect;

import dev.framewise.internal.declare.MethodDeclaration.Task;
import dev.framewise.internal.loop.Timer;
import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.Values;
import dev.framewise.internal.plan.Method;
import dev.framewise.internal.plan.News;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.ValuePolicy;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @Task} method of one mount. Everything is decided in {@link #review}, once the frame's
 * passes have settled: by then no write of an id is unseen, so no stale result can get through.
 */
public final class TaskRunner extends Attachment {
  private final Services services;
  private final Mount mount;
  private final Method method;
  private final Task options;

  /** The ids of the latest run; null while the task is not wanted. */
  private @Nullable PathValues ids;

  /** The latest run, until its outcome is delivered. */
  private @Nullable TaskRun run;

  private @Nullable Timer timer;
  private boolean everLaunched;
  private boolean reviewDue;

  public TaskRunner(Services services, Mount mount, Method method, Task options) {
    this.options = options;
    this.services = services;
    this.mount = mount;
    this.method = method;
  }

  @Override
  public void captured() {
    if (mount.has(Reason.FIRST_PASS) || services.log().any(mount, method.paths(), News.VALUE)) {
      reviewSoon();
    }
  }

  @Override
  public void visibilityChanged() {
    if (options.whileVisible()) {
      reviewSoon();
    }
  }

  private void reviewSoon() {
    if (!reviewDue) {
      reviewDue = true;
      services.schedule().whenQuiet.add(this::review);
    }
  }

  private void review() {
    reviewDue = false;
    if (!isLinked()) {
      return;
    }
    if (options.whileVisible() && !mount.hasAppeared()) {
      stop();
      return;
    }
    PathValues now = new PathValues(services, mount, method.paths(), ids, false);
    if (ids == null || now.hasChanged()) {
      restart(now);
    } else if (run != null && run.isOver()) {
      // Another task's result may have just changed an id that only the next pass will derive.
      if (services.schedule().deliverResult()
          && new PathValues(services, mount, method.paths(), ids, true).hasChanged()) {
        reviewSoon();
        return;
      }
      TaskRun over = run;
      run = null;
      deliver(over);
    }
  }

  private void restart(PathValues now) {
    cancel();
    ids = now;
    TaskRun next = new TaskRun(services, mount, method, this::reviewSoon);
    run = next;
    Runnable launch = () -> launch(next, now);
    if (options.debounceMillis() > 0 && everLaunched) {
      long delay = TimeUnit.MILLISECONDS.toNanos(options.debounceMillis());
      timer = services.loop().schedule(delay, () -> services.schedule().frameEnd.add(launch));
    } else {
      services.schedule().frameEnd.add(launch);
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
      @Nullable Object[] arguments = new Object[method.paths().size()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = ValuePolicy.copy(values.kept(i));
      }
      String probe = options.executor();
      Object executor =
          probe.isEmpty()
              ? null
              : services.reader().live(mount, mount.plan.probe(method.owner(), probe));
      next.launch(
          executor == null ? services.loop().taskExecutor() : (Executor) executor, arguments);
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
    Slot error = field(options.error());
    if (failure != null && (error == null || !error.declared.type().isInstance(failure))) {
      services.calls().report(failure, mount, method.name());
    } else {
      update(error, failure);
    }
    setRunning(false);
  }

  private void setRunning(boolean running) {
    update(field(options.running()), running);
  }

  /** Sets a field unless it has that value, so that its stream does not repeat it. */
  private void update(@Nullable Slot field, @Nullable Object value) {
    try {
      if (field != null
          && !Values.matches(
              mount,
              field,
              Values.keep(mount, field, null, services.reader().live(mount, field)),
              value)) {
        FieldStream.set(services, mount, field, value);
      }
    } catch (Throwable failure) {
      services.calls().report(failure, mount, method.name());
    }
  }

  private void writeResult(@Nullable Object value) throws Throwable {
    Slot field = field(options.into());
    if (field == null) {
      return;
    }
    mount.forEachAttachment(attachment -> attachment.delivering(field));
    try {
      FieldStream.set(services, mount, field, value);
    } finally {
      mount.forEachAttachment(attachment -> attachment.delivered(field));
    }
  }

  private @Nullable Slot field(String name) {
    return name.isEmpty() ? null : mount.plan.member(method.owner(), name);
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
  public void unmounted() {
    stop();
  }

  private void stop() {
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
    return run == null ? null : (timer == null ? "task " : "timer of task ") + method.name();
  }
}
