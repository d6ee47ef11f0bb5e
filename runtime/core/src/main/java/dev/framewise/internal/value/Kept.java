package dev.framewise.internal.value;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    return new Recorder(Table.empty(), new Cursor(), holder).first(live, place);
  }

  /** Returns the state of {@code live}, which is this one if it holds the very same objects. */
  Kept next(Object live, Object holder) throws Throwable {
    int stale = nextStale(0);
    if (stale < 0 && live() == live) {
      return this;
    }
    Kept next = new Recorder(table, cursor, holder).next(this, stale, live);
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
    IdSet met = new IdSet();
    Ints stack = new Ints();
    stack.add(from);
    while (stack.size() > 0) {
      int id = stack.pop();
      if (id < 0) {
        order.add(~id);
      } else if (met.add(id)) {
        stack.add(~id);
        int[] links = enters.test(id) ? node(id).links() : null;
        for (int i = links == null ? -1 : links.length - 1; links != null && i >= 0; i--) {
          if (links[i] != Node.LEAF && !met.contains(links[i])) {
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

  Stream<Node> nodes() {
    return IntStream.range(0, table.end).mapToObj(table::find).filter(Objects::nonNull);
  }

  /** Returns the ids of the nodes that pass a test. */
  BitSet idsOf(Predicate<Node> test) {
    BitSet ids = new BitSet();
    for (int id = 0; id < table.end; id++) {
      Node node = table.find(id);
      if (node != null && test.test(node)) {
        ids.set(id);
      }
    }
    return ids;
  }

  /** Whether some set or heap holds objects that are entered. */
  boolean hasObjectsInNoOrder() {
    return !idsOf(
            node ->
                (node.form() == Node.Form.SET || node.form() == Node.Form.HEAP) && node.hasLinks())
        .isEmpty();
  }

  /** Returns the ids that more than one cell links to, directly or through an {@code Optional}. */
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
    for (int id : twice.stream().toArray()) {
      for (Node node = node(id); node.live instanceof Optional && node.hasLinks(); ) {
        int held = Node.linkAt(node.links(), 0);
        twice.set(held);
        node = node(held);
      }
    }
    return twice;
  }

  boolean holdsTracked() {
    return nodes().anyMatch(Node::isTracked);
  }

  /** Returns the ids of the tracked objects, and of the containers that those hold. */
  BitSet tracked() {
    return withReached(idsOf(Node::isTracked), true);
  }

  /** Adds to the marked ids all that they lead to. On the root, see {@link #withHolders}. */
  BitSet withReached(BitSet marked, boolean throughRoot) {
    Ints pending = new Ints();
    marked.stream().forEach(pending::add);
    while (pending.size() > 0) {
      int id = pending.pop();
      int[] links = (id == root && !throughRoot) ? null : node(id).links();
      for (int i = 0; links != null && i < links.length; i++) {
        if (links[i] != Node.LEAF && !marked.get(links[i])) {
          marked.set(links[i]);
          pending.add(links[i]);
        }
      }
    }
    return marked;
  }

  /**
   * Adds to the marked ids all that lead to them.
   *
   * @param throughRoot whether the root's links count. If so, a row that leads back to its list
   *     leads to all the others.
   */
  BitSet withHolders(BitSet marked, boolean throughRoot) {
    if (marked.isEmpty()) {
      return marked;
    }
    // The links into an id are a chain through `holder` and `next`. They count from 1; 0 is none.
    int[] first = new int[table.end];
    Ints holder = new Ints();
    Ints next = new Ints();
    for (int id = 0; id < table.end; id++) {
      Node node = (id == root && !throughRoot) ? null : table.find(id);
      int[] links = node == null ? null : node.links();
      for (int i = 0; links != null && i < links.length; i++) {
        if (links[i] != Node.LEAF) {
          holder.add(id);
          next.add(first[links[i]]);
          first[links[i]] = holder.size();
        }
      }
    }
    Ints pending = new Ints();
    marked.stream().forEach(pending::add);
    while (pending.size() > 0) {
      for (int link = first[pending.pop()]; link != 0; link = next.get(link - 1)) {
        int id = holder.get(link - 1);
        if (!marked.get(id)) {
          marked.set(id);
          pending.add(id);
        }
      }
    }
    return marked;
  }

  @Override
  public String toString() {
    return Text.of(this, root, new IdSet());
  }
}
