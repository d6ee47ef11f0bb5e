package dev.framewise.internal.effect;

import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Holding;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Chain;
import dev.framewise.internal.link.Slot;
import dev.framewise.spi.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the edits that no pass has captured in the models that a mount observes, at any depth. It
 * moves no snapshot, so the models' other holders still hear of them.
 */
final class UnseenEdits extends Chain.Scan {
  private final Graph graph;
  private final Mount holder;
  private final Set<Mount> met = new HashSet<>();

  /** The observed mounts, kept between searches: they may be unmounted just before the holder. */
  private final List<Mount> observed = new ArrayList<>();

  /** Each edited slot and its value, as the last search found them. */
  private List<@Nullable Object> edits = new ArrayList<>();

  private Mount mount;

  UnseenEdits(Graph graph, Mount holder) {
    this.graph = graph;
    this.holder = holder;
    this.mount = holder;
    met.add(holder);
  }

  /** Whether there are edits that an earlier call has not answered for. */
  boolean anyNew() {
    List<@Nullable Object> earlier = edits;
    edits = new ArrayList<>();
    mount = holder;
    visit(false);
    for (int i = 0; i < observed.size(); i++) {
      mount = observed.get(i);
      mount.shadow.scan(this);
      visit(true);
    }
    return !edits.equals(earlier);
  }

  private void visit(boolean withDerived) {
    for (Slot slot : mount.plan.members) {
      try {
        if (withDerived && slot.store >= 0) {
          compare(slot, mount.links().kept(slot), graph.reader.fresh(mount, slot));
        }
        if (slot.has(Shape.OBSERVED | Shape.ENVIRONMENT) && !slot.has(Shape.LIVE)) {
          for (Object model : Holding.objectsIn(slot, graph.reader.live(mount, slot))) {
            Mount held = model == null ? null : graph.mounts.find(model);
            if (held != null && met.add(held)) {
              observed.add(held);
            }
          }
        }
      } catch (Throwable failure) {
        graph.valueFailed(failure, mount, slot);
      }
    }
  }

  @Override
  public long changed(int slot, long kept, long live) {
    changed(slot, (Object) kept, (Object) live);
    return kept;
  }

  @Override
  public @Nullable Object changed(int slot, @Nullable Object kept, @Nullable Object live) {
    compare(mount.plan.slots[firstSlot + slot], kept, live);
    return kept;
  }

  private void compare(Slot slot, @Nullable Object kept, @Nullable Object live) {
    try {
      if (slot.publishes && !mount.same(slot, kept, live)) {
        edits.add(slot);
        edits.add(slot.primitive ? live : mount.copy(slot, live));
      }
    } catch (Throwable failure) {
      graph.valueFailed(failure, mount, slot);
    }
  }
}
