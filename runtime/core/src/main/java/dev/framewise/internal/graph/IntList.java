package dev.framewise.internal.graph;

import java.util.Arrays;

/** A growing list or stack of mount ids, reused from pass to pass. */
public final class IntList {
  public int[] items;
  public int size;

  public IntList() {
    this(16);
  }

  IntList(int capacity) {
    items = new int[Math.max(1, capacity)];
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = item;
  }

  /** Empties it, and gives up the room that it has grown. */
  public void shrink() {
    items = new int[16];
    size = 0;
  }
}
