package dev.framewise.javafx;

import dev.framewise.ListDiff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A model's rows, each with a number that it keeps through changes. Keys alone may repeat. */
final class ModelRows<R> {
  record Entry<R>(long id, R row) {}

  private final Function<? super R, ?> key;
  private List<Entry<R>> entries = List.of();
  private long nextId;

  ModelRows(Function<? super R, ?> key) {
    this.key = key;
  }

  List<Entry<R>> entries() {
    return entries;
  }

  @Nullable Object keyOf(R row) {
    return key.apply(row);
  }

  void update(@Nullable List<? extends R> rows) {
    List<R> next = rows == null ? List.of() : new ArrayList<>(rows);
    ListDiff<R> diff = ListDiff.between(entries.stream().map(Entry::row).toList(), next, key);
    boolean[] leftItsPlace = new boolean[entries.size()];
    long[] ids = new long[next.size()];
    Arrays.fill(ids, -1);
    diff.removals().forEach(removal -> leftItsPlace[removal.index()] = true);
    diff.insertions().forEach(insertion -> ids[insertion.index()] = nextId++);
    for (ListDiff.Move<R> move : diff.moves()) {
      leftItsPlace[move.from()] = true;
      ids[move.to()] = entries.get(move.from()).id;
    }
    List<Entry<R>> paired = new ArrayList<>(ids.length);
    for (int from = 0, to = 0; to < ids.length; to++) {
      if (ids[to] < 0) {
        while (leftItsPlace[from]) {
          from++;
        }
        ids[to] = entries.get(from++).id;
      }
      paired.add(new Entry<>(ids[to], next.get(to)));
    }
    entries = paired;
  }

  /**
   * Returns what finds an entry's row later, as it is by then. If it has gone, a row that has
   * arrived since with the same key is that row again; one that was already there is another.
   */
  Supplier<Optional<R>> finder(Entry<R> entry) {
    long firstArrival = nextId;
    Object wanted = keyOf(entry.row);
    return () ->
        entries.stream()
            .filter(other -> other.id == entry.id)
            .findAny()
            .or(
                () ->
                    entries.stream()
                        .filter(other -> other.id >= firstArrival)
                        .filter(other -> wanted != null && wanted.equals(keyOf(other.row)))
                        .findFirst())
            .map(Entry::row);
  }
}
