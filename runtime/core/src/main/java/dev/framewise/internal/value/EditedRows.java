package dev.framewise.internal.value;

import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells from the kept forms of a list what has become of the objects in it. */
public final class EditedRows {
  private EditedRows() {}

  /**
   * Returns the rows of the later list that lead to an object that was edited in place since the
   * earlier. The later must be the present state. It is quickest if kept from the earlier.
   */
  public static Set<@Nullable Object> between(@Nullable Object kept, @Nullable Object later) {
    Set<@Nullable Object> rows = identitySet();
    if (kept instanceof Kept before && later instanceof Kept after) {
      if (after.node(after.root) instanceof ContainerNode list) {
        BitSet edited = withHolders(after, edited(before, after));
        int[] links = edited.isEmpty() ? null : list.links();
        for (int row = 0; links != null && row < links.length; row++) {
          if (links[row] != Node.LEAF && edited.get(links[row])) {
            rows.add(after.node(links[row]).live);
          }
        }
      } else if (after.live() instanceof Iterable<?> all) {
        all.forEach(rows::add); // A copy method does not say which row differs.
      }
    }
    return rows;
  }

  /** Whether one row may stand for another: it is the same object, or an equal immutable one. */
  public static boolean interchangeable(@Nullable Object row, @Nullable Object other) {
    return row == other
        || (row != null
            && (Leaves.isPlain(row.getClass())
                || (row instanceof Record && !ValuePolicy.DYNAMIC.place.enters(row)))
            && Objects.equals(row, other));
  }

  /** Returns the later ids of the objects that were edited, other than the list itself. */
  private static BitSet edited(Kept before, Kept after) {
    BitSet edited = new BitSet();
    Set<@Nullable Object> renumbered = identitySet();
    for (int id = before.table.nextDifference(after.table, 0);
        id >= 0;
        id = before.table.nextDifference(after.table, id + 1)) {
      Node old = before.table.find(id);
      if (old != null && id != before.root && before.isStale(id)) {
        if (isAt(after, id, old.live)) {
          edited.set(id);
        } else {
          renumbered.add(old.live);
        }
      }
    }
    for (int id = 0; !renumbered.isEmpty() && id < after.table.end; id++) {
      Node node = after.table.find(id);
      if (node != null && renumbered.contains(node.live)) {
        edited.set(id);
      }
    }
    return edited;
  }

  private static boolean isAt(Kept state, int id, Object live) {
    Node node = state.table.find(id);
    return node != null && node.live == live;
  }

  /**
   * Adds all that lead to the marked ids. It leaves out the list itself, or an edit of one row
   * would be one of all that lead back to it.
   */
  static BitSet withHolders(Kept state, BitSet marked) {
    if (marked.isEmpty()) {
      return marked;
    }
    // The links into an id are a chain through `holder` and `next`. They count from 1; 0 is none.
    int[] first = new int[state.table.end];
    Ints holder = new Ints();
    Ints next = new Ints();
    for (int id = 0; id < state.table.end; id++) {
      Node node = id == state.root ? null : state.table.find(id);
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

  /** Returns a test for a set's members. For one or none it spares each row a hash code. */
  public static Predicate<@Nullable Object> among(Set<@Nullable Object> rows) {
    if (rows.size() > 1) {
      return rows::contains;
    }
    Object only = rows.isEmpty() ? new Object() : rows.iterator().next();
    return row -> row == only;
  }

  /** Returns an empty set that tells objects apart by {@code ==}. */
  public static Set<@Nullable Object> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }
}
