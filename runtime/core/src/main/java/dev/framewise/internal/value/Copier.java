package dev.framewise.internal.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes new objects that hold a state, with its sharing and its cycles. It first makes those that
 * need no arguments, and then fills and constructs from the leaves up. What a cycle leaves open is
 * closed by a second round.
 */
final class Copier {

  private final Kept state;
  private final int root;

  /** Says which nodes stand for themselves, and are not copied. */
  private final Predicate<Node> shared;

  private final Ints order;
  private final Journal journal = new Journal();

  private final Table<Object>.Editor copies = Table.blank();

  /** The ids of the copied objects, for references to them; made when the first is met. */
  private @Nullable IdentityHashMap<Object, Integer> ids;

  /** Whether something was filled too early, and whether a constructor was called too early. */
  private boolean open;

  private boolean constructedEarly;
  private final IdSet filled = new IdSet();
  private Node current;

  private Copier(Kept state, int root, Predicate<Node> shared) {
    this.state = state;
    this.root = root;
    this.shared = shared;
    this.order = state.postOrder(root, id -> !shared.test(state.node(id)));

    this.current = state.node(root);
  }

  /** Returns a copy of what the node {@code id} reaches. */
  static Object copy(Kept state, int id, Predicate<Node> shared) throws Throwable {
    Copier copier = new Copier(state, id, shared);
    if (copier.current instanceof ContainerNode container) {
      copier.copies.set(id, container.blank()); // Even that of an immutable one may be edited.
    }
    copier.run();
    return Objects.requireNonNull(copier.copies.find(id));
  }

  /** Gives the object of the root node, which is not one that the state was read from, copies. */
  static void copyInto(Kept state) {
    Copier copier = new Copier(state, state.root, node -> false);
    copier.copies.set(state.root, state.live());
    try {
      copier.run();
    } catch (Throwable cause) {
      throw copier.journal.failed(copier.current, cause);
    }
  }

  private void run() throws Throwable {
    for (int i = 0; i < order.size(); i++) {
      int id = order.get(i);
      current = state.node(id);
      if (shared.test(current)) {
        copies.set(id, current.live);
      } else if (copies.find(id) == null && current.needs().length == 0) {
        copies.set(
            id,
            current.create(current instanceof AtomNode ? current.cells() : Cells.Run.NONE.values));
      }
    }
    for (int i = 0; i < order.size(); i++) {
      buildEarly(order.get(i));
    }
    if (open) {
      constructTheRest();
      for (int i = 0; i < order.size(); i++) {
        fill(order.get(i));
      }
      for (int i = 0; i < order.size(); i++) {
        current = state.node(order.get(i));
        Object copy = Objects.requireNonNull(copies.find(order.get(i)));
        if (copy != current.live) {
          journal.reorder(current, copy);
        }
      }
    }
    requireUncopiedUnchanged();
  }

  private void buildEarly(int id) throws Throwable {
    try {
      if (!construct(id)) {
        open = true;
      } else if (!(current instanceof AtomNode)) {
        fill(id);
      }
      filled.add(id);
    } catch (RuntimeException e) {
      // A set may have asked an element for the hash code of one that is still blank.
      if (!open || !(state.node(id) instanceof ContainerNode)) {
        throw e;
      }
    }
  }

  /** Makes the copy of a node unless it has one, and says whether it has one then. */
  private boolean construct(int id) throws Throwable {
    Node node = state.node(id);
    current = node;
    if (copies.find(id) == null) {
      @Nullable Object[] cells = cellsFor(node);
      for (int needed : node.needs()) {
        if (cells[needed] == ObjectNode.UNTOUCHED) {
          return false;
        }
      }
      copies.set(id, node.create(cells));
    }
    return true;
  }

  /** Going both ways in turns, a chain takes one round whichever way its constructors point. */
  private void constructTheRest() throws Throwable {
    for (int left = order.size() + 1, round = 0; left > 0; round++) {
      int waiting = 0;
      Node stuck = current;
      for (int i = 0; i < order.size(); i++) {
        if (!construct(order.get(round % 2 == 0 ? order.size() - 1 - i : i))) {
          waiting++;
          stuck = current;
        }
      }
      if (waiting == left) {
        throw cycle(stuck, null);
      }
      left = waiting;
    }
  }

  private static IllegalStateException cycle(Node node, @Nullable Throwable cause) {
    return new IllegalStateException(
        "Can't copy "
            + node.live.getClass().getName()
            + ", since it is on a cycle that goes through constructor parameters alone."
            + " Give a class on that cycle a constructor that leaves the property out, and let"
            + " the property be assignable",
        cause);
  }

  /** Returns the cells of a node's copy. One whose own copy is not made yet is left untouched. */
  private @Nullable Object[] cellsFor(Node node) throws Throwable {
    @Nullable Object[] cells =
        node instanceof ObjectNode object ? object.cellsWithIgnored() : node.cells().clone();
    int[] links = node.links();
    for (int i = 0; i < node.size() && !(node instanceof AtomNode); i++) {
      int link = Node.linkAt(links, i);
      if (link == Node.LEAF && node.mayNameANode(i)) {
        link = idOf(cells[i]);
      }
      if (link != Node.LEAF) {
        Object copy = copies.find(link);
        cells[i] = copy == null ? ObjectNode.UNTOUCHED : copy;
        open |= !filled.contains(link);
        constructedEarly |= copy == null && node instanceof ContainerNode;
      }
    }
    return cells;
  }

  private int idOf(@Nullable Object target) {
    if (target == null || Leaves.isPlain(target.getClass()) || order.size() == 1) {
      return Node.LEAF;
    }
    if (ids == null) {
      ids = new IdentityHashMap<>(order.size());
      for (int i = 0; i < order.size(); i++) {
        ids.put(state.node(order.get(i)).live, order.get(i));
      }
    }
    return ids.getOrDefault(target, Node.LEAF);
  }

  private void fill(int id) throws Throwable {
    Node node = state.node(id);
    current = node;
    Object copy = Objects.requireNonNull(copies.find(id));
    boolean isGiven = id == root && node instanceof ObjectNode object && object.type.isModel();
    if ((copy == node.live && !isGiven) || node instanceof CopiedNode) {
      return;
    }
    @Nullable Object[] wanted = cellsFor(node);
    @Nullable Object[] now = node.read(copy);
    if (node instanceof ObjectNode object) {
      keepFinals(object, now, wanted);
      current = node;
      journal.write(node, copy, now, wanted);
    } else if (!Arrays.asList(wanted).contains(ObjectNode.UNTOUCHED)) {
      try {
        journal.write(node, copy, now, wanted);
      } catch (UnsupportedOperationException unmodifiable) {
        keepElements(node, now, wanted, unmodifiable);
      }
    }
  }

  /** What a final property holds is the copy of that property's value, and is filled in place. */
  private void keepFinals(ObjectNode node, @Nullable Object[] now, @Nullable Object[] wanted)
      throws Throwable {
    for (int i = 0; i < wanted.length; i++) {
      if (!node.type.properties[i].isFinal() || now[i] == wanted[i]) {
        continue;
      }
      int link = i < node.size() ? Node.linkAt(node.links(), i) : Node.LEAF;
      boolean given = node.type.takes(i);
      if (link != Node.LEAF && (!given || constructedEarly)) {
        try {
          adopt(link, now[i]);
        } catch (UnsupportedOperationException | ClassCastException e) {
          throw given ? cycle(node, e) : new ObjectNode.Refused(node.type.properties[i], e);
        }
      } else if (node.type.isModel() && !Leaves.same(wanted[i], now[i], node.isReference(i))) {
        continue; // The write refuses it.
      }
      wanted[i] = ObjectNode.UNTOUCHED;
    }
  }

  /** An unmodifiable list or map may still hold objects that can be filled. */
  private void keepElements(
      Node node, @Nullable Object[] now, @Nullable Object[] wanted, RuntimeException unmodifiable)
      throws Throwable {
    if (!(node instanceof ContainerNode container) || now.length != wanted.length) {
      throw unmodifiable;
    }
    Map<Object, Integer> places = new HashMap<>();
    boolean keyed = node.form() == Node.Form.MAP || node.form() == Node.Form.SET;
    int stride = container.stride();
    for (int i = 0; keyed && i < now.length; i += stride) {
      places.put(Leaves.token(now[i], false), i);
    }
    int[] links = node.links();
    for (int i = 0; i < wanted.length; i += stride) {
      int at = keyed ? places.getOrDefault(Leaves.token(wanted[i], false), -1) : i;
      int link = Node.linkAt(links, i + stride - 1);
      if (at >= 0 && link != Node.LEAF) {
        adopt(link, now[at + stride - 1]);
      } else if (at < 0 || !Leaves.equal(wanted[i + stride - 1], now[at + stride - 1])) {
        throw unmodifiable;
      }
    }
  }

  /** It recurses only as deep as constructors have nested the objects that they made. */
  private void adopt(int id, @Nullable Object held) throws Throwable {
    Node node = state.node(id);
    if (held == null || (node instanceof ObjectNode && held.getClass() != node.live.getClass())) {
      throw new UnsupportedOperationException("It holds null, or an object of another class");
    }
    if (held != copies.find(id)) {
      copies.set(id, held);
      open = true;
      fill(id);
    }
  }

  private boolean isUnchanged(int id, Node node) throws Throwable {
    Kept now = Kept.of(node.live, node.place, node.live);
    return new Comparison(state, now).same(id, now.root);
  }

  /** A container that nothing can stand in for is right only while it has not changed. */
  private void requireUncopiedUnchanged() throws Throwable {
    for (int i = 0; i < order.size(); i++) {
      int id = order.get(i);
      if (state.node(id) instanceof ContainerNode node
          && copies.find(id) == node.live
          && !node.traits.immutable()
          && !isUnchanged(id, node)) {
        throw new IllegalStateException(
            node.place.label()
                + " has a "
                + node.live.getClass().getName()
                + " that was changed in place. That class can't be copied, so its old contents"
                + " can't be given; declare it as a List, Set or Map");
      }
    }
  }
}
