package dev.framewise.internal.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a list with their keys, which need not tell them apart. */
public final class RowKeys {
  /** Where one row was seen in each list. Seen once in both, it is recognised. */
  private record Sightings(List<Integer> before, List<Integer> after) {
    Sightings() {
      this(new ArrayList<>(1), new ArrayList<>(1));
    }
  }

  /** Pairs rows of one key that come after equally many of that key's recognised rows. */
  private record Place(@Nullable Object key, int recognised) {}

  private final @Nullable Object[] rows;
  private final @Nullable Object[] keys;

  /** Something for each row that is equal only for rows that may be paired. At first its key. */
  private final @Nullable Object[] marks;

  /** The rows that share their key. */
  private final BitSet twins = new BitSet();

  private final boolean[] recognised;

  public <T extends @Nullable Object> RowKeys(T[] rows, Function<? super T, ?> key) {
    this.rows = rows;
    keys = new Object[rows.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key.apply(rows[i]);
    }
    marks = keys.clone();
    recognised = new boolean[keys.length];
  }

  public @Nullable Object[] keys() {
    return keys;
  }

  /**
   * Pairs the rows by key, and those whose key is repeated by identity, or else by place. An equal
   * copy counts as the row itself, since a list that was loaded anew has only those.
   */
  public static void align(RowKeys before, RowKeys after, Alignment.Edits edits) {
    Set<@Nullable Object> repeated = new HashSet<>();
    before.addRepeatedKeys(repeated);
    after.addRepeatedKeys(repeated);
    before.findTwins(repeated);
    after.findTwins(repeated);
    recognise(before, after, new IdentityHashMap<>());
    recognise(before, after, new HashMap<>());
    before.markPlaces();
    after.markPlaces();
    Alignment.align(before.marks, after.marks, edits);
  }

  private void addRepeatedKeys(Set<@Nullable Object> repeated) {
    Index seen = new Index(keys, keys.length);
    for (int i = 0; i < keys.length; i++) {
      if (seen.add(i) != i) {
        repeated.add(keys[i]);
      }
    }
  }

  private void findTwins(Set<@Nullable Object> repeated) {
    for (int i = 0; !repeated.isEmpty() && i < keys.length; i++) {
      if (repeated.contains(keys[i])) {
        twins.set(i);
      }
    }
  }

  private IntStream unknown() {
    return twins.stream().filter(i -> !recognised[i]);
  }

  /** Pairs the unknown rows that the map takes for the same. */
  private static void recognise(
      RowKeys before, RowKeys after, Map<@Nullable Object, Sightings> seen) {
    before
        .unknown()
        .forEach(i -> seen.computeIfAbsent(before.rows[i], row -> new Sightings()).before.add(i));
    after
        .unknown()
        .forEach(i -> seen.computeIfAbsent(after.rows[i], row -> new Sightings()).after.add(i));
    for (Sightings row : seen.values()) {
      if (row.before.size() == 1 && row.after.size() == 1) {
        int from = row.before.get(0);
        int to = row.after.get(0);
        if (Objects.equals(before.keys[from], after.keys[to])) {
          Object mark = new Object();
          before.marks[from] = mark;
          after.marks[to] = mark;
          before.recognised[from] = true;
          after.recognised[to] = true;
        }
      }
    }
  }

  private void markPlaces() {
    Map<@Nullable Object, Integer> passed = new HashMap<>();
    for (int i = twins.nextSetBit(0); i >= 0; i = twins.nextSetBit(i + 1)) {
      if (!recognised[i]) {
        marks[i] = new Place(keys[i], passed.getOrDefault(keys[i], 0));
      } else {
        passed.merge(keys[i], 1, Integer::sum);
      }
    }
  }
}
