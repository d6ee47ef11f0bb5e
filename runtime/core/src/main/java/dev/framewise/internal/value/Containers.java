package dev.framewise.internal.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads containers, and has the classes of copies that the JDK lacks. */
final class Containers {
  private Containers() {}

  /** The copy of a set whose order is kept but does not count. */
  static final class UnorderedSet extends LinkedHashSet<@Nullable Object> {
    private static final long serialVersionUID = 1;
  }

  /** The copy of a map whose order is kept but does not count. */
  static final class UnorderedMap extends LinkedHashMap<@Nullable Object, @Nullable Object> {
    private static final long serialVersionUID = 1;
  }

  /** Returns the elements, or the keys and values in turns. See {@link Cursor} on how. */
  @SuppressWarnings("NonApiType") // See Run.isAt.
  static ArrayList<@Nullable Object> contents(Object container) {
    if (container instanceof Object[] array) {
      return new ArrayList<>(Arrays.asList(array));
    } else if (container instanceof Map<?, ?> map) {
      ArrayList<@Nullable Object> cells = new ArrayList<>(2 * map.size());
      map.forEach(
          (key, value) -> {
            cells.add(key);
            cells.add(value);
          });
      return cells;
    }
    Collection<?> collection = (Collection<?>) container;
    ArrayList<@Nullable Object> cells = new ArrayList<>(collection.size());
    collection.forEach(cells::add);
    return cells;
  }
}
