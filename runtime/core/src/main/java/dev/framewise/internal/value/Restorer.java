package dev.framewise.internal.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes a state into the objects that it was read from. An object that can't take its cells gets a
 * stand-in, which those that hold it are then given.
 */
final class Restorer {
  private final Kept state;
  private final Ints order;
  private final Journal journal = new Journal();
  private final Map<Integer, Object> standIns = new HashMap<>();

  /** The nodes whose objects refused a write, with what they threw. */
  private final Map<Integer, Throwable> refused = new HashMap<>();

  /** The node that is being written, for the message if that fails. */
  private Node current;

  private Restorer(Kept state) {
    this.state = state;
    this.order = state.postOrder();
    this.current = state.node(state.root);
  }

  /**
   * Restores all of the state or, if it throws, nothing.
   *
   * @param isForeign says whether a container has left the state and been put to another use
   */
  static void restore(Kept state, Predicate<Object> isForeign) {
    Restorer restorer = new Restorer(state);
    try {
      restorer.replaceForeign(isForeign);
      do {
        restorer.writeAll();
      } while (restorer.replaceUnwritable());
      restorer.reorderAll();
    } catch (Throwable cause) {
      throw restorer.journal.failed(restorer.current, cause);
    }
  }

  private void replaceForeign(Predicate<Object> isForeign) throws Throwable {
    BitSet fixed = heldForGood();
    for (int i = 0; i < order.size(); i++) {
      int id = order.get(i);
      current = state.node(id);
      if (!fixed.get(id) && isForeign.test(current.live) && state.isStale(id)) {
        standIns.put(id, current.replacement());
      }
    }
  }

  /** Returns the nodes that final properties hold, for which nothing can stand in. */
  private BitSet heldForGood() {
    BitSet fixed = new BitSet();
    for (int i = 0; i < order.size(); i++) {
      if (state.node(order.get(i)) instanceof ObjectNode node && !node.type.canBeReplaced()) {
        for (int cell = 0; cell < node.size(); cell++) {
          int link = Node.linkAt(node.links(), cell);
          if (link != Node.LEAF && node.type.properties[cell].isFinal()) {
            fixed.set(link);
          }
        }
      }
    }
    return fixed;
  }

  /** Children come first, since a setter may copy what it is given, and a set hashes it. */
  private void writeAll() throws Throwable {
    refused.clear();
    for (int i = 0; i < order.size(); i++) {
      int id = order.get(i);
      current = state.node(id);
      if (!isDone(id)) {
        Object target = standIns.getOrDefault(id, current.live);
        try {
          @Nullable Object[] now = current.read(target);
          journal.write(current, target, now, wanted(current, now));
        } catch (UnsupportedOperationException | ConcurrentModificationException e) {
          refused.put(id, e);
        }
      }
    }
  }

  private boolean isDone(int id) {
    Node node = state.node(id);
    int[] links = standIns.isEmpty() ? null : node.links();
    for (int i = 0; links != null && i < links.length; i++) {
      if (standIns.containsKey(links[i])) {
        return false;
      }
    }
    return standIns.containsKey(id) ? node instanceof CopiedNode : !state.isStale(id);
  }

  private @Nullable Object[] wanted(Node node, @Nullable Object @Nullable [] now) {
    @Nullable Object[] cells = node.cells().clone();
    int[] links = standIns.isEmpty() ? null : node.links();
    for (int i = 0; links != null && i < links.length; i++) {
      Object standIn = standIns.get(links[i]);
      cells[i] = standIn != null ? standIn : cells[i];
    }
    if (now != null && node instanceof ObjectNode object && !object.type.canBeReplaced()) {
      int key = object.type.key;
      if (key >= 0 && isUnassigned(cells[key])) {
        cells[key] = now[key];
      }
    }
    return cells;
  }

  /** A database has given the object that key meanwhile, and would take it for new without it. */
  private static boolean isUnassigned(@Nullable Object key) {
    return key == null || (key instanceof Number number && number.doubleValue() == 0);
  }

  /**
   * Makes stand-ins for the objects that still differ, and says whether there were any. A view may
   * have come right through the container behind it, or have been broken by that.
   */
  private boolean replaceUnwritable() throws Throwable {
    int had = standIns.size();
    for (int i = 0; i < order.size(); i++) {
      int id = order.get(i);
      current = state.node(id);
      boolean immutable =
          current instanceof ObjectNode node
              ? node.type.canBeReplaced()
              : current instanceof ContainerNode container && container.traits.immutable();
      if (standIns.containsKey(id) || !differs(id, immutable || refused.containsKey(id))) {
        continue;
      }
      Object standIn =
          current instanceof ObjectNode && !immutable
              ? current.live
              : current.create(wanted(current, null));
      if (standIn == current.live) {
        throw Objects.requireNonNullElseGet(refused.get(id), UnsupportedOperationException::new);
      }
      standIns.put(id, standIn);
    }
    return standIns.size() > had;
  }

  private boolean differs(int id, boolean unwritable) throws Throwable {
    Node node = state.node(id);
    boolean mayBreak = node.live instanceof List && !(node.live instanceof ArrayList);
    if ((!unwritable && !mayBreak) || isDone(id)) {
      return false;
    }
    try {
      @Nullable Object[] now = node.read(node.live);
      return unwritable && !node.holds(now, wanted(node, now));
    } catch (ConcurrentModificationException brokenView) {
      return true;
    }
  }

  private void reorderAll() {
    for (int i = 0; i < order.size() && !journal.isEmpty(); i++) {
      current = state.node(order.get(i));
      journal.reorder(current, standIns.getOrDefault(order.get(i), current.live));
    }
  }
}
