package dev.framewise.internal.tree;

import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.HeldField;
import dev.framewise.internal.mount.IdSet;
import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.Sweep;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.tree.PendingChildren.Seat;
import java.util.function.Consumer;

/**
 * The mounting step, and the same work for an observer that can't wait for it. A round first cuts
 * the edges of all fields and only then adds the new ones, so that a moved child keeps its mount.
 */
public final class MountStep {
  /** The loop as a scope. */
  public final Lifetime root;

  private final Services services;
  private final Schedule schedule;
  private final Sweep sweep;
  private final Tree tree;
  private final EnvironmentResolver environment;
  private final PendingChildren pending = new PendingChildren();
  private final Refusals refusals = new Refusals();
  private final FieldChecker checker;
  private final EdgeMaker edges;
  private final ChildSearch search;
  private final Mounter mounter;
  private final Lifecycle lifecycle;

  /** How many objects are half mounted by an observer, with their hooks running. */
  private int mounting;

  private boolean damaged;

  public MountStep(Services services, TreeOrder order, MountEffects effects) {
    this.services = services;
    schedule = services.schedule();
    sweep = services.sweep();
    root = new Lifetime(services, null);
    tree = new Tree(schedule);
    environment = new EnvironmentResolver(services, tree, root);
    checker = new FieldChecker(services, environment, pending);
    edges = new EdgeMaker(services, tree, environment, checker);
    search = new ChildSearch(services, checker);
    mounter =
        new Mounter(services, environment, checker, pending, edges, search, refusals, effects);
    lifecycle = new Lifecycle(services, tree, order, environment, refusals, effects);
  }

  /** Until nothing changes, lets objects come and go, and runs their hooks. */
  public void run() {
    sweep.runStructural();
    if (schedule.hasMountingWork()) {
      settle();
    }
  }

  private void settle() {
    boolean wasDamaged = damaged;
    damaged = true; // Until the end, which running out of stack or memory skips.
    schedule.nextPass.run();
    for (checkFields();
        schedule.hasStructureChanged() || schedule.hasLifecycleWork();
        checkFields()) {
      services.runs().countPass();
      boolean last = services.runs().isOutOfPasses();
      if (last || !schedule.hasStructureChanged()) {
        lifecycle.update(); // Even a graph that never settles shows what it has.
      }
      sweep.runStructural();
      if (last) {
        schedule.requestPass();
        damaged = wasDamaged;
        return;
      }
    }
    schedule.dirtyStructure.clear();
    damaged = wasDamaged;
  }

  private void checkFields() {
    if (schedule.hasStructureChanged()) {
      schedule.beginCheckingFields();
      refusals.retry(schedule);
      environment.refresh();
    }
    IdSet dirty = schedule.dirtyStructure;
    for (int id = dirty.next(0); id >= 0; id = dirty.next(id + 1)) {
      for (HeldField field : services.mounts().get(id).fields()) {
        checker.check(field);
      }
    }
    for (int id = dirty.next(0); id >= 0; id = dirty.next(id + 1)) {
      Mount mount = services.mounts().get(id);
      for (HeldField field : mount.fields()) {
        if (field.needsEdges()) {
          mounter.fill(mount);
        }
        checker.applyVisiblePath(field);
      }
      mount.forEachAttachment(Attachment::restructured);
    }
    pending.clear();
  }

  /** Unmounts everything, for a loop that closes. */
  public void unmountAll() {
    schedule.beginClosing();
    root.announceEnd();
    services.mounts().all().forEach(schedule::recheck);
    lifecycle.update();
    root.closeNow();
    schedule.afterUnmounting.run();
  }

  /** Compares the child fields of a mount that has just rendered, and may have dropped a child. */
  public void checkChildren(Mount parent) {
    for (HeldField field : parent.fields()) {
      if (field.slot.child) {
        checker.check(field);
      }
    }
  }

  /** Whether it or an ancestor has lost a hold, and may go in the next mounting step. */
  public boolean mayBeLeaving(Mount mount) {
    for (Mount above = mount;
        !schedule.loose.isEmpty() && above != null && above.holds() == 0;
        above = above.parent()) {
      if (schedule.loose.contains(above.id())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Mounts an object for an observer, unless it is mounted, or throws and leaves it as it is.
   *
   * @param placed told, before any hook runs, whether the object is in a child field
   */
  public void mount(Mount mount, Lifetime scope, Consumer<Boolean> placed) throws Throwable {
    boolean isNew = !mount.isMounted();
    boolean isChild = checker.fieldOf(mount) != null || adopt(mount);
    if (isNew && !isChild) {
      Mount parent = scope.mount();
      String objection = parent == null ? null : Tree.objection(mount, parent);
      if (objection != null) {
        throw new IllegalStateException(
            "Can't mount " + Plan.nameOf(mount.model.getClass()) + ": " + objection);
      }
      environment.admit(mount, parent, scope);
      if (scope != root) {
        tree.placeInScope(mount, scope);
      }
    }
    placed.accept(isChild);
    if (isNew) {
      complete(mount);
    }
  }

  /** Puts an object under the parent in whose field it is, ahead of the next pass. */
  private boolean adopt(Mount child) throws Throwable {
    Seat seat = search.find(child);
    if (seat != null) {
      seat.field().addEarly(edges.tie(seat, child));
      schedule.markDirty(seat.field().mount);
    }
    return seat != null;
  }

  private void complete(Mount mount) {
    boolean done = false;
    mounting++;
    try {
      mounter.complete(mount);
      done = true;
    } finally {
      mounting--;
      damaged |= !done;
    }
    if (mounting == 0 && !schedule.isInPass()) {
      pending.clear();
    }
  }

  /** Whether a hook is running for an object that an observer has only half mounted. */
  public boolean isMounting() {
    return mounting > 0;
  }

  /** Between frames, whether mounting was ever cut short, which may have left objects unwatched. */
  public boolean isDamaged() {
    return damaged;
  }

  public void provide(Lifetime scope, Class<?> type, Object value) {
    environment.provide(scope, type, value);
  }
}
