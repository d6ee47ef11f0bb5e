package dev.framewise.internal.debug;

import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Chain;
import dev.framewise.internal.link.Slot;
import dev.framewise.spi.Shape;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** After a frame, finds the values that differ from their snapshots. It moves no snapshot. */
public final class Verifier extends Chain.Scan {
  private final Graph graph;
  private @Nullable Mount mount;

  public Verifier(Graph graph) {
    this.graph = graph;
  }

  public void check() {
    for (Mount each : graph.mounts.all()) {
      boolean checkDue = !each.plan.sweep && graph.mounts.dirty.contains(each.id);
      if (checkDue || each.is(Mount.FRESH | Mount.ENLISTED)) {
        continue;
      }
      mount = each;
      if (!each.plan.sweep) {
        each.shadow.scan(this);
      }
      for (Slot slot : each.plan.derived) {
        if (slot.isComputed() || (!each.plan.sweep && !slot.has(Shape.PASSIVE))) {
          checkDerived(each, slot);
        }
      }
    }
  }

  private void checkDerived(Mount owner, Slot slot) {
    try {
      compare(slot, owner.links().kept(slot), graph.reader.live(owner, slot));
    } catch (Throwable failure) {
      graph.valueFailed(failure, owner, slot);
    }
  }

  @Override
  public long changed(int slot, long kept, long live) {
    missed(slot(slot));
    return kept;
  }

  @Override
  public @Nullable Object changed(int slot, @Nullable Object kept, @Nullable Object live) {
    try {
      compare(slot(slot), kept, live);
    } catch (Throwable failure) {
      graph.valueFailed(failure, Objects.requireNonNull(mount), slot(slot));
    }
    return kept;
  }

  private Slot slot(int number) {
    return Objects.requireNonNull(mount).plan.slots[firstSlot + number];
  }

  private void compare(Slot slot, @Nullable Object kept, @Nullable Object live) {
    if (!Objects.requireNonNull(mount).same(slot, kept, live)) {
      missed(slot);
    }
  }

  private void missed(Slot slot) {
    String problem =
        slot.isComputed()
            ? " is stale: its method now gives another value. Watch all that it reads and name it"
                + " in its paths, or call invalidate(); its type must compare by equals"
            : " was written where no frame looks, as its class has sweep = false."
                + " Write it through its observer's setter or update(), or call invalidate()";
    graph.report(
        new IllegalStateException(slot.label() + problem),
        Objects.requireNonNull(mount).model,
        slot.name);
  }
}
