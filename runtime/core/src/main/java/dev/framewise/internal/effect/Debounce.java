package dev.framewise.internal.effect;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.declare.MethodDeclaration.OnChange;
import dev.framewise.internal.loop.Timer;
import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.ChangeLog;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.SingleCall;
import dev.framewise.internal.plan.Method;
import dev.framewise.internal.plan.News;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A debounced change handler. It compares its paths with what it last ran with, so leaving finds
 * what is owed in the same way as the timer does.
 */
public final class Debounce extends Attachment {
  private final Services services;
  private final Mount mount;
  private final Method method;
  private final OnChange options;
  private final List<Slot> paths;
  private @Nullable PathValues settled;

  /** The values that this pass captured, if the handler is to run in it. */
  private @Nullable PathValues captured;

  /** The old values of a call that threw, which stays owed until one returns. */
  private @Nullable PathValues unsaved;

  private @Nullable Timer timer;
  private boolean ripe;

  /** For a handler with no path: the object changed in a way that its members don't show. */
  private boolean changedWithin;

  private boolean restored;
  private boolean calledOnLeaving;

  public Debounce(Services services, Mount mount, Method method, OnChange options) {
    this.services = services;
    this.mount = mount;
    this.method = method;
    this.options = options;
    Stream<Slot> ownPaths =
        mount.plan.derived.stream()
            .map(Plan.Derived::slot)
            .filter(slot -> !slot.member && slot.changesObject);
    paths =
        method.paths().isEmpty()
            ? Stream.concat(mount.plan.members.stream(), ownPaths).toList()
            : method.paths();
  }

  public static Debounce of(Mount mount, Method method) {
    return mount
        .attached(Debounce.class)
        .filter(each -> each.method.equals(method))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public void started() {
    settled = read(false);
  }

  @Override
  public void captured() {
    ChangeLog log = services.log();
    boolean pathless = method.paths().isEmpty();
    if (!isInitial() && (pathless ? mount.isChanged() : log.any(mount, paths, News.VALUE))) {
      changedWithin |=
          pathless && (mount.has(Reason.INVALIDATED) || log.any(mount, paths, News.CONTENTS));
      restored = mount.has(Reason.RESTORED);
      cancelTimer();
      timer =
          services
              .loop()
              .schedule(TimeUnit.MILLISECONDS.toNanos(options.debounceMillis()), this::ripen);
    } else if (isInitial() || ripe) {
      captured = read(false);
      mount.owe(method.part(), method.bit());
    }
  }

  /** The pass comes first, since it may find an edit that starts the wait anew. */
  private void ripen() {
    timer = null;
    ripe = true;
    services.schedule().includeInNextPass(mount, Reason.ASKED);
  }

  private boolean isInitial() {
    return mount.has(Reason.FIRST_PASS) && options.initial();
  }

  /** Called at the method's place among the object's handlers. */
  public void runCaptured() {
    PathValues now = requireNonNull(captured);
    captured = null;
    run(now, isInitial() || changedWithin || unsaved != null || now.hasChanged());
  }

  @Override
  public boolean payOwed() {
    if (settled == null) {
      return false;
    }
    PathValues now = read(true);
    // A call that threw is tried once more, and after that only for a new edit.
    if (!changedWithin && !now.hasChanged() && (unsaved == null || calledOnLeaving)) {
      return false;
    } else if (!services.runs().admits(mount, method)) {
      services.runs().reportStopped(mount, mount.plan.parts.get(method.part()), method.bit());
      return false;
    }
    calledOnLeaving = true;
    run(now, true);
    settled = read(true); // What the method itself has written must not run it again.
    return true;
  }

  /** What unmounted models have made of themselves is no edit, so only its own fields count. */
  @Override
  public void unmounting() {
    if (settled != null && read(false).hasChangedField()) {
      payOwed();
    }
  }

  private PathValues read(boolean fresh) {
    return new PathValues(services, mount, paths, settled, fresh);
  }

  private void run(PathValues now, boolean owed) {
    PathValues before = requireNonNull(unsaved == null ? settled : unsaved);
    settled = now;
    changedWithin = false;
    cancelTimer();
    if (owed) {
      unsaved = call(before, now);
      restored = false;
    }
  }

  /** Returns the old values for a call that stays owed, if one does. */
  private @Nullable PathValues call(PathValues before, PathValues now) {
    try {
      List<Object> changes = new ArrayList<>();
      @Nullable Object[] values = {};
      for (int i = 0; i < paths.size(); i++) {
        boolean changed =
            !now.isSame(before, i) && (paths.get(i).member || !method.paths().isEmpty());
        if (method.hasParameters() && (changed || method.paths().size() == 1)) {
          values =
              new Object[] {
                services.copies().before(before.kept(i)),
                services.copies().after(now.kept(i), mount, method.name())
              };
          if (changed) {
            changes.add(services.api().change(paths.get(i).name, values[0], values[1]));
          }
        }
      }
      SingleCall call =
          new SingleCall(method, services.api().changes(mount.plan, changes, restored), values);
      return services.calls().call(mount, call, method.pathNames()) ? null : before;
    } catch (Throwable failure) {
      services.calls().report(failure, mount, method.name());
      return now; // The old values may be just what can't be copied.
    }
  }

  @Override
  public void unmounted() {
    cancelTimer();
  }

  private void cancelTimer() {
    ripe = false;
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
  }

  @Override
  public @Nullable String describe() {
    return timer == null ? null : "timer of " + method.name();
  }
}
