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
        BitSet edited = after.withHolders(edited(before, after), false);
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
    for (int id : before.table.differences(after.table)) {
      if (id != before.root && before.isStale(id)) {
        Object live = before.node(id).live;
        Node now = after.table.find(id);
        if (now != null && now.live == live) {
          edited.set(id);
        } else {
          renumbered.add(live);
        }
      }
    }
    if (!renumbered.isEmpty()) {
      edited.or(after.idsOf(node -> renumbered.contains(node.live)));
    }
    return edited;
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
