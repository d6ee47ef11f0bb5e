package dev.framewise;

import dev.framewise.internal.value.Blanks;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The entries that one map has gained, lost and changed against another. Immutable.
 *
 * <pre>{@code
 * @OnChange("prices")
 * void pricesChanged(Map<String, Integer> before, Map<String, Integer> after) {
 *   MapDiff.between(before, after).changed().forEach((item, price) -> flash(item, price.after()));
 * }
 * }</pre>
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class MapDiff<K extends @Nullable Object, V extends @Nullable Object> {
  private final Map<K, V> added;
  private final Map<K, V> removed;
  private final Map<K, Change<V>> changed;

  @SuppressWarnings("NullAway") // A key that is present has a value of V, null only if V allows it.
  private MapDiff(Map<? extends K, ? extends V> before, Map<? extends K, ? extends V> after) {
    added = Blanks.like(after);
    changed = Blanks.like(after);
    // Keys are looked up in a copy, because a lookup reorders a map that is in access order.
    removed = Blanks.like(before);
    removed.putAll(before);
    for (Map.Entry<? extends K, ? extends V> entry : after.entrySet()) {
      K key = entry.getKey();
      V value = entry.getValue();
      if (SetDiff.has(removed.keySet(), key)) {
        V old = removed.remove(key);
        if (!Change.same(old, value)) {
          changed.put(key, new Change<>(String.valueOf(key), old, value));
        }
      } else {
        added.put(key, value);
      }
    }
  }

  /**
   * Compares two maps, and alters neither. Values compare by {@code equals}, except that tracked
   * objects, arrays, collections and maps compare by their contents.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> MapDiff<K, V> between(
      Map<? extends K, ? extends V> before, Map<? extends K, ? extends V> after) {
    return new MapDiff<>(
        Objects.requireNonNull(before, "before"), Objects.requireNonNull(after, "after"));
  }

  /** Returns the entries whose keys only the new map has, in its order. */
  public Map<K, V> added() {
    return Collections.unmodifiableMap(added);
  }

  /** Returns the entries whose keys only the old map has, in its order. */
  public Map<K, V> removed() {
    return Collections.unmodifiableMap(removed);
  }

  /** Returns the old and the new value of each key whose value differs, in the new map's order. */
  public Map<K, Change<V>> changed() {
    return Collections.unmodifiableMap(changed);
  }

  /** Whether nothing was added, removed or changed. */
  public boolean isEmpty() {
    return added.isEmpty() && removed.isEmpty() && changed.isEmpty();
  }

  @Override
  public String toString() {
    return "MapDiff[added=" + added + ", removed=" + removed + ", changed=" + changed + "]";
  }
}
