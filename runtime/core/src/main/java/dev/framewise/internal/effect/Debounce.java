package dev.framewise.internal.effect;

import dev.framewise.internal.graph.Attachment;
import dev.framewise.internal.graph.BoxedArguments;
import dev.framewise.internal.graph.ChangeLog;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Method;
import dev.framewise.internal.link.Plan;
import dev.framewise.internal.link.Slot;
import dev.framewise.internal.loop.Timer;
import dev.framewise.spi.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A debounced change handler. It compares its paths with what it last ran with, so an unmounting
 * finds what is owed in the same way as the timer does.
 */
public final class Debounce extends Attachment {
  public final Method method;
  private final Graph graph;
  private final Mount mount;
  private final Slot[] paths;
  private @Nullable PathValues settled;
  private @Nullable Timer timer;
  private boolean ripe;

  /** The values that this pass captured, if the handler is to run in it. */
  private @Nullable PathValues captured;

  /** For a handler with no path: the object changed in a way that its members don't show. */
  private boolean changedWithin;

  private boolean restored;

  /** The old values of a call that threw, which stays owed until one returns. */
  private @Nullable PathValues unsaved;

  private int callsOnLeaving;

  public Debounce(Graph graph, Mount mount, Method method) {
    this.graph = graph;
    this.mount = mount;
    this.method = method;
    this.paths = method.paths.length == 0 ? allThatChanges(mount.plan) : method.paths;
  }

  /** The members, then the paths into them that the class names. */
  private static Slot[] allThatChanges(Plan plan) {
    List<Slot> slots = new ArrayList<>(List.of(plan.members));
    for (Slot slot : plan.derived) {
      if (!slot.member && slot.changesObject) {
        slots.add(slot);
      }
    }
    return slots.toArray(new Slot[0]);
  }

  @Override
  public void started() {
    settled = read(false);
  }

  @Override
  public void captured() {
    ChangeLog log = graph.log;
    boolean pathless = method.paths.length == 0;
    if (isInitial()) {
      captured = read(false);
    } else if (pathless ? mount.is(Mount.CHANGED) : log.anyChanged(mount, paths, false)) {
      changedWithin |= pathless && (mount.is(Mount.FORCED) || contentsChanged());
      restored = mount.is(Mount.RESTORED);
      stopped();
      timer =
          graph.loop.schedule(
              TimeUnit.MILLISECONDS.toNanos(method.declared.debounceMillis), this::ripen);
    } else if (ripe) {
      captured = read(false);
    }
  }

  private boolean contentsChanged() {
    for (Slot path : paths) {
      if (graph.log.find(mount, ChangeLog.CONTENTS | path.index) != 0) {
        return true;
      }
    }
    return false;
  }

  /** The pass comes first, since it may find an edit that starts the wait anew. */
  private void ripen() {
    timer = null;
    ripe = true;
    graph.enlist(mount, 0);
  }

  private boolean isInitial() {
    return mount.is(Mount.FIRST) && method.has(Shape.INITIAL);
  }

  /** Called at the method's place among the object's handlers. */
  public void runIfDue() {
    PathValues now = captured;
    if (now != null) {
      captured = null;
      run(now, isInitial());
    }
  }

  @Override
  public boolean payOwed() {
    if (settled == null || callsOnLeaving > graph.runLimit()) {
      return false;
    }
    PathValues now = read(true);
    // A call that threw is tried once more, and after that only for a new edit.
    if (!changedWithin && !now.differs(settled) && (unsaved == null || callsOnLeaving > 0)) {
      return false;
    }
    if (++callsOnLeaving > graph.runLimit()) {
      graph.stopped(
          mount,
          method.name,
          method.label()
              + ": onChange(of: "
              + (method.paths.length == 0 ? "this" : method.pathNames())
              + ")");
      return false;
    }
    run(now, true);
    settled = read(true); // What the method itself has written must not run it again.
    return true;
  }

  /** What unmounted models have made of themselves is no edit, so only its own fields count. */
  @Override
  public void unmounting() {
    if (settled != null && isFieldEdited(settled)) {
      payOwed();
    }
  }

  private boolean isFieldEdited(PathValues since) {
    PathValues now = read(false);
    for (int i = 0; i < paths.length; i++) {
      if (paths[i].store < 0 && now.differs(since, i)) {
        return true;
      }
    }
    return false;
  }

  private PathValues read(boolean fresh) {
    return new PathValues(graph, mount, paths, settled, fresh);
  }

  /**
   * Takes the values as settled, and calls the method if they or an earlier failure call for it.
   */
  private void run(PathValues now, boolean always) {
    PathValues last = Objects.requireNonNull(settled);
    boolean owed = always || changedWithin || unsaved != null || now.differs(last);
    PathValues before = unsaved == null ? last : unsaved;
    settled = now;
    changedWithin = false;
    stopped();
    if (owed) {
      unsaved = call(before, now);
      restored = false;
    }
  }

  /** Returns the old values for a call that stays owed, if one does. */
  private @Nullable PathValues call(PathValues before, PathValues now) {
    try {
      List<Object> changes = new ArrayList<>();
      for (int i = 0; i < paths.length; i++) {
        if (!now.isSame(before, i) && (method.paths.length > 0 || paths[i].member)) {
          changes.add(graph.facades.change(paths[i].name, before.copy(i), now.copy(i)));
        }
      }
      @Nullable Object[] values =
          method.onlyPath < 0 ? new Object[0] : new Object[] {before.copy(0), now.copy(0)};
      Object context = graph.facades.changes(mount.plan, changes, restored);
      return graph.call(mount, method, new BoxedArguments(context, values), method.pathNames())
          ? null
          : before;
    } catch (Throwable failure) {
      graph.report(failure, mount.model, method.name);
      return now; // The old values may be just what can't be copied.
    }
  }

  @Override
  public void stopped() {
    ripe = false;
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
  }

  @Override
  public @Nullable String describe() {
    return timer == null ? null : "timer of " + method.name;
  }
}
