package dev.framewise.internal.tree;

import dev.framewise.internal.mount.Edge;
import dev.framewise.internal.mount.HeldField;
import dev.framewise.internal.mount.IdSet;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.mount.Services;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the mounts that nothing holds. An object stays while a path of edges leads back from it to
 * an open observer, so cycles go too; the search starts only where a hold was lost. Used once.
 */
final class Reachability {
  private final Services services;
  private final List<Mount> staying = new ArrayList<>();
  private final Set<Mount> held = new HashSet<>();

  /** Decides the fate of the loose mounts, and of all that those who leave held. */
  Reachability(Services services) {
    this.services = services;
    IdSet loose = services.schedule().loose;
    while (!loose.isEmpty()) {
      for (int id = loose.next(0); id >= 0; id = loose.next(id + 1)) {
        loose.remove(id);
        decide(services.mounts().get(id));
      }
    }
  }

  /** Those that have lost a hold, but have another. */
  List<Mount> staying() {
    return staying;
  }

  private void decide(Mount mount) {
    if (mount.isStaying()) {
      Collection<Mount> unheld =
          services.schedule().isClosing() ? List.of(mount) : searchHolders(mount);
      unheld.forEach(this::leave);
      if (unheld.isEmpty()) {
        staying.add(mount);
      }
    }
  }

  private void leave(Mount mount) {
    Schedule schedule = services.schedule();
    schedule.leaving.add(mount.id());
    mount.beginLeaving();
    if (mount.hasRelations()) {
      for (HeldField field : mount.fields()) {
        field.edges().forEach(edge -> schedule.recheck(edge.target));
      }
      mount.relations().scoped().forEach(edge -> schedule.recheck(edge.target));
      mount.children().forEach(schedule::recheck);
    }
  }

  /** Walks back from a mount, depth first. Returns all that it met if none of them is held. */
  private Collection<Mount> searchHolders(Mount start) {
    if (isHeld(start)) {
      return List.of();
    } else if (nextHold(start.firstEdge()) == null) {
      return List.of(start);
    }
    Set<Mount> met = new LinkedHashSet<>(List.of(start));
    ArrayDeque<Edge> path = new ArrayDeque<>();
    for (Edge edge = nextHold(start.firstEdge()); edge != null || !path.isEmpty(); ) {
      if (edge == null) {
        edge = nextHold(path.pop().next());
      } else if (isHeld(edge.holder)) {
        held.add(edge.target);
        path.forEach(step -> held.add(step.target));
        markDeadEnds(List.copyOf(met));
        return List.of();
      } else if (met.add(edge.holder)) {
        path.push(edge);
        edge = nextHold(edge.holder.firstEdge());
      } else {
        edge = nextHold(edge.next());
      }
    }
    return met;
  }

  private boolean isHeld(Mount mount) {
    return mount.holds() > 0 || (!held.isEmpty() && held.contains(mount));
  }

  private static @Nullable Edge nextHold(@Nullable Edge from) {
    Edge edge = from;
    while (edge != null && !edge.holds()) {
      edge = edge.next();
    }
    return edge;
  }

  /**
   * Marks the dead ends that led back into the held path, which later searches would walk again.
   */
  private void markDeadEnds(List<Mount> met) {
    for (int i = 1 - met.size(); i < met.size(); i++) { // Backwards, then forwards.
      Mount mount = met.get(Math.abs(i));
      for (Edge edge = mount.firstEdge();
          edge != null && !held.contains(mount);
          edge = edge.next()) {
        if (edge.holds() && held.contains(edge.holder)) {
          held.add(mount);
        }
      }
    }
  }
}
