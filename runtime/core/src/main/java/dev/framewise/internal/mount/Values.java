package dev.framewise.internal.mount;

import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.ValuePolicy;
import org.jspecify.annotations.Nullable;

/**
 * Keeps and compares the values of a mount's slots, as {@link ValuePolicy} says. All of this runs
 * users' code, and throws what that does.
 */
public final class Values {
  private Values() {}

  /**
   * Returns the kept form of a live value, which is {@code earlier} if that holds the same objects.
   */
  public static @Nullable Object keep(
      Mount mount, Slot slot, @Nullable Object earlier, @Nullable Object live) {
    ValueSource.Member shown = shownBy(mount, slot);
    return shown == null
        ? slot.policy.keep(earlier, live, mount.model)
        : keep(shown.mount(), shown.slot(), earlier, live);
  }

  /** Compares two kept forms. */
  public static boolean same(
      Mount mount, Slot slot, @Nullable Object kept, @Nullable Object other) {
    ValueSource.Member shown = shownBy(mount, slot);
    Slot as = shown == null ? slot : shown.slot();
    return kept == other || (!holdsModel(as, other) && as.policy.same(kept, other));
  }

  /** Compares a kept form with a live value. */
  public static boolean matches(
      Mount mount, Slot slot, @Nullable Object kept, @Nullable Object live) {
    return same(mount, slot, kept, keep(mount, slot, kept, live));
  }

  /** An observed live value of a member compares and copies as that member does. */
  private static ValueSource.@Nullable Member shownBy(Mount mount, Slot slot) {
    return slot.live && mount.isMounted()
        ? mount.fields()[mount.plan.structure.indexOf(slot)].shownMember()
        : null;
  }

  private static boolean holdsModel(Slot slot, @Nullable Object value) {
    return slot.environment && Plan.isModel(value);
  }
}
