package dev.framewise.internal.graph;

import java.util.Arrays;

/** A growing list or stack of mount ids, reused from pass to pass. */
public final class IntList {
  public int[] items = new int[16];
  public int size;

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = item;
  }
}
