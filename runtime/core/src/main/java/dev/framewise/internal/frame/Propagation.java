package dev.framewise.internal.frame;

import dev.framewise.internal.graph.ChangeLog;
import dev.framewise.internal.graph.Edge;
import dev.framewise.internal.graph.Edge.Tie;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Holding;
import dev.framewise.internal.graph.IntList;
import dev.framewise.internal.graph.Links;
import dev.framewise.internal.graph.Marks;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Plan;
import dev.framewise.internal.link.Slot;
import dev.framewise.spi.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Carries changes to holders, each of which is evaluated after all that it holds. It first marks
 * who may be reached, then orders those by a depth-first walk, then evaluates them. Only in a cycle
 * does a change arrive at a mount that has had its turn, and that one gets another.
 */
final class Propagation {
  /** Bits of {@link Marks#walk}: one of its members may change; its holders may. */
  private static final int CHANGES = 1;

  private static final int PUBLISHES = 2;
  private static final int BOTH = CHANGES | PUBLISHES;

  /** Whether its change reaches one of its own descendants, once that is known. */
  private static final int FEEDS_DESCENDANT = 4;

  private static final int FEEDS_KNOWN = 64;
  private static final int ORDERED = 8;
  private static final int DEFERRED = 16;
  private static final int EVALUATED = 32;

  private final Graph graph;
  private final ChangeLog log;
  private final Derived derived;
  private final IntList reached = new IntList();
  private final IntList stack = new IntList();
  private final IntList fed = new IntList();
  private final IntList order = new IntList();

  Propagation(Graph graph, Derived derived) {
    this.graph = graph;
    this.log = graph.log;
    this.derived = derived;
  }

  void seed(Mount mount) {
    if (concernsNobody(mount)) {
      return;
    }
    boolean publishes = mount.plan.derivesPublished || hasPublished(mount, 0);
    reach(mount, publishes ? BOTH : mount.entries != 0 ? CHANGES : 0);
  }

  /** Whether it derives nothing, and nothing could hear of its change: a plain child, say. */
  private static boolean concernsNobody(Mount mount) {
    Links links = mount.links();
    if (mount.plan.derived.length > 0 || links.holders != null || links.readers != null) {
      return false;
    }
    for (Edge up = links.owner; up != null; up = up.holder.links().owner) {
      if (up.holder.plan.hasChildPaths || up.holder.plan.probesChildren) {
        return false;
      }
    }
    return true;
  }

  void run() {
    int seeds = reached.size;
    derived.newestComputed = 0;
    for (int i = 0; i < reached.size; i++) {
      reachOnFrom(mount(reached.items[i]));
    }
    for (int i = seeds - 1; i >= 0; i--) {
      walk(mount(reached.items[i]));
    }
    reached.size = 0;
    for (int i = order.size - 1; i >= 0; i--) {
      evaluate(mount(order.items[i]));
    }
    order.size = 0;
    // The walk is done with the stack, which now queues those whom a cycle reached late.
    for (int i = 0; i < stack.size; i++) {
      evaluate(mount(stack.items[i]));
    }
    stack.size = 0;
  }

  private void reachOnFrom(Mount mount) {
    Links links = mount.links();
    for (Edge edge = next(links, null); edge != null; edge = next(links, edge)) {
      if (edge.tie != Tie.OWNS) {
        reach(edge.holder, BOTH);

      } else {
        Mount ancestor = follow(edge, false);
        if (ancestor != null) {
          reach(ancestor, ancestor.plan.derivesPublished ? BOTH : 0);
        }
      }
    }
  }

  /**
   * The holder at the end of an edge. From a child that is the nearest ancestor with a path through
   * children or, for {@code ordering}, with a turn in this pass that can come after its children's.
   */
  private @Nullable Mount follow(Edge edge, boolean ordering) {
    for (Edge up = edge; up != null; up = up.holder.links().owner) {
      if (up.tie != Tie.OWNS
          || up.holder.plan.hasChildPaths
          || (ordering && followsChildren(up.holder))) {
        return up.holder;
      }
    }
    return null;
  }

  /** A parent computes after its children, unless they depend on it and it names none of them. */
  private boolean followsChildren(Mount parent) {
    Links links = parent.links();
    if (links.marks().reachedIn != graph.pass || !parent.plan.derivesPublished) {
      return false;
    }
    if ((links.marks().walk & FEEDS_KNOWN) == 0) {
      links.marks().walk |= FEEDS_KNOWN | (feedsDescendant(parent) ? FEEDS_DESCENDANT : 0);
    }
    return (links.marks().walk & FEEDS_DESCENDANT) == 0;
  }

  private boolean feedsDescendant(Mount parent) {
    long search = graph.holds.newSearch();
    fed.size = 0;
    fed.add(parent.id);
    for (int i = 0; i < fed.size; i++) {
      Links links = mount(fed.items[i]).links();
      for (Edge edge = next(links, null); edge != null; edge = next(links, edge)) {
        Mount holder = edge.holder;
        if (edge.tie != Tie.OWNS && holder != parent && holder.links().marks().searched != search) {
          if (parent.encloses(holder)) {
            return true;
          }
          holder.links().marks().searched = search;
          fed.add(holder.id);
        }
      }
    }
    return false;
  }

  private Mount mount(int id) {
    return graph.mounts.get(id);
  }

  private void reach(Mount mount, int bits) {
    Links links = mount.links();
    if (links.marks().reachedIn != graph.pass) {
      links.marks().reachedIn = graph.pass;
      links.marks().walk = bits;
      links.marks().waiting = true;
      links.marks().settledAt = 0;
      reached.add(mount.id);
    } else if ((links.marks().walk | bits) != links.marks().walk) {
      links.marks().walk |= bits;
      reached.add(mount.id);
    }
  }

  /** The edges that a change of this mount may travel: to its parent, readers and holders. */
  private static @Nullable Edge next(Links links, @Nullable Edge edge) {
    Edge next = edge == null ? links.owner : edge.next;
    if (next == null
        && (edge == null || edge.tie == Tie.OWNS)
        && (links.marks().walk & CHANGES) != 0) {
      next = links.readers;
    }
    if (next == null
        && (edge == null || edge.tie != Tie.OBSERVES)
        && (links.marks().walk & PUBLISHES) != 0) {
      next = links.holders;
    }
    while (next != null && next.tie == Tie.SCOPES) {
      next = next.next;
    }
    return next;
  }

  /** Adds to the order the mounts that a seed reaches, each after those that it reaches. */
  private void walk(Mount seed) {
    enter(seed);
    while (stack.size > 0) {
      Links links = mount(stack.items[stack.size - 1]).links();
      Edge edge = links.marks().cursor;
      if (edge == null) {
        order.add(stack.items[--stack.size]);
      } else {
        links.marks().cursor = next(links, edge);
        Mount holder = follow(edge, true);
        if (holder != null) {
          enter(holder);
        }
      }
    }
  }

  private void enter(Mount mount) {
    Links links = mount.links();
    if ((links.marks().walk & ORDERED) == 0) {
      links.marks().walk |= ORDERED;
      links.marks().cursor = next(links, null);
      stack.add(mount.id);
    }
  }

  private void evaluate(Mount mount) {
    Links links = mount.links();
    int since = links.marks().settledAt;
    boolean late = (links.marks().walk & EVALUATED) != 0;
    links.marks().waiting = false;
    for (Holding holding : links.holdings) {
      if (holding.signalledIn == graph.pass) {
        derived.logContents(mount, holding.slot);
      }
    }
    boolean mayDefer = (links.marks().walk & (DEFERRED | EVALUATED)) == 0;
    if (!derived.update(mount, late && derived.newestComputed >= since, mayDefer)) {
      links.marks().walk |= DEFERRED;
      revisit(mount);
      return;
    }
    links.marks().walk |= EVALUATED;
    links.marks().settledAt = log.end();
    if (mount.entries == 0 || mount.entries < since) {
      return;
    }
    graph.list(mount);
    boolean published = hasPublished(mount, since);
    mount.flags |= published ? Mount.PUBLISHED : 0;
    for (Edge edge = next(links, null); edge != null; edge = next(links, edge)) {
      if (edge.tie == Tie.OBSERVES && edge.holding != null) {
        if (!published) {
          break;
        }
        edge.holding.signalledIn = graph.pass;
      } else if (edge.tie == Tie.OWNS) {
        for (Edge up = edge; up != null; up = up.holder.links().owner) {
          if (up.holder.plan.probesChildren) {
            graph.touch(up.holder);
          }
        }
      }
      Mount holder = follow(edge, false);
      if (holder != null) {
        revisit(holder);
      }
    }
  }

  private void revisit(Mount mount) {
    Links links = mount.links();
    if (links.marks().reachedIn != graph.pass) { // A computed method has mounted it just now.
      return;
    }
    if (!links.marks().waiting) {
      links.marks().waiting = true;
      stack.add(mount.id);
    }
  }

  private boolean hasPublished(Mount mount, int since) {
    for (int entry = mount.entries; entry != 0 && entry >= since; entry = log.previous(entry)) {
      if (log.slot(mount, entry).publishes && !isPlainEnvironment(mount, entry)) {
        return true;
      }
    }
    return false;
  }

  /** An environment value that is no model is the object's own state. */
  private boolean isPlainEnvironment(Mount mount, int entry) {
    Slot slot = log.slot(mount, entry);
    return slot.has(Shape.ENVIRONMENT)
        && log.tag(entry) == slot.index
        && !Plan.isModel(log.value(mount, entry, 0))
        && !Plan.isModel(log.value(mount, entry, 1));
  }
}
