package dev.framewise.spi;

import org.jspecify.annotations.Nullable;

/**
 * Typed access to the members that one class declares, for one mounted object, with the snapshots
 * of its watched fields. A large class has several shadows, each for a part of its members. Slots
 * and methods have the numbers that the class's {@link Shape} gave them.
 *
 * <pre>{@code
 * public void scan(Capture capture) {
 *   if (count != model.count) count = capture.changed(0, count, model.count);
 * }
 * }</pre>
 */
public abstract class Shadow {
  /** For generated subclasses. */
  protected Shadow() {}

  /** Returns a new shadow of this class for {@code model}, with zeros and nulls as snapshots. */
  public abstract Shadow create(Object model);

  /**
   * Reports each watched field that is not {@code ==} to its snapshot, and keeps the answer as the
   * snapshot. Floating-point fields compare as their boxes do. A {@link Shape#LIVE} field is left
   * out. Calls no method of the model.
   */
  public void scan(Capture capture) {}

  /** Puts the current value of a slot into {@code cell}; a computed slot calls its method. */
  public void read(int slot, Cell cell) throws Throwable {
    throw undeclared(slot);
  }

  /** Assigns a non-final state, published or environment field directly. */
  public void write(int slot, @Nullable Object value) throws Throwable {
    throw undeclared(slot);
  }

  /** Assigns a field through the model's own setter, and directly if it has none. */
  public void set(int slot, @Nullable Object value) throws Throwable {
    write(slot, value);
  }

  /** Copies a value of a {@link Shape#COPIED} slot with the model's method. */
  public @Nullable Object copy(int slot, Object value) throws Throwable {
    throw undeclared(slot);
  }

  /**
   * Calls an annotated method, and returns its result if it is a task. A number that no method has
   * is ignored: it is that of a changed field without a handler.
   */
  public @Nullable Object call(int method, Arguments arguments) throws Throwable {
    return null;
  }

  private IllegalArgumentException undeclared(int number) {
    return new IllegalArgumentException(getClass().getName() + " has no such member: " + number);
  }
}
