package dev.framewise.spi;

import org.jspecify.annotations.Nullable;

/**
 * What {@link Shadow#call} passes on. A change handler with one path finds its values at {@link
 * #BEFORE} and {@link #AFTER}, unboxed if the path's declared type is primitive. A task finds its
 * ids, and a receiver its value, from index 0, always by {@link #at}.
 *
 * <pre>{@code
 * model.changed((int) arguments.longAt(Arguments.BEFORE), (int) arguments.longAt(Arguments.AFTER));
 * }</pre>
 */
public abstract class Arguments {
  /** The index of the old value. */
  public static final int BEFORE = 0;

  /** The index of the new value. */
  public static final int AFTER = 1;

  /** For the runtime. */
  protected Arguments() {}

  /**
   * Moves on to the arguments of another method of the same shadow, if one is due at once, and
   * returns its number, else -1. A shadow that asks spares the runtime a virtual call.
   */
  public int next() {
    return -1;
  }

  /** Returns a reference. */
  public abstract @Nullable Object at(int index);

  /** Returns a {@code long}, {@code int}, {@code short}, {@code char} or {@code byte}. */
  public abstract long longAt(int index);

  /** Returns a {@code double} or {@code float}. */
  public final double doubleAt(int index) {
    return Double.longBitsToDouble(longAt(index));
  }

  /** Returns a {@code boolean}. */
  public final boolean booleanAt(int index) {
    return longAt(index) != 0;
  }

  /**
   * Returns the {@code Changes} for a change handler. For a hook it returns the {@code Scope} with
   * which the generated constructor makes an observer that holds nothing.
   */
  public abstract Object context();
}
