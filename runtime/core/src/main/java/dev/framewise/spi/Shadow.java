package dev.framewise.spi;

import org.jspecify.annotations.Nullable;

/**
 * Typed access to the members that one class declares, for one mounted object, with the snapshots
 * of its watched fields. A large class has several shadows, each for a part of its members. Slots
 * and methods have the numbers that the class's {@link Shape} gave them.
 *
 * <pre>{@code
 * public void scan(Capture capture) {
 *   if (lastCount != model.count) lastCount = capture.changed(COUNT, lastCount, model.count);
 * }
 * }</pre>
 */
public abstract class Shadow {
  /** For generated subclasses. */
  protected Shadow() {}

  /** Returns a new shadow of this class for {@code model}, with zeros and nulls as snapshots. */
  public abstract Shadow create(Object model);

  /**
   * Among shadows of this class, returns the index of the first from {@code from} on whose {@link
   * #scan} would report something, or else {@code end}. The loop is generated, so that an unchanged
   * object costs no virtual call.
   */
  public int findChanged(Shadow[] shadows, int from, int end) {
    return end;
  }

  /**
   * Reports each watched field that is not {@code ==} to its snapshot, and keeps the answer as the
   * snapshot. Floating-point fields compare as their boxes do. A field that holds a live value is
   * left out. Calls no method of the model.
   */
  public void scan(Capture capture) {}

  /** Puts the current value of a slot into {@code cell}; a computed slot calls its method. */
  public void read(int slot, Cell cell) throws Throwable {
    throw undeclared(slot);
  }

  /** Assigns a field that is not final, directly. */
  public void write(int slot, @Nullable Object value) throws Throwable {
    throw undeclared(slot);
  }

  /** Assigns a field through the model's own setter, and directly if it has none. */
  public void set(int slot, @Nullable Object value) throws Throwable {
    write(slot, value);
  }

  /** Copies a value with the method that the field's {@code copy} names. */
  public @Nullable Object copy(int slot, Object value) throws Throwable {
    throw undeclared(slot);
  }

  /** Calls the annotated methods that are due. Returns the result of a task, which comes alone. */
  public @Nullable Object call(Calls calls) throws Throwable {
    throw undeclared(calls.next());
  }

  private IllegalArgumentException undeclared(int number) {
    return new IllegalArgumentException(getClass().getName() + " has no such member: " + number);
  }
}
