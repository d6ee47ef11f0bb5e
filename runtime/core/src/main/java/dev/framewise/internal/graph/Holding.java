package dev.framewise.internal.graph;

import dev.framewise.internal.link.Slot;
import dev.framewise.spi.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the mounting step last saw in one observed, child, provided or environment field. */
public final class Holding {
  private static final @Nullable Object[] EMPTY = {};
  private static final @Nullable Edge[] NO_EDGES = {};

  public final Mount mount;
  public final Slot slot;

  /** The objects in the field, and the edge to each; null where it has none, or none yet. */
  @Nullable Object[] objects = EMPTY;

  @Nullable Edge[] edges = NO_EDGES;

  /** Edges to children that were mounted before the field was compared again. */
  private @Nullable List<Edge> early;

  /** Whether some of the objects still need an edge. */
  boolean open;

  /** The objects that could not be held, each reported once. */
  @Nullable Set<Object> refused;

  /** Whether the limit on chains stopped here; a retry starts counting anew, and must stop too. */
  boolean endsChain;

  /** The last value of the {@code visible} path. */
  @Nullable Object shown = true;

  /** The value last offered to descendants. */
  @Nullable Object offered;

  /** What the environment last put in the field, and what the field held before mounting. */
  @Nullable Object filled;

  @Nullable Object fallback;

  /** The pass in which something in the field last changed. */
  public long signalledIn;

  Holding(Mount mount, Slot slot) {
    this.mount = mount;
    this.slot = slot;
  }

  /** The objects in a value of such a slot. */
  public static Collection<?> objectsIn(Slot slot, @Nullable Object value) {
    if (value == null) {
      return List.of();
    } else if (!slot.has(Shape.MANY)) {
      return List.of(value);
    }
    return value instanceof Map<?, ?> map ? map.values() : (Collection<?>) value;
  }

  /** A child's order among its siblings; the low half is its index. */
  long positionOf(int index) {
    return (long) slot.index << 32 | index;
  }

  void addEarly(Edge edge) {
    if (early == null) {
      early = new ArrayList<>();
    }
    early.add(edge);
  }

  /** Drops the early edges; those children that are still in the field get ordinary ones. */
  void dropEarly(Holds holds) {
    if (early != null) {
      for (Edge edge : early) {
        holds.cut(edge);
      }
      early = null;
      open = true;
    }
  }

  /** Whether the field still holds the same objects, in the same order. */
  boolean matches(@Nullable Object value) {
    if (value == null || !slot.has(Shape.MANY)) {
      return value == (objects.length == 0 ? null : objects[0])
          && objects.length == (value == null ? 0 : 1);
    }
    Collection<?> live = objectsIn(slot, value);
    if (live.size() != objects.length) {
      return false;
    }
    int i = 0;
    if (live instanceof List<?> list && live instanceof RandomAccess) {
      while (i < objects.length && list.get(i) == objects[i]) {
        i++;
      }
    } else {
      for (Object object : live) {
        if (i == objects.length || object != objects[i++]) {
          return false;
        }
      }
    }
    return i == objects.length;
  }

  /**
   * Takes the field's new objects and drops edges. Those of a common start and end stay, so that
   * editing a long list touches few mounts.
   */
  void replace(@Nullable Object[] live, Holds holds) {
    @Nullable Edge[] kept = new Edge[live.length];
    int start = 0;
    for (; start < live.length && start < objects.length; start++) {
      if (live[start] != objects[start]) {
        break;
      }
      kept[start] = edges[start];
    }
    int end = objects.length;
    for (int i = live.length; i > start && end > start && live[i - 1] == objects[end - 1]; ) {
      kept[--i] = edges[--end];
    }
    Map<@Nullable Object, Edge> moved = new IdentityHashMap<>();
    for (int i = start; i < end; i++) {
      if (edges[i] != null && moved.putIfAbsent(objects[i], edges[i]) != null) {
        holds.cut(edges[i]);
      }
    }
    for (int i = start; i < live.length - (objects.length - end) && !moved.isEmpty(); i++) {
      kept[i] = moved.remove(live[i]);
    }
    for (int i = start; i < end; i++) {
      holds.cut(moved.remove(objects[i]));
    }
    objects = live;
    edges = kept;
    endsChain = false;
    open = true;
  }

  /** How many of its objects have no edge. */
  int unheld() {
    int count = 0;
    for (int i = 0; i < objects.length; i++) {
      count += edges[i] == null && objects[i] != null ? 1 : 0;
    }
    return count;
  }

  void clear(Holds holds) {
    dropEarly(holds);
    replace(EMPTY, holds);
    open = false;
    refused = null;
  }
}
