package dev.framewise.spi;

import org.jspecify.annotations.Nullable;

/**
 * Takes the differences that {@link Shadow#scan} finds. Each method returns the next snapshot and
 * never throws. Snapshots of {@code byte}, {@code short} and {@code char} fields are {@code int}s.
 *
 * <pre>{@code
 * if (lastName != model.name) lastName = capture.changed(NAME, lastName, model.name);
 * }</pre>
 */
public abstract class Capture {
  /** For the runtime. */
  protected Capture() {}

  /** Takes a change of a {@code long}. */
  public abstract long changed(int slot, long kept, long live);

  /** Takes a reference that may have changed; the runtime compares and copies it. */
  public abstract @Nullable Object changed(int slot, @Nullable Object kept, @Nullable Object live);

  /** Takes a change of an {@code int} or a narrower number. */
  public final int changed(int slot, int kept, int live) {
    return (int) changed(slot, (long) kept, (long) live);
  }

  /** Takes a change of a {@code boolean}. */
  public final boolean changed(int slot, boolean kept, boolean live) {
    return changed(slot, kept ? 1L : 0L, live ? 1L : 0L) != 0;
  }

  /** Takes a change of a {@code float}. */
  public final float changed(int slot, float kept, float live) {
    return (float) changed(slot, (double) kept, (double) live);
  }

  /** Takes a change of a {@code double}. */
  public final double changed(int slot, double kept, double live) {
    return Double.longBitsToDouble(
        changed(slot, Double.doubleToLongBits(kept), Double.doubleToLongBits(live)));
  }
}
