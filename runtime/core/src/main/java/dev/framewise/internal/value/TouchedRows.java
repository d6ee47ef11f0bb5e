package dev.framewise.internal.value;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A shortcut for diffs. Where objects were only given other leaves, as by editing a cell, no row
 * can have come, gone or moved, so the rows that lead to no edit need not be looked into.
 */
final class TouchedRows {
  private TouchedRows() {}

  /** Returns the ids that a diff needs of both states, or null if more than leaves have changed. */
  static @Nullable BitSet between(Kept before, Kept after) {
    BitSet edited = new BitSet();
    for (int id = before.table.nextDifference(after.table, 0);
        id >= 0;
        id = before.table.nextDifference(after.table, id + 1)) {
      if (!differInLeaves(before.table.find(id), after.table.find(id))) {
        return null;
      }
      edited.set(id);
    }
    if (before.root != after.root) {
      return null;
    }
    return after.node(after.root).form() == Node.Form.SEQUENCE
        ? wholeRows(after, EditedRows.withHolders(after, edited))
        : Join.whole(after);
  }

  private static boolean differInLeaves(@Nullable Node old, @Nullable Node fresh) {
    return old != null
        && fresh != null
        && old.live == fresh.live
        && (old instanceof ObjectNode || old.links() == null)
        && Arrays.equals(old.links(), fresh.links());
  }

  /** Adds the list, and all that the marked objects hold, of which a path may need a key. */
  private static BitSet wholeRows(Kept state, BitSet marked) {
    Ints pending = new Ints();
    marked.stream().forEach(pending::add);
    marked.set(state.root);
    while (pending.size() > 0) {
      int[] links = state.node(pending.pop()).links();
      for (int i = 0; links != null && i < links.length; i++) {
        if (links[i] != Node.LEAF && !marked.get(links[i])) {
          marked.set(links[i]);
          pending.add(links[i]);
        }
      }
    }
    return marked;
  }
}
