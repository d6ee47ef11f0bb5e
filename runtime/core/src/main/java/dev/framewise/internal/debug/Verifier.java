package dev.framewise.internal.debug;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.Values;
import dev.framewise.internal.plan.Part;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import dev.framewise.spi.Capture;
import org.jspecify.annotations.Nullable;

/** After a frame, reports the values that still differ from their snapshots, and moves none. */
public final class Verifier extends Capture {
  private final Services services;
  private final Mount mount;
  private final Part part;

  private Verifier(Services services, Mount mount, Part part) {
    this.services = services;
    this.mount = mount;
    this.part = part;
  }

  public static void check(Services services) {
    for (Mount mount : services.mounts().all()) {
      if (!mount.isFresh() && !services.schedule().dirty.contains(mount.id())) {
        for (Part part : mount.plan.parts) {
          new Verifier(services, mount, part).checkPart();
        }
      }
    }
  }

  private void checkPart() {
    mount.plan.members.stream()
        .filter(slot -> slot.part == part.index && slot.isValueField() && !slot.primitive)
        .forEach(this::audit);
    if (!mount.plan.sweep) {
      mount.shadow(part.index).scan(this);
    }
    for (Plan.Derived derived : mount.plan.derived) {
      Slot slot = derived.slot();
      if (slot.part == part.index && (slot.computed || (!mount.plan.sweep && !slot.passive))) {
        try {
          compare(
              slot, mount.relations().derived().kept(slot), services.reader().live(mount, slot));
        } catch (Throwable failure) {
          services.calls().valueFailed(failure, mount, slot);
        }
      }
    }
  }

  @Override
  public long changed(int number, long kept, long live) {
    report(mount.plan.slots.get(part.firstSlot + number));
    return kept;
  }

  @Override
  public @Nullable Object changed(int number, @Nullable Object kept, @Nullable Object live) {
    Slot slot = mount.plan.slots.get(part.firstSlot + number);
    try {
      compare(slot, kept, live);
    } catch (Throwable failure) {
      services.calls().valueFailed(failure, mount, slot);
    }
    return kept;
  }

  private void audit(Slot field) {
    try {
      for (Throwable problem :
          requireNonNull(services.copies().audit())
              .check(field.policy, services.reader().kept(mount, field, null))) {
        services.calls().report(problem, mount, field.name);
      }
    } catch (Throwable failure) {
      services.calls().valueFailed(failure, mount, field);
    }
  }

  private void compare(Slot slot, @Nullable Object kept, @Nullable Object live) {
    if (!Values.matches(mount, slot, kept, live)) {
      report(slot);
    }
  }

  private void report(Slot slot) {
    String problem =
        slot.computed
            ? " is stale: its method now gives another value. Watch all that it reads and name it in its paths, or call invalidate(); its type must compare by equals"
            : " was written where no frame looks, as its class has sweep = false. Write it through its observer's setter or update(), or call invalidate()";
    services.calls().report(new IllegalStateException(slot.label() + problem), mount, slot.name);
  }
}
