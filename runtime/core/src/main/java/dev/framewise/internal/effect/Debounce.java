package dev.framewise.internal.effect;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.declare.MethodDeclaration.OnChange;
import dev.framewise.internal.loop.Loop;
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
import dev.framewise.internal.stream.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A debounced change handler. It compares its paths with what it last ran with, so leaving finds
 * what is owed in the same way as the timer does.
 */
public final class Debounce extends Attachment {
  /** The old values of a call, and its number, since stages may fail in any order. */
  private record Owed(PathValues before, long call) {}

  private final Services services;
  private final Mount mount;
  private final Method method;
  private final OnChange options;
  private final List<Slot> paths;
  private final Burst burst;
  private @Nullable PathValues settled;

  /** The values that this pass captured, if the handler is to run in it. */
  private @Nullable PathValues captured;

  /** The old values of the earliest call that has failed since the last one was made. */
  private @Nullable Owed unsaved;

  private long calls;

  /** For a handler with no path: the object changed in a way that its members don't show. */
  private boolean changedWithin;

  private boolean restored;
  private boolean calledOnLeaving;

  public Debounce(Services services, Mount mount, Method method, OnChange options) {
    this.services = services;
    this.mount = mount;
    this.method = method;
    this.options = options;
    // A pass comes before the call, since it may find an edit that starts the wait anew.
    burst =
        new Burst(
            services.loop(),
            options.debounceMillis(),
            options.maxWaitMillis(),
            () -> services.schedule().includeInNextPass(mount, Reason.ASKED));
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
      burst.extend();
    }
    if (isInitial() || burst.isRipe()) {
      captured = read(false);
      mount.owe(method.part(), method.bit());
    }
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
    // A call that failed is tried once more, and after that only for a new edit.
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
    PathValues before = requireNonNull(unsaved == null ? settled : unsaved.before);
    settled = now;
    changedWithin = false;
    burst.end();
    if (owed) {
      unsaved = null;
      call(before, now);
      restored = false;
    }
  }

  private void call(PathValues before, PathValues now) {
    Owed owed = new Owed(before, ++calls);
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
      if (!services.calls().call(mount, call, method.pathNames())) {
        keepOwed(owed);
      } else if (call.result() instanceof CompletionStage<?> stage) {
        stage.whenComplete(
            (result, failure) -> {
              if (failure != null) {
                failedLater(owed, Sources.unwrap(failure));
              }
            });
      }
    } catch (Throwable failure) {
      services.calls().report(failure, mount, method.name());
      keepOwed(new Owed(now, calls)); // The old values may be just what can't be copied.
    }
  }

  /** For any thread. If the loop has ended, there is only the log left to tell. */
  private void failedLater(Owed owed, Throwable failure) {
    Runnable note =
        () -> {
          keepOwed(owed);
          services.calls().report(failure, mount, method.name());
        };
    Loop loop = services.loop();
    if (loop.isLoopThread() && loop.inFrame()) {
      note.run();
    } else if (!loop.deliver(note)) {
      Loop.log(method.label() + " failed after its loop had closed", failure);
    }
  }

  private void keepOwed(Owed owed) {
    if (unsaved == null || owed.call < unsaved.call) {
      unsaved = owed;
    }
  }

  @Override
  public void unmounted() {
    burst.end();
  }

  @Override
  public @Nullable String describe() {
    return burst.isWaiting() ? "timer of " + method.name() : null;
  }
}
