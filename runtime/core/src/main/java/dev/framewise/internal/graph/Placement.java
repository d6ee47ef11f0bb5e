package dev.framewise.internal.graph;

import dev.framewise.spi.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the child field that an object is in right now, though no pass may have seen it yet. */
public final class Placement {
  /** A place in a child field. */
  record Seat(Holding field, int index) {}

  /** How many objects the searches of a frame may pass over, so that mounting stays linear. */
  private static final int CREDIT = 1_000_000;

  /** Reading the fields of a parent costs about as much as passing over that many children. */
  private static final int PARENT_COST = 10;

  private final Graph graph;
  private long frame = -1;
  private int credit;

  /**
   * What the child fields of this loop have been able to hold; nothing else is searched for. Weak,
   * so that a plug-in's classes can go while the loop stays.
   */
  private final Set<Class<?>> childTypes = Collections.newSetFromMap(new WeakHashMap<>());

  /** Rows tend to be added to one list, so a search starts where the last one succeeded. */
  private int lastParent;

  private int lastIndex;

  /** The child fields whose new objects are being mounted, and those objects once anybody asks. */
  private List<Holding> filling = new ArrayList<>();

  private @Nullable IdentityHashMap<@Nullable Object, Seat> seats;

  Placement(Graph graph) {
    this.graph = graph;
  }

  void await(Holding field) {
    filling.add(field);
  }

  /** Where an unmounted object is about to be mounted as a child, if anywhere. */
  @Nullable Seat awaiting(Object model) {
    if (seats == null) {
      seats = new IdentityHashMap<>();
    }
    for (Holding field : filling) {
      for (int i = 0; i < field.objects.length; i++) {
        if (field.edges[i] == null) {
          seats.putIfAbsent(field.objects[i], new Seat(field, i));
        }
      }
    }
    filling.clear();
    Seat seat = seats.remove(model);
    if (seat == null || seat.index() >= seat.field().objects.length) {
      return null;
    }
    return seat.field().objects[seat.index()] == model ? seat : null;
  }

  /** Lets go of what was awaited, once no walk is left that could mount it. */
  void forgetAwaited() {
    seats = null;
    if (!filling.isEmpty()) {
      filling = new ArrayList<>();
    }
  }

  /** Whether the object is in a child field. If no pass has seen that, it is mounted there now. */
  public boolean isChild(Mount mount) throws Throwable {
    if (fieldOf(mount) != null) {
      return true;
    }
    if (!mayBeChild(mount.model)) {
      return false;
    }
    if (frame != graph.loop.frameNumber()) {
      frame = graph.loop.frameNumber();
      credit = CREDIT;
    }
    return search(graph.mounts.dirtyStructure, mount) || search(graph.mounts.sweptStructure, mount);
  }

  void mounted(Mount parent) {
    childTypes.addAll(parent.plan.childTypes);
  }

  private boolean mayBeChild(Object model) {
    for (Class<?> type : childTypes) {
      if (type.isInstance(model)) {
        return true;
      }
    }
    return false;
  }

  private boolean search(IdSet parents, Mount child) throws Throwable {
    return search(parents, lastParent, Integer.MAX_VALUE, child)
        || search(parents, 0, lastParent, child);
  }

  private boolean search(IdSet parents, int from, int to, Mount child) throws Throwable {
    for (int id = parents.next(from); id >= 0 && id < to && credit > 0; id = parents.next(id + 1)) {
      Mount parent = graph.mounts.get(id);
      credit -= PARENT_COST;
      for (Holding field : parent.links().holdings) {
        int index =
            field.slot.has(Shape.CHILD) && !parent.is(Mount.DOOMED) ? indexIn(field, child) : -1;
        if (index >= 0 && !child.encloses(parent)) {
          lastParent = id;
          lastIndex = index;
          credit += PARENT_COST;
          graph.structure.mounter.adopt(field, index, child);
          return true;
        }
      }
    }
    return false;
  }

  private int indexIn(Holding field, Mount child) {
    try {
      List<?> children = childrenIn(field);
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
      graph.valueFailed(failure, field.mount, field.slot);
    }
    return -1;
  }

  private List<?> childrenIn(Holding field) throws Throwable {
    return (List<?>) Holding.objectsIn(field.slot, graph.reader.raw(field.mount, field.slot));
  }

  /** The field in which the child was mounted, unless it has left that. */
  @Nullable Holding fieldOf(Mount child) {
    Edge owner = child.links == null ? null : child.links.owner;
    Holding field = owner == null ? null : owner.holding;
    if (field != null && field.mount.is(Mount.DOOMED)) {
      graph.holds.cut(owner);
      return null;
    }
    if (field == null || isStillAt(field, child)) {
      return field;
    }
    graph.structure.check(field);
    graph.touch(field.mount);
    for (Object object : field.objects) {
      if (object == child.model) {
        return field;
      }
    }
    return null;
  }

  /** A quick look at the place where the child was, which spares most callers the whole list. */
  private boolean isStillAt(Holding field, Mount child) {
    try {
      List<?> children = childrenIn(field);
      int index = (int) child.links().position;
      return index < children.size() && children.get(index) == child.model;
    } catch (Throwable failure) {
      graph.valueFailed(failure, field.mount, field.slot);
      return true;
    }
  }
}
