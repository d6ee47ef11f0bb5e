package dev.framewise.internal.mount;

import dev.framewise.internal.plan.Slot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the mounting step last saw in one observed, child, provided or environment field. */
public final class HeldField {
  private static final @Nullable Object[] EMPTY = {};
  private static final @Nullable Edge[] NO_EDGES = {};

  public final Mount mount;
  public final Slot slot;

  /** The objects in the field, and the edge to each; null where it has none, or none yet. */
  private @Nullable Object[] objects = EMPTY;

  private @Nullable Edge[] edges = NO_EDGES;

  /** Edges to children that were mounted before the field was compared again. */
  private @Nullable List<Edge> early;

  private boolean needsEdges;
  private @Nullable Slot shownMember;

  /** The last value of the {@code visible} path. */
  private @Nullable Object shown = true;

  HeldField(Mount mount, Slot slot) {
    this.mount = mount;
    this.slot = slot;
  }

  /** The objects in a value of such a slot. */
  public static Collection<?> objectsIn(Slot slot, @Nullable Object value) {
    if (value == null) {
      return List.of();
    } else if (!slot.many) {
      return List.of(value);
    }
    return value instanceof Map<?, ?> map ? map.values() : (Collection<?>) value;
  }

  public int size() {
    return objects.length;
  }

  public @Nullable Object object(int index) {
    return objects[index];
  }

  public @Nullable Edge edge(int index) {
    return edges[index];
  }

  public void setEdge(int index, @Nullable Edge edge) {
    edges[index] = edge;
  }

  /** Ties a field that holds a live value to the mount of the member in that. */
  public void read(Mount target, @Nullable Slot unmappedMember) {
    edges[0] = Edge.of(this, target);
    shownMember = unmappedMember;
  }

  /** The member that a live value in the field shows as it is, if any. */
  ValueSource.@Nullable Member shownMember() {
    Edge edge = edges.length == 0 ? null : edges[0];
    return edge == null || shownMember == null
        ? null
        : new ValueSource.Member(edge.target, shownMember);
  }

  public Stream<Edge> edges() {
    return Arrays.stream(edges).filter(Objects::nonNull);
  }

  /** A child's order among its siblings; the low half is its index. */
  public long positionOf(int index) {
    return (long) slot.index << 32 | index;
  }

  /** Whether some of the objects may lack an edge. */
  public boolean needsEdges() {
    return needsEdges;
  }

  public void setNeedsEdges(boolean needed) {
    needsEdges = needed;
  }

  public void addEarly(Edge edge) {
    if (early == null) {
      early = new ArrayList<>();
    }
    early.add(edge);
  }

  /** Drops the early edges; those children that are still in the field get ordinary ones. */
  public void dropEarly(Schedule schedule) {
    if (early != null) {
      for (Edge edge : early) {
        edge.cut(schedule);
      }
      early = null;
      needsEdges = true;
    }
  }

  /** Takes the value of the {@code visible} path, and says whether it is new. */
  public boolean show(@Nullable Object value) {
    boolean same = value instanceof Boolean flag ? flag.equals(shown) : value == shown;
    if (!same) {
      shown = value;
    }
    return !same;
  }

  public boolean shows(Mount child) {
    return shown == child.model || Boolean.TRUE.equals(shown);
  }

  /** Whether the field still holds the same objects, in the same order. */
  public boolean matches(@Nullable Object value) {
    if (value == null || !slot.many) {
      return value == null ? objects.length == 0 : objects.length == 1 && objects[0] == value;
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
   * Takes the field's new objects, cuts the edges to those that have left, and renumbers children.
   */
  public void replace(@Nullable Object[] live, Schedule schedule) {
    @Nullable Edge[] kept = new Edge[live.length];
    // A common start and end need no look-up, so that editing a long list touches few objects.
    int start = 0;
    for (;
        start < live.length && start < objects.length && live[start] == objects[start];
        start++) {
      kept[start] = edges[start];
    }
    int end = objects.length;
    int liveEnd = live.length;
    while (liveEnd > start && end > start && live[liveEnd - 1] == objects[end - 1]) {
      kept[--liveEnd] = edges[--end];
    }
    IdentityHashMap<@Nullable Object, Integer> places = new IdentityHashMap<>();
    for (int i = liveEnd - 1; i >= start && end > start; i--) {
      places.put(live[i], i);
    }
    for (int i = start; i < end; i++) {
      Edge edge = edges[i];
      Integer place = edge == null || places.isEmpty() ? null : places.remove(objects[i]);
      if (place != null) {
        kept[place] = edge;
      } else if (edge != null) {
        edge.cut(schedule);
      }
    }
    for (int i = start; slot.child && i < kept.length; i++) {
      Edge edge = kept[i];
      if (edge != null) {
        edge.target.relations().setPosition(positionOf(i));
      }
    }
    objects = live;
    edges = kept;
    needsEdges = true;
  }

  public void clear(Schedule schedule) {
    dropEarly(schedule);
    replace(EMPTY, schedule);
    needsEdges = false;
  }
}
