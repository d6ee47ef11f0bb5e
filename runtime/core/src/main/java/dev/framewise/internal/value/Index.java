package dev.framewise.internal.value;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds elements of an array by equality. It is one flat table, because following a {@code
 * HashMap}'s nodes misses the processor's cache at each step once lists are long.
 */
public final class Index {
  private final @Nullable Object[] elements;

  /** A hash code above an index plus one, or zero. No hash code is here twice. */
  private final long[] table;

  /** Unequal elements whose hash code is taken. */
  private final Map<@Nullable Object, Integer> colliding = new HashMap<>();

  /** Makes an empty index with room for {@code count} of the elements. */
  public Index(@Nullable Object[] elements, int count) {
    this.elements = elements;
    table = new long[2 * count + 1];
  }

  /** Adds an element unless an equal one was added, and returns the index of the first of them. */
  public int add(int index) {
    return find(elements[index], Objects.hashCode(elements[index]), index);
  }

  /** Returns the index of an equal element, else {@code absent}, which is added unless negative. */
  int find(@Nullable Object element, int hash, int absent) {
    int slot = (int) ((Integer.toUnsignedLong(hash * 0x9E3779B9) * table.length) >>> 32);
    for (; table[slot] != 0; slot = slot + 1 == table.length ? 0 : slot + 1) {
      if ((int) (table[slot] >> 32) == hash) {
        int index = (int) table[slot] - 1;
        if (Objects.equals(element, elements[index])) {
          return index;
        }
        Integer other =
            absent < 0 ? colliding.get(element) : colliding.putIfAbsent(element, absent);
        return other == null ? absent : other;
      }
    }
    if (absent >= 0) {
      table[slot] = ((long) hash << 32) | (absent + 1);
    }
    return absent;
  }
}
