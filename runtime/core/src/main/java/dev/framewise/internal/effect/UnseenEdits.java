package dev.framewise.internal.effect;

import dev.framewise.internal.graph.Differences;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Holding;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Slot;
import dev.framewise.spi.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the edits that no pass has captured in the models that a mount observes, at any depth. It
 * moves no snapshot, so the models' other holders still hear of them.
 */
final class UnseenEdits {
  private final Graph graph;
  private final Mount holder;

  /** For each observed mount, the edits that the last search found. */
  private final Map<Mount, Map<Slot, @Nullable Object>> edits = new HashMap<>();

  UnseenEdits(Graph graph, Mount holder) {
    this.graph = graph;
    this.holder = holder;
  }

  /** Whether there are edits that an earlier call has not answered for. */
  boolean anyNew() {
    boolean any = false;
    List<Mount> mounts = new ArrayList<>(List.of(holder));
    Set<Mount> met = new HashSet<>(mounts);
    for (int i = 0; i < mounts.size(); i++) {
      Mount mount = mounts.get(i);
      any |= mount != holder && hasNewEdits(mount);
      for (Slot slot : mount.plan.members) {
        try {
          if (slot.has(Shape.OBSERVED | Shape.ENVIRONMENT) && !slot.has(Shape.LIVE)) {
            for (Object model : Holding.objectsIn(slot, graph.reader.live(mount, slot))) {
              Mount held = graph.mounts.find(model);
              if (held != null && met.add(held)) {
                mounts.add(held);
              }
            }
          }
        } catch (Throwable failure) {
          graph.valueFailed(failure, mount, slot);
        }
      }
    }
    return any;
  }

  private boolean hasNewEdits(Mount mount) {
    Map<Slot, @Nullable Object> found = Differences.of(graph, mount, slot -> slot.publishes, true);
    Map<Slot, @Nullable Object> earlier = edits.getOrDefault(mount, Map.of());
    edits.put(mount, found);
    boolean same = found.keySet().equals(earlier.keySet());
    for (Slot slot : found.keySet()) {
      try {
        same = same && mount.same(slot, earlier.get(slot), found.get(slot));
      } catch (Throwable failure) {
        graph.valueFailed(failure, mount, slot);
      }
    }
    return !same;
  }
}
