package dev.framewise.internal.effect;

import dev.framewise.internal.declare.MethodDeclaration.Task;
import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.Method;
import dev.framewise.internal.plan.News;
import dev.framewise.internal.value.ValuePolicy;
import java.util.concurrent.Executor;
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
  private final TaskFields fields;
  private final Burst burst;

  /** The latest ids; null until the task is wanted, and always if it is manual. */
  private @Nullable PathValues ids;

  /** What a manual task's next run takes. */
  private @Nullable Object[] arguments = {};

  /** Whether a run is to follow the present one, if any. */
  private boolean owed;

  /** Whether it was cancelled by hand, which hiding and showing does not undo. */
  private boolean halted;

  /** The latest run, from the start of its wait until its outcome is delivered. */
  private @Nullable TaskRun run;

  /** A manual task's cancelled run, for which the next one waits. */
  private @Nullable TaskRun forerunner;

  /** Whether new ids wait for quiet, as the first ones and those of a start by hand do not. */
  private boolean debouncing;

  private boolean reviewDue;

  private TaskRunner(Services services, Mount mount, Method method) {
    this.services = services;
    this.mount = mount;
    this.method = method;
    options = (Task) method.role();
    fields = new TaskFields(services, mount, method, options);
    burst =
        new Burst(
            services.loop(), options.debounceMillis(), options.maxWaitMillis(), this::reviewSoon);
  }

  /** Returns a task's runner, attached on first use: a mount hook may start it before the rest. */
  @SuppressWarnings("ReferenceEquality") // A plan has one object for each method.
  public static TaskRunner of(Services services, Mount mount, Method method) {
    TaskRunner runner =
        mount
            .attached(TaskRunner.class)
            .filter(each -> each.method == method)
            .findAny()
            .orElse(null);
    if (runner == null) {
      runner = new TaskRunner(services, mount, method);
      mount.attach(runner);
    }
    return runner;
  }

  /** Replaces any run by one that does not wait for quiet. Only a manual task takes the values. */
  public void start(@Nullable Object[] values) {
    cancel();
    arguments = values;
    owed = true;
    halted = false;
    debouncing = false;
    burst.end();
    reviewInComingFrame();
  }

  /** Stops the task until its next start or new id. */
  public void halt() {
    drop();
    halted = true;
    if (!options.manual()) {
      // An id that was written before this call is not new, though no pass has seen it.
      ids = new PathValues(services, mount, method.paths(), ids, true);
    }
    reviewInComingFrame();
  }

  @Override
  public void started() {
    fields.rememberProgress();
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

  private void reviewInComingFrame() {
    reviewSoon();
    if (!services.schedule().isInPass()) {
      services.loop().requestFrame();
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
      suspend();
      return;
    }
    if (!options.manual()) {
      followIds();
    }
    if (run != null) {
      collect(run);
    }
    // The setters that an outcome goes through may have unmounted the object.
    if (owed && run == null && isLinked()) {
      owed = false;
      run = new TaskRun(services, mount, method, this::reviewSoon);
      fields.resetProgress();
    }
    if (run != null && !run.isLaunched()) {
      services.schedule().frameEnd.add(this::launchIfDue);
    }
    fields.setRunning(run != null);
  }

  private void followIds() {
    PathValues now = new PathValues(services, mount, method.paths(), ids, false);
    if (ids != null && !now.hasChanged()) {
      return;
    }
    ids = now;
    if (options.restart() || (run != null && !run.isLaunched())) {
      cancel();
    }
    owed = true;
    halted = false;
    if (debouncing) {
      burst.extend();
    }
  }

  /** Writes what the run has brought since the last review. */
  private void collect(TaskRun current) {
    // Another task's result may have just changed an id that only the next pass will derive.
    if (current.isOver()
        && services.schedule().deliverResult()
        && new PathValues(services, mount, method.paths(), ids, true).hasChanged()) {
      reviewSoon();
      return;
    }
    fields.setProgress(current.progress.take());
    if (current.isOver() && run == current) {
      run = null;
      fields.deliver(current.result, current.failure);
    }
  }

  private void launchIfDue() {
    TaskRun next = run;
    if (next == null || next.isLaunched() || burst.isWaiting()) {
      return;
    }
    next.count();
    if (forerunner != null && !forerunner.hasReturned()) {
      return;
    }
    forerunner = null;
    burst.end();
    debouncing = options.debounceMillis() > 0;
    try {
      next.launch(executor(), takeArguments());
    } catch (Throwable failure) {
      next.refuse(failure);
    }
  }

  private @Nullable Object[] takeArguments() {
    @Nullable Object[] taken = ids == null ? arguments : new Object[method.paths().size()];
    for (int i = 0; ids != null && i < taken.length; i++) {
      taken[i] = ValuePolicy.copy(ids.kept(i));
    }
    arguments = new Object[0];
    return taken;
  }

  private Executor executor() throws Throwable {
    String probe = options.executor();
    Object own =
        probe.isEmpty()
            ? null
            : services.reader().live(mount, mount.plan.probe(method.owner(), probe));
    return own == null ? services.loop().taskExecutor() : (Executor) own;
  }

  private void cancel() {
    if (run != null) {
      forerunner = options.manual() && run.isLaunched() ? run : forerunner;
      run.cancel();
      run = null;
    }
  }

  private void drop() {
    cancel();
    burst.end();
    owed = false;
    arguments = new Object[0];
  }

  /**
   * Cancels the run. On appearing, the task starts as it did at first, or if it has been told to.
   */
  private void suspend() {
    cancel();
    burst.end();
    debouncing = false;
    ids = halted ? ids : null;
    fields.setRunning(false);
  }

  @Override
  public void unmounted() {
    drop();
    fields.setRunning(false);
  }

  @Override
  public @Nullable String describe() {
    return run == null ? null : (burst.isWaiting() ? "timer of task " : "task ") + method.name();
  }
}
