package dev.framewise.internal.value;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the next {@link Kept} state of a value. It reads again the objects that have changed. Only
 * if a link has changed does it walk from the root, to read the new objects and drop the lost ones.
 */
final class Recorder {
  /** How deep it recurses. An object below that waits for the walk, so any depth fits the stack. */
  private static final int DEPTH = 8;

  /** A table with more ids than this is made anew when most of them are free. */
  private static final int SMALL = 1024;

  /** Reads an object that the walk has come to. */
  private interface Reading {
    Node read() throws Throwable;
  }

  final Cursor cursor;
  private final Table<Node> earlier;
  private final Table<Node>.Editor table;

  /** What a {@code copy} method is called on. */
  private final Object model;

  private final NodeFinder earlierIds;
  private final IdentityIndex newIds = new IdentityIndex(0);

  /** By id. An object that may have left the value must not be entered, and may fail unnoticed. */
  private final Map<Integer, Reading> waiting = new HashMap<>();

  private final Set<Oversight> oversights = new LinkedHashSet<>();

  /** How many levels of new objects may still be read at once. */
  private int levels;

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
    levels = DEPTH;
    int root = idOf(live, place, Node.LEAF);
    for (int id = root; !waiting.isEmpty(); id++) {
      nodeAt(id);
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
    levels = DEPTH;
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
      table.set(id, null);
      waiting.put(
          id,
          () -> {
            throw failure;
          });
      relinked = true;
    }
  }

  /**
   * Returns the link for a cell.
   *
   * @param replaced the link that the cell had before
   */
  int link(@Nullable Object value, Place place, int replaced) throws Throwable {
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
  private int idOf(Object live, Place place, int replaced) throws Throwable {
    int known = earlierIds.idOf(live, place.mode);
    known = known >= 0 ? known : newIds.putIfAbsent(live, place.mode, table.nextFree());
    if (known >= 0) {
      return known;
    }
    int id = table.reserve();
    if (levels == 0) {
      waiting.put(id, () -> read(live, place, replaced));
    } else {
      levels--;
      table.set(id, read(live, place, replaced));
      levels++;
    }
    return id;
  }

  private Kept state(int root) {
    return new Kept(
        table.finish(), root, cursor, oversights.isEmpty() ? List.of() : List.copyOf(oversights));
  }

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
    Node node = table.find(id);
    if (node == null) {
      node = Objects.requireNonNull(waiting.remove(id)).read();
      table.set(id, node);
    }
    return node;
  }

  private Node read(Object live, Place place, int link) throws Throwable {
    if (place.mode == Place.Mode.COPIED) {
      return new CopiedNode(live, place, model);
    }
    Node replaced = link == Node.LEAF ? null : earlier.get(link);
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
