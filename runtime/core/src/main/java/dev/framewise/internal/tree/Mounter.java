package dev.framewise.internal.tree;

import dev.framewise.internal.declare.MethodDeclaration.Hook;
import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.HeldField;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.tree.PendingChildren.Seat;
import dev.framewise.internal.tree.Refusals.Refused;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Mounts objects and all that they hold, depth first, on a stack of its own. */
final class Mounter {
  private static final int MAX_CHAIN = 100_000;

  /** How far the fields of one mount have been followed. */
  private static final class Cursor {
    final Mount mount;

    /** How many observed models lead to it from where this walk began. */
    final int chain;

    int field = -1;
    int object = Integer.MAX_VALUE;
    @Nullable Refused refusedBefore;

    Cursor(Mount mount, int chain) {
      this.mount = mount;
      this.chain = chain;
    }

    /** A retry starts counting anew, and must stop where the first try did. */
    boolean endsChain() {
      return chain >= MAX_CHAIN || (refusedBefore != null && refusedBefore.endsChain());
    }
  }

  private final Services services;
  private final Schedule schedule;
  private final EnvironmentResolver environment;
  private final FieldChecker checker;
  private final PendingChildren pending;
  private final EdgeMaker edges;
  private final ChildSearch search;
  private final Refusals refusals;
  private final MountEffects effects;

  Mounter(
      Services services,
      EnvironmentResolver environment,
      FieldChecker checker,
      PendingChildren pending,
      EdgeMaker edges,
      ChildSearch search,
      Refusals refusals,
      MountEffects effects) {
    this.services = services;
    this.schedule = services.schedule();
    this.environment = environment;
    this.checker = checker;
    this.pending = pending;
    this.edges = edges;
    this.search = search;
    this.refusals = refusals;
    this.effects = effects;
  }

  /** Mounts an object that has just been entered in the table. */
  void complete(Mount mount) {
    if (begin(mount)) {
      follow(new Cursor(mount, 0), true);
    }
  }

  /** Adds the edges that a mount's fields lack. */
  void fill(Mount mount) {
    follow(new Cursor(mount, 0), false);
  }

  /** Says whether it has fields to follow; else it is done. */
  private boolean begin(Mount mount) {
    search.noteChildTypes(mount.plan);
    schedule.unsettled.add(mount.id());
    effects.prepare(mount);
    services.mounts().announce(mount);
    new Hooks(services).run(mount, Hook.MOUNT);
    mount.forEachAttachment(Attachment::mounted);
    // All first, so that an observed model is known as the child that a later field makes it.
    for (HeldField field : mount.fields()) {
      checker.check(field);
      checker.applyVisiblePath(field);
    }
    if (mount.fields().length == 0) {
      finish(mount);
    }
    return mount.fields().length > 0;
  }

  private void finish(Mount mount) {
    if (!mount.isMounted()) {
      return; // A hook has closed the loop.
    }
    if (environment.mayBeStale(mount)) {
      environment.refresh(mount); // Something that it holds has adopted it, or a hook has provided.
    }
    effects.start(mount);
    search.noteStarted(mount);
    if (mount.plan.structural) {
      schedule.markDirty(mount); // Hooks may have edited its fields since they were checked.
    }
  }

  /** Each new mount is finished once what it holds is. */
  private void follow(Cursor first, boolean isNew) {
    ArrayDeque<Cursor> stack = new ArrayDeque<>(List.of(first));
    for (Cursor cursor = first; cursor != null; cursor = stack.peek()) {
      HeldField[] fields = cursor.mount.fields();
      if (cursor.field >= 0
          && cursor.field < fields.length
          && cursor.object < fields[cursor.field].size()) {
        Mount added = link(new Seat(fields[cursor.field], cursor.object++), cursor);
        if (added != null && begin(added)) {
          stack.push(new Cursor(added, cursor.chain + (added.parent() == cursor.mount ? 0 : 1)));
        }
      } else if (cursor.field + 1 < fields.length) {
        enter(fields[++cursor.field], cursor);
      } else if (stack.pop() != first || isNew) {
        finish(cursor.mount);
      }
    }
  }

  private void enter(HeldField field, Cursor cursor) {
    cursor.object = field.needsEdges() ? 0 : Integer.MAX_VALUE;
    cursor.refusedBefore = field.needsEdges() ? refusals.take(field) : null;
    field.setNeedsEdges(false);
  }

  /** Gives one object of a field its edge, if it lacks one. Returns its mount if that is new. */
  private @Nullable Mount link(Seat seat, Cursor cursor) {
    HeldField field = seat.field();
    Object object = field.object(seat.index());
    if (field.edge(seat.index()) != null || object == null) {
      return null;
    }
    try {
      if (field.slot.live) {
        edges.tieLiveValue(field, object);
        return null;
      }
      return Admission.mounts(services, field.slot, object)
          ? linkModel(seat, object, cursor)
          : null;
    } catch (VirtualMachineError exhausted) {
      throw exhausted;
    } catch (Throwable failure) {
      refuse(field, object, failure, cursor);
      return null;
    }
  }

  private @Nullable Mount linkModel(Seat seat, Object model, Cursor cursor) throws Throwable {
    HeldField field = seat.field();
    Mount found = services.mounts().find(model);
    if (found != null && found.isLeaving()) {
      refusals.add(field, false); // It is mounted anew once it has gone.
      return null;
    }
    Mount target = found != null ? found : new Mount(model);
    if (found == null && !field.slot.child) {
      if (cursor.endsChain()) {
        throw EdgeMaker.refusal(
            field, target, "the chain of observed models would be over 100,000 long");
      }
      Seat asChild = pending.take(model);
      if (asChild != null) {
        asChild.field().setEdge(asChild.index(), edges.tie(asChild, target));
      }
    }
    field.setEdge(seat.index(), edges.tie(seat, target));
    if (found != null) {
      return null;
    }
    // Its first snapshot hides any edit since the holder last looked.
    checker.noteNewContents(field);
    return target;
  }

  private void refuse(HeldField field, Object object, Throwable failure, Cursor cursor) {
    Refused before = cursor.refusedBefore;
    Refused now = refusals.add(field, cursor.endsChain());
    if (before == null
        && !cursor.endsChain()
        && (!field.slot.child || services.mounts().find(object) != null)) {
      // Try once more first. A field further on may mount an observed model as a child, with
      // the environment that it lacks; a hook may have just taken a child from this field.
      schedule.noteStructureChanged();
    } else if (field.slot.child && !schedule.loose.isEmpty() && isAChild(object)) {
      // The parent that still lists it may be about to leave, as after an undo of grouping.
      schedule.afterUnmounting.add(schedule::noteStructureChanged);
      if (before != null && before.reported().contains(object)) {
        now.reported().add(object);
      }
    } else if (now.reported().add(object)
        && (before == null || !before.reported().contains(object))) {
      services.calls().report(failure, field.mount, field.slot.name);
    }
  }

  private boolean isAChild(Object object) {
    Mount mount = services.mounts().find(object);
    return mount != null && mount.hasRelations() && mount.relations().owner() != null;
  }
}
