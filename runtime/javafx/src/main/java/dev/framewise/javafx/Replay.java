package dev.framewise.javafx;

import dev.framewise.ListDiff;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Replays a diff of rows on a list of things that stand for them. */
final class Replay {
  private Replay() {}

  /** Returns the things in their rows' new order, with a new one for each row that came. */
  static <R, T> List<T> on(List<T> things, ListDiff<R> diff, Function<R, T> make) {
    if (diff.removals().isEmpty() && diff.insertions().isEmpty() && diff.moves().isEmpty()) {
      return things;
    }
    int size = things.size() - diff.removals().size() + diff.insertions().size();
    List<T> next = new ArrayList<>(Collections.nCopies(size, null));
    BitSet left = new BitSet();
    diff.removals().forEach(removal -> left.set(removal.index()));
    diff.insertions().forEach(added -> next.set(added.index(), make.apply(added.element())));
    for (ListDiff.Move<R> move : diff.moves()) {
      left.set(move.from());
      next.set(move.to(), things.get(move.from()));
    }
    for (int from = -1, to = 0; to < size; to++) {
      if (next.get(to) == null) {
        from = left.nextClearBit(from + 1);
        next.set(to, things.get(from));
      }
    }
    return next;
  }
}
