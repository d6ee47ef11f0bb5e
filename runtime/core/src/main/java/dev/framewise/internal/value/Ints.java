package dev.framewise.internal.value;

import java.util.Arrays;

/** A growing list of ints, which the walks use as their stack or queue. */
final class Ints {
  private int[] values = new int[8];
  private int size;

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size * 2);
    }
    values[size++] = value;
  }

  int get(int index) {
    return values[index];
  }

  /** Finds a value that is there, in a list that ascends. */
  int indexOfAscending(int value) {
    // The commonest list has no gaps.
    int guess = value - values[0];
    return guess < size && values[guess] == value
        ? guess
        : Arrays.binarySearch(values, 0, size, value);
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  int pop() {
    return values[--size];
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }
}
