package dev.framewise.internal.value;

import org.jspecify.annotations.Nullable;

/** The ids of objects, by identity and by the mode in which they are held. It boxes nothing. */
final class IdentityIndex {
  private @Nullable Object[] objects;

  /** An id in the high bits, and the mode in the lowest three. */
  private int[] entries;

  private int size;

  IdentityIndex(int expected) {
    objects = new Object[Integer.highestOneBit(expected + 8) * 4];
    entries = new int[objects.length];
  }

  /** Returns the id that the object has, or else gives it {@code id} and returns -1. */
  @SuppressWarnings("EnumOrdinal") // Any distinct numbers do.
  int putIfAbsent(Object object, Place.Mode mode, int id) {
    int slot = slotOf(object, mode.ordinal());
    if (objects[slot] != null) {
      return entries[slot] >>> 3;
    }
    objects[slot] = object;
    entries[slot] = id << 3 | mode.ordinal();
    if (++size * 2 > objects.length) {
      grow();
    }
    return -1;
  }

  /** Returns the id that the object has, or -1. */
  @SuppressWarnings("EnumOrdinal") // As above.
  int get(Object object, Place.Mode mode) {
    int slot = slotOf(object, mode.ordinal());
    return objects[slot] == null ? -1 : entries[slot] >>> 3;
  }

  private int slotOf(Object object, int mode) {
    int mask = objects.length - 1;
    int slot = System.identityHashCode(object) & mask;
    while (objects[slot] != null && (objects[slot] != object || (entries[slot] & 7) != mode)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    @Nullable Object[] oldObjects = objects;
    int[] oldEntries = entries;
    objects = new Object[oldObjects.length * 4];
    entries = new int[objects.length];
    for (int i = 0; i < oldObjects.length; i++) {
      Object object = oldObjects[i];
      if (object != null) {
        int slot = slotOf(object, oldEntries[i] & 7);
        objects[slot] = object;
        entries[slot] = oldEntries[i];
      }
    }
  }
}
