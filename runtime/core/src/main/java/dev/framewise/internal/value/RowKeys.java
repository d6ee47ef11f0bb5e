package dev.framewise.internal.value;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rows of a list with their keys, which need not tell them apart. */
public final class RowKeys {
  /** Counts how often one object is a row of each list. Once in both, it pairs the two rows. */
  private static final class Sightings {
    int before;
    int after;
  }

  /** Pairs rows of one key that come after equally many of that key's recognised rows. */
  private record Place(@Nullable Object key, int recognised) {}

  private final @Nullable Object[] rows;
  private final @Nullable Object[] keys;

  public <T extends @Nullable Object> RowKeys(T[] rows, Function<? super T, ?> key) {
    this.rows = rows;
    keys = new Object[rows.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key.apply(rows[i]);
    }
  }

  public @Nullable Object[] keys() {
    return keys;
  }

  /** Pairs the rows by key, and those whose key is repeated by identity, or else by place. */
  public static void align(RowKeys before, RowKeys after, Alignment.Edits edits) {
    Set<@Nullable Object> repeated = new HashSet<>();
    before.addRepeatedKeys(repeated);
    after.addRepeatedKeys(repeated);
    Map<@Nullable Object, Sightings> twins = new IdentityHashMap<>();
    for (int i = 0; !repeated.isEmpty() && i < before.rows.length; i++) {
      if (repeated.contains(before.keys[i])) {
        twins.computeIfAbsent(before.rows[i], row -> new Sightings()).before++;
      }
    }
    for (int i = 0; !repeated.isEmpty() && i < after.rows.length; i++) {
      if (repeated.contains(after.keys[i])) {
        twins.computeIfAbsent(after.rows[i], row -> new Sightings()).after++;
      }
    }
    Alignment.align(before.marks(twins), after.marks(twins), edits);
  }

  private void addRepeatedKeys(Set<@Nullable Object> repeated) {
    Index seen = new Index(keys, keys.length);
    for (int i = 0; i < keys.length; i++) {
      if (seen.add(i) != i) {
        repeated.add(keys[i]);
      }
    }
  }

  /** Returns something for each row that is equal only for rows that may be paired. */
  private @Nullable Object[] marks(Map<@Nullable Object, Sightings> twins) {
    @Nullable Object[] marks = keys.clone();
    Map<@Nullable Object, Integer> recognised = new HashMap<>();
    for (int i = 0; !twins.isEmpty() && i < marks.length; i++) {
      Sightings seen = twins.get(rows[i]);
      if (seen != null && seen.before == 1 && seen.after == 1) {
        marks[i] = seen;
        recognised.merge(keys[i], 1, Integer::sum);
      } else if (seen != null) {
        marks[i] = new Place(keys[i], recognised.getOrDefault(keys[i], 0));
      }
    }
    return marks;
  }
}
