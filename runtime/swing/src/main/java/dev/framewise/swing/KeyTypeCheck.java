package dev.framewise.swing;

import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Nothing ties a selection's type to the keys', and an Integer never equals a Long. */
final class KeyTypeCheck {
  private final ControlBinding bound;
  private boolean reported;

  KeyTypeCheck(ControlBinding bound) {
    this.bound = bound;
  }

  /** Reports, once, a key that no row has because it is of another type than theirs. */
  void missing(Object key, Stream<? extends @Nullable Object> keysOfRows) {
    if (!reported) {
      bound.guard(() -> check(key, keysOfRows.iterator()));
    }
  }

  private void check(Object key, Iterator<? extends @Nullable Object> keysOfRows) {
    Object other = null;
    while (keysOfRows.hasNext()) {
      Object rowsKey = keysOfRows.next();
      if (rowsKey != null) {
        if (rowsKey.getClass() == key.getClass() || !(isPlain(key) || isPlain(rowsKey))) {
          return;
        }
        other = rowsKey;
      }
    }
    if (other != null) {
      reported = true;
      throw new IllegalArgumentException(
          "The selection's binding holds a %s, but each row's key is a %s, so it can select no row. Give both the same type."
              .formatted(key.getClass().getName(), other.getClass().getName()));
    }
  }

  /** Keys of other kinds may well be of several classes, under one interface. */
  private static boolean isPlain(Object key) {
    return key instanceof Number || key instanceof String || key instanceof Character;
  }
}
