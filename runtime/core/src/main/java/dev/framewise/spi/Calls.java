package dev.framewise.spi;

import org.jspecify.annotations.Nullable;

/**
 * The methods that {@link Shadow#call} is to call, and their arguments. A change handler with one
 * path finds its values at {@link #BEFORE} and {@link #AFTER}, unboxed if the path's declared type
 * is primitive. A task finds its ids or arguments, and a receiver its value, from index 0, always
 * by {@link #at}.
 *
 * <pre>{@code
 * while (calls.hasNext()) {
 *   switch (calls.next()) {
 *     case CHANGED -> model.changed((int) calls.longAt(Calls.AFTER));
 *   }
 * }
 * }</pre>
 */
public abstract class Calls {
  /** The index of the old value. */
  public static final int BEFORE = 0;

  /** The index of the new value. */
  public static final int AFTER = 1;

  /** For the runtime. */
  protected Calls() {}

  /** Whether another method is due. */
  public abstract boolean hasNext();

  /** Moves on to that method's arguments, and returns its number. */
  public abstract int next();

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
   * which the generated constructor makes an observer that holds nothing. For a task it returns the
   * consumer of its progress.
   */
  public abstract Object context();
}
