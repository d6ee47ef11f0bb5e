package dev.framewise.internal.graph;

import dev.framewise.internal.graph.Edge.Tie;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Knows what keeps each object mounted. An object stays while a path of edges leads back from it to
 * an open observer, so cycles go too; the search starts only where a hold was lost.
 */
public final class Holds {
  private final Graph graph;
  private List<Mount> loosened = new ArrayList<>();
  private long stamp;

  Holds(Graph graph) {
    this.graph = graph;
  }

  /** Adds the hold of an observer whose scope is the loop or a scene. */
  public void hold(Mount mount) {
    if (mount.is(Mount.HELD)) {
      mount.links().moreHolds++;
    }
    mount.flags |= Mount.HELD;
  }

  public void release(Mount mount) {
    if (mount.links != null && mount.links.moreHolds > 0) {
      mount.links.moreHolds--;
    } else {
      mount.flags &= ~Mount.HELD;
      loosen(mount);
    }
  }

  /** How many observers of the loop or a scene hold the mount. */
  public static int count(Mount mount) {
    return !mount.is(Mount.HELD) ? 0 : mount.links == null ? 1 : 1 + mount.links.moreHolds;
  }

  /** Adds the hold of an observer whose scope is an observer of {@code holder}. */
  public Edge holdFor(Mount holder, Mount mount) {
    Edge edge = new Edge(Tie.SCOPES, holder, mount, null);
    Lifetime scope = Lifetime.of(graph, holder);
    if (scope.scoped == null) {
      scope.scoped = new LinkedHashSet<>();
    }
    scope.scoped.add(edge);
    if (holder.is(Mount.DOOMED)) {
      loosen(mount);
    }
    return edge;
  }

  public void cut(@Nullable Edge edge) {
    if (edge == null || !edge.cut() || edge.tie == Tie.READS) {
      return;
    }
    Lifetime scope = edge.holder.links().lifetime;
    if (scope != null && scope.scoped != null) {
      scope.scoped.remove(edge);
    }
    if (!edge.holder.is(Mount.DOOMED)) {
      loosen(edge.target);
    }
  }

  /** Has the next mounting step ask whether the mount stays, and under which parent. */
  void loosen(Mount mount) {
    if (!mount.is(Mount.DEAD | Mount.DOOMED)) {
      loosened.add(mount);
      mount.flags |= Mount.LOOSE;
      graph.busy = true;
    }
  }

  /** A stamp for {@link Marks#searched} that no mount has yet. */
  public long newSearch() {
    return ++stamp;
  }

  boolean isSettled() {
    return loosened.isEmpty();
  }

  /** Dooms and returns the mounts that nothing holds, and adds those that stay to a list. */
  List<Mount> collect(List<Mount> staying) {
    List<Mount> doomed = new ArrayList<>(loosened.size());
    long collection = newSearch();
    for (int i = 0; i < loosened.size(); i++) {
      Mount mount = loosened.get(i);
      if (!mount.is(Mount.DEAD | Mount.DOOMED | Mount.HELD)) {
        for (Mount unheld : search(mount, collection)) {
          doom(unheld);
          doomed.add(unheld);
        }
      }
      mount.flags &= ~Mount.LOOSE;
      if (!mount.is(Mount.DOOMED)) {
        staying.add(mount);
      }
    }
    loosened = new ArrayList<>();
    return doomed;
  }

  /** Has the next collection doom everything, for a loop that closes. */
  void releaseAll() {
    for (Mount mount : graph.mounts.all()) {
      mount.flags &= ~Mount.HELD;
      loosen(mount);
    }
  }

  /** Its edges hold nothing from now on, but carry changes until it has heard all. */
  void doom(Mount mount) {
    mount.flags |= Mount.DOOMED;
    Links links = mount.links;
    if (links == null) {
      return;
    }
    for (Holding holding : links.holdings) {
      for (Edge edge : holding.edges) {
        if (edge != null && edge.tie != Tie.READS) {
          loosen(edge.target);
        }
      }
    }
    if (links.lifetime != null && links.lifetime.scoped != null) {
      links.lifetime.scoped.forEach(edge -> loosen(edge.target));
    }
    for (Mount child = links.firstChild; child != null; child = child.links().nextSibling) {
      loosen(child);
    }
  }

  /** Whether it or an ancestor has lost a hold, and may go in the next mounting step. */
  public boolean mayBeLeaving(Mount mount) {
    for (Mount above = mount; above != null && !isSettled(); above = above.parent()) {
      if (above.is(Mount.HELD)) {
        return false;
      } else if (above.is(Mount.LOOSE)) {
        return true;
      }
    }
    return false;
  }

  /** Walks back from a mount, depth first. Returns all that it met if none of them is held. */
  private List<Mount> search(Mount start, long collection) {
    Links first = start.links;
    if (first == null || first.firstHold() == null) {
      return List.of(start);
    }
    long search = newSearch();
    List<Mount> met = new ArrayList<>();
    List<Mount> path = new ArrayList<>();
    for (Mount next = start; next != null || !path.isEmpty(); ) {
      if (next != null && next.links().marks().searched != search) {
        Links links = next.links();
        if (next.is(Mount.HELD) || links.marks().foundHeld == collection) {
          for (Mount held : path) {
            held.links().marks().foundHeld = collection;
            held.links().marks().cursor = null;
          }
          markHeld(met, collection);
          return List.of();
        }
        links.marks().searched = search;
        links.marks().cursor = links.firstHold();
        met.add(next);
        path.add(next);
      }
      Links top = path.get(path.size() - 1).links();
      Edge edge = top.marks().cursor;
      if (edge == null) {
        path.remove(path.size() - 1);
        next = null;
      } else {
        top.marks().cursor = edge.nextHold();
        next = edge.holder.is(Mount.DOOMED) ? null : edge.holder;
      }
    }
    return met;
  }

  /**
   * Marks the dead ends that led back into the held path, which later searches would walk again.
   */
  private static void markHeld(List<Mount> met, long collection) {
    for (int i = 1 - met.size(); i < met.size(); i++) { // Backwards, then forwards.
      Links links = met.get(Math.abs(i)).links();
      Edge edge = links.firstHold();
      while (edge != null && links.marks().foundHeld != collection) {
        if (edge.holder.links().marks().foundHeld == collection) {
          links.marks().foundHeld = collection;
        }
        edge = edge.nextHold();
      }
    }
  }
}
