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
    for (int id : before.table.differences(after.table)) {
      if (!differInLeaves(before.table.find(id), after.table.find(id))) {
        return null;
      }
      edited.set(id);
    }
    if (before.root != after.root) {
      return null;
    }
    if (after.node(after.root).form() != Node.Form.SEQUENCE) {
      return Join.whole(after);
    }
    // The rows go whole, since a path may need a key from any part of one.
    BitSet rows = after.withReached(after.withHolders(edited, false), false);
    rows.set(after.root);
    return rows;
  }

  private static boolean differInLeaves(@Nullable Node old, @Nullable Node fresh) {
    return old != null
        && fresh != null
        && old.live == fresh.live
        && (old instanceof ObjectNode || old.links() == null)
        && Arrays.equals(old.links(), fresh.links());
  }
}
