package dev.framewise.internal.graph;

/**
 * Mount ids by the identity hashes of their models, with linear probing. Unlike an {@code
 * IdentityHashMap} it holds no references: growing it loads no object, and a large one costs the
 * collector nothing. Nothing is removed: the ids of unmounted objects stay until the ids are
 * compacted.
 */
final class IdTable {
  /** A hash above an id plus one, or zero. */
  private long[] cells = {};

  /** Where the search for a hash begins. It goes on by {@link #next} until {@link #id} is -1. */
  int first(int hash) {
    return (int) ((Integer.toUnsignedLong(hash * 0x9E3779B9) * cells.length) >>> 32);
  }

  int next(int cell) {
    return cell + 1 == cells.length ? 0 : cell + 1;
  }

  int id(int cell) {
    return (int) cells[cell] - 1;
  }

  int hash(int cell) {
    return (int) (cells[cell] >>> 32);
  }

  /** Makes room for that many ids. Above two thirds full, searches for absent objects get long. */
  void reserve(int ids) {
    long[] old = cells;
    cells = new long[ids + ids / 2];
    for (long entry : old) {
      if (entry != 0) {
        put(entry);
      }
    }
  }

  private void put(long entry) {
    int cell = first((int) (entry >>> 32));
    while (cells[cell] != 0) {
      cell = next(cell);
    }
    cells[cell] = entry;
  }

  void set(int cell, int hash, int id) {
    cells[cell] = (long) hash << 32 | (id + 1);
  }
}
