package dev.framewise.spi;

import org.jspecify.annotations.Nullable;

/**
 * Carries one value between a shadow and the runtime without boxing it.
 *
 * <pre>{@code
 * case COUNT -> cell.put(model.count);
 * case SUM -> cell.put(cell.recall(cart, Cart.class, "sum") ? cell.asDouble() : cart.sum());
 * }</pre>
 */
public abstract class Cell {
  /** For the runtime. */
  protected Cell() {}

  /** Holds a reference. */
  public abstract void put(@Nullable Object value);

  /** Holds a {@code long}, {@code int}, {@code short}, {@code char} or {@code byte}. */
  public abstract void put(long value);

  /** Holds a {@code double} or {@code float}. */
  public final void put(double value) {
    put(Double.doubleToLongBits(value));
  }

  /** Holds a {@code boolean}. */
  public final void put(boolean value) {
    put(value ? 1L : 0L);
  }

  /**
   * Loads the snapshot of a computed value, named as the observer of {@code type} names it. Returns
   * false if the model has none because it is not mounted.
   */
  public abstract boolean recall(Object model, Class<?> type, String name);

  /**
   * Loads an annotated member that a superclass declares, for the object whose slot is being read:
   * a field's value or a computed value's snapshot. Returns this cell.
   */
  public abstract Cell inherited(String name) throws Throwable;

  /** Returns the reference that was loaded. */
  public abstract @Nullable Object asObject();

  /** Returns the whole number or {@code char} that was loaded. */
  public abstract long asLong();

  /** Returns the floating-point number that was loaded. */
  public final double asDouble() {
    return Double.longBitsToDouble(asLong());
  }

  /** Returns the {@code boolean} that was loaded. */
  public final boolean asBoolean() {
    return asLong() != 0;
  }
}
