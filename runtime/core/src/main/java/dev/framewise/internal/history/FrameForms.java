package dev.framewise.internal.history;

import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.plan.Part;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.ValuePolicy;
import dev.framewise.spi.Capture;
import org.jspecify.annotations.Nullable;

/**
 * The records that frames have kept of a mount's fields. It gets them by a scan that moves none.
 */
final class FrameForms extends Capture {
  private final @Nullable Object[] bySlot;
  private int firstSlot;

  FrameForms(Mount mount) {
    bySlot = new Object[mount.plan.slots.size()];
    for (Part part : mount.plan.parts) {
      firstSlot = part.firstSlot;
      mount.shadow(part.index).scan(this);
    }
  }

  /** Returns null if the frames keep the field's value as it is, or have not seen it. */
  @Nullable Object of(Slot field) {
    return bySlot[field.index];
  }

  @Override
  public long changed(int slot, long kept, long live) {
    return kept;
  }

  @Override
  public @Nullable Object changed(int slot, @Nullable Object kept, @Nullable Object live) {
    bySlot[firstSlot + slot] = ValuePolicy.isRecord(kept) ? kept : null;
    return kept;
  }
}
