package dev.framewise.internal.value;

import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A key of a weak map in a cell, which must not keep the entry in the live map. */
final class WeakKey extends WeakReference<Object> {
  /** What a key reads as once it is collected. No container is given it. */
  static final Object GONE = new Object();

  WeakKey(Object key) {
    super(key);
  }

  Object read() {
    return Objects.requireNonNullElse(get(), GONE);
  }

  /** Returns cells with the keys themselves. */
  static @Nullable Object[] unwrap(@Nullable Object[] cells) {
    @Nullable Object[] keys = cells.clone();
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] instanceof WeakKey key) {
        keys[i] = key.read();
      }
    }
    return keys;
  }

  /** Returns cells without the entries, of {@code stride} cells each, whose keys are gone. */
  static @Nullable Object[] withoutGone(@Nullable Object[] cells, int stride) {
    return IntStream.range(0, cells.length)
        .filter(cell -> cells[cell - cell % stride] != GONE)
        .mapToObj(cell -> cells[cell])
        .toArray();
  }
}
