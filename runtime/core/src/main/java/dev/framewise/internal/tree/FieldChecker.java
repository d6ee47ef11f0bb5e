package dev.framewise.internal.tree;

import dev.framewise.internal.mount.Edge;
import dev.framewise.internal.mount.HeldField;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.News;
import dev.framewise.internal.plan.Slot;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares the fields that hold or provide objects with what was last seen in them. */
final class FieldChecker {
  private final Services services;
  private final Schedule schedule;
  private final EnvironmentResolver environment;
  private final PendingChildren pending;

  FieldChecker(Services services, EnvironmentResolver environment, PendingChildren pending) {
    this.services = services;
    this.schedule = services.schedule();
    this.environment = environment;
    this.pending = pending;
  }

  /** Cuts the edges to what has left the field. Those to what has come are for the mounter. */
  void check(HeldField field) {
    @Nullable Object[] objects;
    field.dropEarly(schedule);
    try {
      Object value =
          field.slot.provided
              ? environment.offer(field)
              : services.reader().raw(field.mount, field.slot);
      if (!field.slot.holds || field.matches(value)) {
        return;
      }
      objects = HeldField.objectsIn(field.slot, value).toArray();
    } catch (Throwable failure) {
      services.calls().valueFailed(failure, field.mount, field.slot);
      schedule.nextFrame.add(() -> schedule.markDirty(field.mount));
      return;
    }
    field.replace(objects, schedule);
    schedule.markDirty(field.mount);
    schedule.noteStructureChanged();
    if (field.slot.child) {
      pending.add(field);
    } else if (field.slot.live) {
      noteNewContents(field);
    }
  }

  /** Changes the holder for what is now in a field, though the field itself may look the same. */
  void noteNewContents(HeldField field) {
    Mount holder = field.mount;
    if (holder.isStarted()) {
      schedule.includeInNextPass(holder, Reason.ASKED);
      schedule.afterScan.add(
          () -> {
            if (holder.isMounted()) {
              services.log().note(holder, field.slot, News.CONTENTS);
            }
          });
    }
  }

  /** Applies a child field's {@code visible} path if its value is new. */
  void applyVisiblePath(HeldField field) {
    String path = field.slot.declared.visible();
    if (path.isEmpty()) {
      return;
    }
    Slot probe = field.mount.plan.probe(field.slot.owner, path);
    try {
      if (field.show(services.reader().raw(field.mount, probe))) {
        field.edges().forEach(edge -> applyVisiblePath(field, edge.target));
      }
    } catch (Throwable failure) {
      services.calls().valueFailed(failure, field.mount, field.slot);
    }
  }

  void applyVisiblePath(HeldField field, Mount child) {
    if (child.setHiddenByParent(!field.shows(child))) {
      schedule.unsettled.add(child.id());
    }
  }

  /** The field in which the child was mounted, unless it has left that. */
  @Nullable HeldField fieldOf(Mount child) {
    Edge owner = child.hasRelations() ? child.relations().owner() : null;
    if (owner == null || owner.field == null) {
      return null;
    }
    if (owner.holder.isLeaving()) {
      owner.cut(schedule);
      return null;
    }
    HeldField field = owner.field;
    if (isStillAt(field, child)) {
      return field;
    }
    check(field);
    return owner.isLinked()
            || IntStream.range(0, field.size()).anyMatch(i -> field.object(i) == child.model)
        ? field
        : null;
  }

  /** A quick look at the place where the child was, which spares most callers the whole list. */
  private boolean isStillAt(HeldField field, Mount child) {
    try {
      List<?> children = childrenIn(field);
      int index = (int) child.relations().position();
      return index < children.size() && children.get(index) == child.model;
    } catch (Throwable failure) {
      services.calls().valueFailed(failure, field.mount, field.slot);
      return true;
    }
  }

  List<?> childrenIn(HeldField field) throws Throwable {
    return (List<?>)
        HeldField.objectsIn(field.slot, services.reader().raw(field.mount, field.slot));
  }
}
