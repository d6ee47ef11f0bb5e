package dev.framewise.swing;

import dev.framewise.ListDiff;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/** Says where a diff takes each row. */
final class IndexMap {
  private IndexMap() {}

  /** Returns the new index for each old one, which is -1 for a row that has gone, and for -1. */
  static IntUnaryOperator of(ListDiff<?> diff, int oldSize) {
    BitSet leaving = leaving(diff);
    BitSet arriving = arriving(diff);
    int[] places = new int[oldSize];
    for (int from = 0, to = -1; from < oldSize; from++) {
      if (leaving.get(from)) {
        places[from] = -1;
      } else {
        to = arriving.nextClearBit(to + 1);
        places[from] = to;
      }
    }
    diff.moves().forEach(move -> places[move.from()] = move.to());
    return index -> index < 0 || index >= oldSize ? -1 : places[index];
  }

  /** The old indexes of the rows that go or move. */
  static BitSet leaving(ListDiff<?> diff) {
    BitSet rows = new BitSet();
    diff.removals().forEach(removal -> rows.set(removal.index()));
    diff.moves().forEach(move -> rows.set(move.from()));
    return rows;
  }

  /** The new indexes of the rows that come or move. */
  static BitSet arriving(ListDiff<?> diff) {
    BitSet rows = new BitSet();
    diff.insertions().forEach(insertion -> rows.set(insertion.index()));
    diff.moves().forEach(move -> rows.set(move.to()));
    return rows;
  }

  /** Maps each index, and drops those that become -1. */
  static BitSet map(BitSet indexes, IntUnaryOperator newIndex) {
    BitSet mapped = new BitSet();
    indexes.stream().map(newIndex).filter(index -> index >= 0).forEach(mapped::set);
    return mapped;
  }
}
