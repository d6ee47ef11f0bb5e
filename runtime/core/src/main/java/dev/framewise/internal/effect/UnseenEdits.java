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
  private final Set<Mount> met = new HashSet<>();

  /** The observed mounts, kept between searches: they may be unmounted just before the holder. */
  private final List<Mount> observed = new ArrayList<>();

  /** For each of those, the edits that the last search found. */
  private final Map<Mount, Map<Slot, @Nullable Object>> edits = new HashMap<>();

  UnseenEdits(Graph graph, Mount holder) {
    this.graph = graph;
    this.holder = holder;
    met.add(holder);
  }

  /** Whether there are edits that an earlier call has not answered for. */
  boolean anyNew() {
    boolean any = false;
    meetModelsOf(holder);
    for (int i = 0; i < observed.size(); i++) {
      Mount mount = observed.get(i);
      Map<Slot, @Nullable Object> found =
          Differences.of(graph, mount, slot -> slot.publishes, true);
      any |= !found.equals(edits.getOrDefault(mount, Map.of()));
      edits.put(mount, found);
      meetModelsOf(mount);
    }
    return any;
  }

  private void meetModelsOf(Mount mount) {
    for (Slot slot : mount.plan.members) {
      try {
        if (slot.has(Shape.OBSERVED | Shape.ENVIRONMENT) && !slot.has(Shape.LIVE)) {
          for (Object model : Holding.objectsIn(slot, graph.reader.live(mount, slot))) {
            Mount held = graph.mounts.find(model);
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
}
