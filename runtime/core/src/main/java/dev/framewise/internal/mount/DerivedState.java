package dev.framewise.internal.mount;

import dev.framewise.internal.plan.Slot;
import org.jspecify.annotations.Nullable;

/** The snapshots of a mount's paths and computed values, each at its {@link Slot#store}. */
public final class DerivedState {
  /** Stands for the evaluation on mounting, which is no turn in any capture. */
  public static final long ON_MOUNTING = -1;

  private static final int BITS = 0;
  private static final int EVALUATED_IN = 1;
  private static final int FLAGS = 2;
  private static final int STRIDE = 3;

  private static final long HAS_VALUE = 1;
  private static final long FAILING = 2;
  private static final long OWED = 4;

  /** One array, so that a turn loads little memory. */
  private final long[] numbers;

  private final @Nullable Object[] objects;

  DerivedState(int slots) {
    numbers = new long[slots * STRIDE];
    objects = new Object[slots];
  }

  public boolean hasValue(Slot slot) {
    return has(slot, HAS_VALUE);
  }

  public long bits(Slot slot) {
    return numbers[slot.store * STRIDE + BITS];
  }

  /** A snapshot, boxed. */
  public @Nullable Object kept(Slot slot) {
    return slot.primitive ? slot.box(bits(slot)) : objects[slot.store];
  }

  public void keepBits(Slot slot, long bits) {
    numbers[slot.store * STRIDE + BITS] = bits;
    set(slot, HAS_VALUE, true);
  }

  public void keep(Slot slot, @Nullable Object kept) {
    if (objects[slot.store] != kept) {
      objects[slot.store] = kept;
    }
    set(slot, HAS_VALUE, true);
  }

  /** The capture in which it was last evaluated. */
  public long evaluatedIn(Slot slot) {
    return numbers[slot.store * STRIDE + EVALUATED_IN];
  }

  /** Notes an evaluation, and says whether the one before it ended otherwise. */
  public boolean noteEvaluation(Slot slot, long capture, boolean failed) {
    boolean turned = failed != isFailing(slot);
    numbers[slot.store * STRIDE + EVALUATED_IN] = capture;
    set(slot, FAILING, failed);
    set(slot, OWED, false);
    return turned;
  }

  public boolean isFailing(Slot slot) {
    return has(slot, FAILING);
  }

  /** Whether a cycle has put off its evaluation. */
  public boolean isOwed(Slot slot) {
    return has(slot, OWED);
  }

  public void owe(Slot slot) {
    set(slot, OWED, true);
  }

  private boolean has(Slot slot, long flag) {
    return (numbers[slot.store * STRIDE + FLAGS] & flag) != 0;
  }

  private void set(Slot slot, long flag, boolean on) {
    int at = slot.store * STRIDE + FLAGS;
    numbers[at] = on ? numbers[at] | flag : numbers[at] & ~flag;
  }
}
