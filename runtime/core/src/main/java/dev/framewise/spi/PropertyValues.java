package dev.framewise.spi;

import org.jspecify.annotations.Nullable;

/**
 * The properties that one class declares, as one object had them at one moment. A generated
 * subclass has a final field for each, unboxed, which its constructor reads from the object. It
 * copies nothing and enters nothing. Properties are numbered from 0, in the order in which {@link
 * TrackedClass#property} declared them.
 *
 * <pre>{@code
 * private static final class LineValues extends PropertyValues {
 *   private final int id;
 *   private final double price;
 *   private final Object tags;
 *
 *   LineValues(Object object) {
 *     Line line = (Line) object;
 *     id = line.id;
 *     price = line.price;
 *     tags = line.tags;
 *   }
 *
 *   public boolean matches(Object object) {
 *     Line line = (Line) object;
 *     return id == line.id && Double.compare(price, line.price) == 0 && tags == line.tags;
 *   }
 *
 *   public Object get(int property) {
 *     return switch (property) {
 *       case 0 -> id;
 *       case 1 -> price;
 *       case 2 -> tags;
 *       default -> super.get(property);
 *     };
 *   }
 *
 *   public void set(Object object, int property, Object value) throws Throwable {
 *     switch (property) {
 *       case 1 -> ((Line) object).price = (double) value;
 *       default -> super.set(object, property, value);
 *     }
 *   }
 *
 *   public Object create(Object[] arguments) {
 *     return new Line((int) arguments[0]);
 *   }
 * }
 * }</pre>
 */
public abstract class PropertyValues {
  /** For generated subclasses. */
  protected PropertyValues() {}

  /**
   * Whether each property of {@code object} is still {@code ==} to its value here. Floating-point
   * ones compare as their boxes do. Those that the class itself ignores are left out.
   */
  public abstract boolean matches(Object object) throws Throwable;

  /** Returns the value that a property had, in the box of its own type. */
  public @Nullable Object get(int property) {
    throw undeclared(property);
  }

  /** Assigns a property of {@code object} that is not {@link TrackedClass#FINAL}. */
  public void set(Object object, int property, @Nullable Object value) throws Throwable {
    throw undeclared(property);
  }

  /** Calls the constructor with the values that {@link TrackedClass#constructor} names. */
  public Object create(@Nullable Object[] arguments) throws Throwable {
    throw new IllegalStateException(getClass().getName() + " stands for an abstract class");
  }

  private IllegalArgumentException undeclared(int property) {
    return new IllegalArgumentException(
        getClass().getName() + " has no such property: " + property);
  }
}
