package dev.framewise.internal.value;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Finds the rows of a list that lead to an object that was edited in place. */
final class EditedRows {
  private EditedRows() {}

  static BitSet between(Kept before, Kept after) {
    Map<Integer, Ints> holders = holders(after);
    BitSet edited = new BitSet();
    Ints pending = new Ints();
    for (int id = before.table.nextDifference(after.table, 0);
        id >= 0;
        id = before.table.nextDifference(after.table, id + 1)) {
      if (id != after.root && isInBoth(before, after, id)) {
        edited.set(id);
        pending.add(id);
      }
    }
    while (pending.size() > 0) {
      Ints above = holders.getOrDefault(pending.pop(), new Ints());
      for (int i = 0; i < above.size(); i++) {
        if (!edited.get(above.get(i))) {
          edited.set(above.get(i));
          pending.add(above.get(i));
        }
      }
    }
    BitSet rows = new BitSet();
    int[] links = after.node(after.root).links();
    for (int row = 0; links != null && row < links.length; row++) {
      int id = links[row];
      rows.set(row, id != Node.LEAF && edited.get(id) && isInBoth(before, after, id));
    }
    return rows;
  }

  private static boolean isInBoth(Kept before, Kept after, int id) {
    Node old = before.table.find(id);
    Node fresh = after.table.find(id);
    return old != null && fresh != null && old.live == fresh.live;
  }

  /** Leaves out the list itself, or an edit of one row would be one of all that lead back to it. */
  private static Map<Integer, Ints> holders(Kept state) {
    Map<Integer, Ints> holders = new HashMap<>();
    for (int id = 0; id < state.table.end; id++) {
      Node node = id == state.root ? null : state.table.find(id);
      int[] links = node == null ? null : node.links();
      for (int i = 0; links != null && i < links.length; i++) {
        if (links[i] != Node.LEAF) {
          holders.computeIfAbsent(links[i], link -> new Ints()).add(id);
        }
      }
    }
    return holders;
  }
}
