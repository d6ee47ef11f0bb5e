package dev.framewise.internal.mount;

import java.util.Arrays;

/** A growing list, stack or table of mount ids, reused from pass to pass. */
public final class IntList {
  private static final int SMALLEST = 16;

  private int[] items = new int[SMALLEST];
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public int last() {
    return items[size - 1];
  }

  public int removeLast() {
    return items[--size];
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = item;
  }

  public void addAll(IntList other) {
    if (size + other.size > items.length) {
      items = Arrays.copyOf(items, size + other.items.length);
    }
    for (int i = 0; i < other.size; i++) {
      items[size + i] = other.items[i];
    }
    size += other.size;
  }

  public boolean hasItemsOf(IntList other) {
    return Arrays.equals(items, 0, size, other.items, 0, other.size);
  }

  /** Adds zeros until it has that size. */
  public void padTo(int wanted) {
    while (size < wanted) {
      add(0);
    }
  }

  public void truncate(int kept) {
    size = kept;
  }

  public void clear() {
    size = 0;
  }

  /** Empties it, and gives up the room that it has grown. */
  public void shrink() {
    items = new int[SMALLEST];
    size = 0;
  }
}
