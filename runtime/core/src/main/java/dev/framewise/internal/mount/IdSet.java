package dev.framewise.internal.mount;

import java.util.Arrays;

/**
 * A set of mount ids. It gives a worklist that has each mount once and in the order of mounting,
 * and that stores no reference, which the collector would charge for.
 */
public final class IdSet {
  private long[] words = new long[1];

  /** Bit i is set if word i has bits, which lets a walk skip what is empty. */
  private long[] summary = new long[1];

  private int usedWords;

  IdSet() {}

  public boolean isEmpty() {
    return usedWords == 0;
  }

  public void add(int id) {
    long word = words[id >>> 6];
    words[id >>> 6] = word | 1L << id;
    if (word == 0) {
      summary[id >>> 12] |= 1L << (id >>> 6);
      usedWords++;
    }
  }

  public boolean contains(int id) {
    return (words[id >>> 6] & 1L << id) != 0;
  }

  public boolean remove(int id) {
    boolean had = contains(id);
    if (had && (words[id >>> 6] &= ~(1L << id)) == 0) {
      summary[id >>> 12] &= ~(1L << (id >>> 6));
      usedWords--;
    }
    return had;
  }

  /** The lowest id that is at least {@code from}, or -1. */
  public int next(int from) {
    int word = from >>> 6;
    long bits = word < words.length ? words[word] & -1L << from : 0;
    while (bits == 0) {
      if (isEmpty() || ++word >= words.length) {
        return -1;
      }
      long rest = summary[word >>> 6] & -1L << word;
      word = (word & ~63) + (rest == 0 ? 63 : Long.numberOfTrailingZeros(rest));
      bits = rest == 0 ? 0 : words[word];
    }
    return (word << 6) + Long.numberOfTrailingZeros(bits);
  }

  public void clear() {
    for (int id = next(0); id >= 0; id = next(id + 1)) {
      remove(id);
    }
  }

  void resize(int capacity) {
    words = Arrays.copyOf(words, (capacity + 63) >>> 6);
    summary = Arrays.copyOf(summary, (words.length + 63) >>> 6);
  }
}
