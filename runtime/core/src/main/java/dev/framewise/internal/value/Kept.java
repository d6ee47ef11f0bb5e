package dev.framewise.internal.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A value that can be edited in place, as it was at one moment: a {@link Node} for each object that
 * it reached. It shares with the state before it all nodes that did not change. Immutable.
 *
 * <p>Checking it is one pass over its table, in any order, so sharing, cycles and depth cost
 * nothing. The rest follows the links: see {@link Comparison}, {@link Copier}, {@link Restorer} and
 * {@link Differ}. None of them recurses.
 */
final class Kept {
  final Table<Node> table;
  final int root;
  final Cursor cursor;

  /** The mistakes among the leaves that are new in this state. */
  final List<Oversight> oversights;

  Kept(Table<Node> table, int root, Cursor cursor, List<Oversight> oversights) {
    this.table = table;
    this.root = root;
    this.cursor = cursor;
    this.oversights = oversights;
  }

  /** Records a value that {@code place} enters. */
  static Kept of(Object live, Place place, Object holder) throws Throwable {
    Recorder recorder = new Recorder(Table.empty(), new Cursor());
    int root = recorder.idOf(live, place, holder, Node.LEAF);
    return recorder.finishFirst(root);
  }

  /** Returns the state of {@code live}, which is this one if it holds the very same objects. */
  Kept next(Object live, Object holder) throws Throwable {
    boolean sameRoot = live() == live;
    int stale = nextStale(0);
    if (stale < 0 && sameRoot) {
      return this;
    }
    Recorder recorder = new Recorder(table, cursor);
    recorder.refresh(this, stale);
    int nextRoot = sameRoot ? root : recorder.idOf(live, place(), holder, root);
    Kept next = recorder.finish(nextRoot, !sameRoot);
    return next != null ? next : of(live, place(), holder);
  }

  /**
   * Returns the first id from {@code from} on whose object has changed or can't be read, or -1.
   * This is all that a frame does for a value that has not changed.
   */
  int nextStale(int from) {
    int id = from;
    try {
      while (id < table.end) {
        @Nullable Object[] page = table.pageOf(id);
        int first = id & -Table.WIDTH;
        for (; id - first < page.length; id++) {
          Node node = (Node) page[id - first];
          if (node != null && !node.isCurrent(cursor)) {
            return id;
          }
        }
        id = first + Table.WIDTH;
      }
      return -1;
    } catch (Throwable thrownAgainByWhoeverReadsIt) {
      return id;
    }
  }

  /** Whether an id has a node, and its object has changed or can't be read. */
  boolean isStale(int id) {
    Node node = table.find(id);
    try {
      return node != null && !node.isCurrent(cursor);
    } catch (Throwable unreadable) {
      return true;
    }
  }

  /** Searches all nodes of a table for that of an object, and returns its id or -1. */
  static int idOf(Table<Node> table, Object live, Place.Mode mode) {
    for (int first = 0; first < table.end; first += Table.WIDTH) {
      @Nullable Object[] page = table.pageOf(first);
      for (int i = 0; i < page.length; i++) {
        if (page[i] instanceof Node node && node.live == live && node.place.mode == mode) {
          return first + i;
        }
      }
    }
    return -1;
  }

  Place place() {
    return node(root).place;
  }

  Node node(int id) {
    return table.get(id);
  }

  Object live() {
    return node(root).live;
  }

  /**
   * Returns the ids that {@code from} reaches, each after those that it links to, except along a
   * cycle. A node that fails the test is listed, and its links are not followed.
   */
  Ints postOrder(int from, IntPredicate enters) {
    Ints order = new Ints();
    BitSet met = new BitSet();
    Ints stack = new Ints();
    stack.add(from);
    while (stack.size() > 0) {
      int id = stack.pop();
      if (id < 0) {
        order.add(~id);
      } else if (!met.get(id)) {
        met.set(id);
        stack.add(~id);
        int[] links = enters.test(id) ? node(id).links() : null;
        for (int i = links == null ? -1 : links.length - 1; links != null && i >= 0; i--) {
          if (links[i] != Node.LEAF && !met.get(links[i])) {
            stack.add(links[i]);
          }
        }
      }
    }
    return order;
  }

  Ints postOrder() {
    return postOrder(root, id -> true);
  }

  List<Node> nodes() {
    List<Node> nodes = new ArrayList<>(table.end);
    for (int id = 0; id < table.end; id++) {
      Node node = table.find(id);
      if (node != null) {
        nodes.add(node);
      }
    }
    return nodes;
  }

  /** Returns the ids of the objects that are entered, by identity. */
  IdentityHashMap<Object, Integer> index() {
    IdentityHashMap<Object, Integer> index = new IdentityHashMap<>(table.end);
    for (int id = 0; id < table.end; id++) {
      Node node = table.find(id);
      if (node != null) {
        index.put(node.live, id);
      }
    }
    return index;
  }

  /** Whether some set or heap holds objects that are entered. */
  boolean hasObjectsInNoOrder() {
    for (int id = 0; id < table.end; id++) {
      if (table.find(id) instanceof ContainerNode node
          && node.hasLinks()
          && (node.form() == Node.Form.SET || node.form() == Node.Form.HEAP)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the ids that more than one cell links to. */
  BitSet shared() {
    BitSet once = new BitSet(table.end);
    BitSet twice = new BitSet();
    once.set(root);
    for (int id = 0; id < table.end; id++) {
      Node node = table.find(id);
      int[] links = node == null ? null : node.links();
      for (int i = 0; links != null && i < links.length; i++) {
        if (links[i] != Node.LEAF) {
          (once.get(links[i]) ? twice : once).set(links[i]);
        }
      }
    }
    return twice;
  }

  /** Returns the ids of the tracked objects, and of the containers that those hold. */
  BitSet tracked() {
    BitSet tracked = new BitSet();
    Ints pending = new Ints();
    for (int id = 0; id < table.end; id++) {
      Node node = table.find(id);
      if (node != null && node.isTracked()) {
        pending.add(id);
      }
    }
    while (pending.size() > 0) {
      int id = pending.pop();
      int[] links = tracked.get(id) ? null : node(id).links();
      tracked.set(id);
      for (int i = 0; links != null && i < links.length; i++) {
        if (links[i] != Node.LEAF) {
          pending.add(links[i]);
        }
      }
    }
    return tracked;
  }

  @Override
  public String toString() {
    return Text.of(this, root);
  }
}
