package dev.framewise.internal.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the next {@link Kept} state of a value. It reads again the objects that have changed. Only
 * if a link has changed does it walk from the root, to read the new objects and drop the lost ones.
 */
final class Recorder {
  /** A table with more ids than this is made anew when most of them are free. */
  private static final int SMALL = 1024;

  /** An object that has an id, and is read if the walk comes to it. */
  private record Unread(Object live, Place place, int replaced) {}

  final Cursor cursor;
  private final Table<Node> earlier;
  private final Table<Node>.Editor table;

  /** What a {@code copy} method is called on. */
  private final Object model;

  private final NodeFinder earlierIds;
  private final IdentityIndex newIds = new IdentityIndex(0);

  /** In the order of their ids. */
  private final List<Unread> unread = new ArrayList<>();

  private final Ints unreadIds = new Ints();

  /** What reading threw, by id. That matters only if the object is still reached. */
  private final Map<Integer, Throwable> failures = new HashMap<>();

  private final Set<Oversight> oversights = new LinkedHashSet<>();

  private boolean relinked;

  Recorder(Table<Node> earlier, Cursor cursor, Object model) {
    this.earlier = earlier;
    this.table = earlier.new Editor();
    this.earlierIds = new NodeFinder(earlier);
    this.cursor = cursor;
    this.model = model;
  }

  /** Returns the first state of a value, in which every object that is met is reached. */
  Kept first(Object live, Place place) throws Throwable {
    int root = idOf(live, place, Node.LEAF);
    for (int i = 0; i < unread.size(); i++) {
      table.set(unreadIds.get(i), read(unread.get(i)));
    }
    return state(root);
  }

  /**
   * Returns the state after {@code state}, or null if so much is lost that it had better be
   * recorded anew.
   *
   * @param stale the first id whose object has changed, or -1
   */
  @Nullable Kept next(Kept state, int stale, Object live) throws Throwable {
    for (int id = stale; id >= 0; id = state.nextStale(id + 1)) {
      reread(id);
    }
    int root = live == state.live() ? state.root : idOf(live, state.place(), state.root);
    if (relinked || root != state.root) {
      BitSet reached = walk(root);
      if (table.end() > SMALL && reached.cardinality() < table.end() / 4) {
        return null;
      }
      for (int id = reached.nextClearBit(0); id < earlier.end; id = reached.nextClearBit(id + 1)) {
        if (table.find(id) != null) {
          table.set(id, null);
        }
      }
    }
    return state(root);
  }

  private void reread(int id) {
    Node old = earlier.get(id);
    try {
      Node fresh = old.reread(this);
      table.set(id, fresh);
      relinked |=
          (old.hasLinks() || fresh.hasLinks())
              && !(old instanceof ObjectNode && old.links() == fresh.links());
    } catch (Throwable failure) {
      failures.put(id, failure);
      relinked = true;
    }
  }

  /**
   * Returns the link for a cell.
   *
   * @param replaced the link that the cell had before
   */
  int link(@Nullable Object value, Place place, int replaced) {
    if (value == null) {
      return Node.LEAF;
    } else if (place.enters(value)) {
      return idOf(value, place, replaced);
    }
    Oversight oversight = place.oversight(value);
    if (oversight != null) {
      oversights.add(oversight);
    }
    return Node.LEAF;
  }

  /** Returns the id of an object that is entered, which is a new one if it has no node yet. */
  private int idOf(Object live, Place place, int replaced) {
    int free = table.nextFree();
    int id = earlierIds.idOf(live, place.mode);
    id = id >= 0 ? id : newIds.putIfAbsent(live, place.mode, free);
    if (id >= 0) {
      return id;
    }
    unread.add(new Unread(live, place, replaced));
    unreadIds.add(table.reserve());
    return free;
  }

  private Kept state(int root) {
    return new Kept(
        table.finish(), root, cursor, oversights.isEmpty() ? List.of() : List.copyOf(oversights));
  }

  /** Goes breadth first: a check is quickest when like nodes lie together, in its own order. */
  private BitSet walk(int root) throws Throwable {
    BitSet reached = new BitSet(table.end());
    Ints queue = new Ints();
    reached.set(root);
    queue.add(root);
    for (int next = 0; next < queue.size(); next++) {
      int[] links = nodeAt(queue.get(next)).links();
      for (int i = 0; links != null && i < links.length; i++) {
        if (links[i] != Node.LEAF && !reached.get(links[i])) {
          reached.set(links[i]);
          queue.add(links[i]);
        }
      }
    }
    return reached;
  }

  private Node nodeAt(int id) throws Throwable {
    Throwable failure = failures.isEmpty() ? null : failures.get(id);
    if (failure != null) {
      throw failure;
    }
    Node node = table.find(id);
    if (node == null) {
      node = read(unread.get(unreadIds.indexOfAscending(id)));
      table.set(id, node);
    }
    return node;
  }

  private Node read(Unread next) throws Throwable {
    Object live = next.live();
    Place place = next.place();
    if (place.mode == Place.Mode.COPIED) {
      return new CopiedNode(live, place, model);
    }
    Node replaced = next.replaced() == Node.LEAF ? null : earlier.get(next.replaced());
    Place.Resolved resolved = place.resolve(live.getClass());
    ClassFacts facts = resolved.facts();
    ObjectType type = resolved.type();
    if (type != null) {
      ObjectNode like =
          replaced instanceof ObjectNode object && object.type == type ? object : null;
      return new ObjectNode(live, place, type, this, like);
    }
    return switch (facts.sort) {
      case MUTABLE_VALUE -> new MutableValueNode(live, place);
      case PRIMITIVES ->
          new PrimitivesNode(
              live,
              place,
              replaced instanceof PrimitivesNode array && array.live.getClass() == facts.type
                  ? array
                  : null);
      default ->
          new ContainerNode(
              live, place, this, replaced instanceof ContainerNode container ? container : null);
    };
  }
}
