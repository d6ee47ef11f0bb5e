package dev.framewise.internal.debug;

import dev.framewise.internal.graph.Differences;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Slot;
import dev.framewise.spi.Shape;
import java.util.function.Predicate;

/** After a frame, reports the values that still differ from their snapshots. */
public final class Verifier {
  private Verifier() {}

  public static void check(Graph graph) {
    for (Mount mount : graph.mounts.all()) {
      boolean sweep = mount.plan.sweep;
      if (mount.is(Mount.FRESH | Mount.ENLISTED)
          || (!sweep && graph.mounts.dirty().contains(mount.id))) {
        continue;
      }
      Predicate<Slot> settled = slot -> slot.isComputed() || (!sweep && !slot.has(Shape.PASSIVE));
      for (Slot slot : Differences.of(graph, mount, settled, false).keySet()) {
        graph.report(new IllegalStateException(problemOf(slot)), mount.model, slot.name);
      }
    }
  }

  private static String problemOf(Slot slot) {
    return slot.label()
        + (slot.isComputed()
            ? " is stale: its method now gives another value. Watch all that it reads and name it"
                + " in its paths, or call invalidate(); its type must compare by equals"
            : " was written where no frame looks, as its class has sweep = false."
                + " Write it through its observer's setter or update(), or call invalidate()");
  }
}
