package dev.framewise.internal.tree;

import dev.framewise.internal.mount.HeldField;
import dev.framewise.internal.mount.IdSet;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.tree.PendingChildren.Seat;
import java.util.Collections;
import java.util.List;
import java.util.ListIterator;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the child field that an object is in right now, though no pass has seen it there. */
final class ChildSearch {
  /** How many objects the searches of a frame may pass over, so that mounting stays linear. */
  private static final int CREDIT = 1_000_000;

  /** Reading the fields of a parent costs about as much as passing over that many children. */
  private static final int PARENT_COST = 10;

  private final Services services;
  private final FieldChecker checker;
  private final IdSet sweptParents;

  /**
   * What the child fields of this loop have been able to hold; nothing else is searched for. Weak,
   * so that a plug-in's classes can go while the loop stays.
   */
  private final Set<Class<?>> childTypes = Collections.newSetFromMap(new WeakHashMap<>());

  private final Set<Plan> knownPlans = Collections.newSetFromMap(new WeakHashMap<>());
  private long frame = -1;
  private int credit;

  /** Rows tend to be added to one list, so a search starts where the last one succeeded. */
  private int lastParent;

  private int lastIndex;

  ChildSearch(Services services, FieldChecker checker) {
    this.services = services;
    this.checker = checker;
    sweptParents = services.mounts().newSet();
  }

  void noteChildTypes(Plan plan) {
    if (plan.structural && knownPlans.add(plan)) {
      plan.structure.stream()
          .filter(field -> field.child)
          .map(Slot::childType)
          .forEach(childTypes::add);
    }
  }

  void noteStarted(Mount parent) {
    if (parent.plan.sweep && parent.plan.structural) {
      sweptParents.add(parent.id());
    }
  }

  @Nullable Seat find(Mount child) {
    if (childTypes.isEmpty()
        || childTypes.stream().noneMatch(type -> type.isInstance(child.model))) {
      return null;
    }
    if (frame != services.loop().frameNumber()) {
      frame = services.loop().frameNumber();
      credit = CREDIT;
    }
    Seat seat = null;
    for (IdSet parents : List.of(services.schedule().dirtyStructure, sweptParents)) {
      seat = seat != null ? seat : search(parents, lastParent, Integer.MAX_VALUE, child);
      seat = seat != null ? seat : search(parents, 0, lastParent, child);
    }
    return seat;
  }

  private @Nullable Seat search(IdSet parents, int from, int to, Mount child) {
    for (int id = parents.next(from); id >= 0 && id < to && credit > 0; id = parents.next(id + 1)) {
      Mount parent = services.mounts().get(id);
      credit -= PARENT_COST;
      for (HeldField field : parent.fields()) {
        int index = field.slot.child && parent.isStaying() ? indexIn(field, child) : -1;
        if (index >= 0 && !Tree.encloses(child, parent)) {
          lastParent = id;
          lastIndex = index;
          credit += PARENT_COST;
          return new Seat(field, index);
        }
      }
    }
    return null;
  }

  private int indexIn(HeldField field, Mount child) {
    try {
      List<?> children = checker.childrenIn(field);
      for (int near = Math.max(0, lastIndex - 1); near <= lastIndex + 1; near++) {
        if (near < children.size() && children.get(near) == child.model) {
          return near;
        }
      }
      for (ListIterator<?> back = children.listIterator(children.size());
          back.hasPrevious();
          credit--) {
        if (back.previous() == child.model) {
          return back.nextIndex();
        }
      }
    } catch (Throwable failure) {
      services.calls().valueFailed(failure, field.mount, field.slot);
    }
    return -1;
  }
}
