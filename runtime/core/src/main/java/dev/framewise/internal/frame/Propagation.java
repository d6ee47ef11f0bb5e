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
 * Carries changes to holders, each of which is evaluated after all that it holds. A depth-first
 * walk orders those whom a change may reach. Only in a cycle does a change arrive at a mount that
 * has had its turn, and that one gets another.
 */
final class Propagation {
  /** Bits of {@link Marks#walk}. */
  private static final int ORDERED = 1;

  private static final int DEFERRED = 2;
  private static final int EVALUATED = 4;
  private static final int HAS_STIRRED = 8;
  private static final int OPEN = 16;

  private final Graph graph;
  private final ChangeLog log;
  private final Derived derived;
  private final IntList seeds = new IntList();
  private final IntList stack = new IntList();
  private final IntList order = new IntList();
  private final IntList open = new IntList();
  private boolean cyclic;

  Propagation(Graph graph, Derived derived) {
    this.graph = graph;
    this.log = graph.log;
    this.derived = derived;
  }

  void seed(Mount mount) {
    if (mount.links != null) {

      seeds.add(mount.id);
    }
  }

  void run() {
    derived.newestComputed = 0;
    cyclic = false;
    walk(false);
    if (cyclic) {
      // A child that observes its ancestor expects that one's values, so such a cycle is cut at the
      // child.
      for (int i = 0; i < order.size; i++) {
        mount(order.items[i]).links().marks().walk = 0;
      }
      seeds.size = 0;
      for (int i = order.size - 1; i >= 0; i--) {
        seeds.add(order.items[i]);
      }
      order.size = 0;
      walk(true);
    }
    seeds.size = 0;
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

  private Mount mount(int id) {
    return graph.mounts.get(id);
  }

  private Marks reach(Mount mount) {
    Marks marks = mount.links().marks();
    if (marks.reachedIn != graph.capture) {
      marks.reachedIn = graph.capture;
      marks.walk = 0;
      marks.settledAt = 0;
    }
    return marks;
  }

  /** The edges that a change of this mount may travel: to its parent, readers and holders. */
  private static @Nullable Edge next(Links links, @Nullable Edge edge) {
    Edge next = edge == null ? links.owner : edge.next;
    if (next == null && (edge == null || edge.tie == Tie.OWNS)) {
      next = links.readers;
    }
    if (next == null && (edge == null || edge.tie != Tie.OBSERVES)) {
      next = links.holders;
    }
    while (next != null && next.tie == Tie.SCOPES) {
      next = next.next;
    }
    return next;
  }

  /** Adds to the order the mounts that the seeds reach, each after those that it reaches. */
  private void walk(boolean cutting) {
    for (int i = seeds.size - 1; i >= 0; i--) {
      enter(mount(seeds.items[i]), cutting);
      while (stack.size > 0) {
        Mount top = mount(stack.items[stack.size - 1]);
        Marks marks = top.links().marks();
        Edge edge = marks.cursor;
        if (edge == null) {
          order.add(stack.items[--stack.size]);
          if (!cutting) {
            leave(top, marks);
          }
          continue;
        }
        Marks holder = reach(edge.holder);
        if ((cutting && edge.tie == Tie.OWNS && holder.cycle == marks.cycle)
            || !enter(edge.holder, cutting)) {
          marks.cursor = next(top.links(), edge);
          if ((holder.walk & OPEN) != 0) {
            cyclic = true;
            marks.cycle = Math.min(marks.cycle, holder.cycle);
          }
        }
      }
    }
  }

  private void leave(Mount mount, Marks marks) {
    if (open.items[marks.cycle] == mount.id) {
      for (int start = marks.cycle; open.size > start; ) {
        Marks member = mount(open.items[--open.size]).links().marks();
        member.walk &= ~OPEN;
        member.cycle = -order.size;
      }
    }
  }

  private boolean enter(Mount mount, boolean cutting) {
    Marks marks = reach(mount);
    if ((marks.walk & ORDERED) != 0) {
      return false;
    }
    marks.walk |= ORDERED;
    marks.waiting = true;
    marks.cursor = next(mount.links(), null);
    stack.add(mount.id);
    if (!cutting) {
      marks.walk |= OPEN;
      marks.cycle = open.size;
      open.add(mount.id);
    }
    return true;
  }

  private void evaluate(Mount mount) {
    Links links = mount.links();
    Marks marks = links.marks();
    int since = marks.settledAt;
    boolean late = (marks.walk & EVALUATED) != 0;
    marks.waiting = false;
    for (Holding holding : links.holdings) {
      if (holding.signalledIn == graph.capture) {
        derived.logContents(mount, holding.slot);
      }
    }
    boolean mayDefer = (marks.walk & (DEFERRED | EVALUATED)) == 0;
    if (!derived.update(mount, late && derived.newestComputed >= since, mayDefer)) {
      marks.walk |= DEFERRED;
      revisit(mount);
      return;
    }
    marks.walk |= EVALUATED;
    marks.settledAt = log.end();
    boolean changed = mount.entries != 0 && mount.entries >= since;
    boolean stirs = marks.stirredIn == graph.capture || mount.is(Mount.FORCED);
    if (changed) {
      graph.list(mount);
    }
    if (changed || (stirs && (marks.walk & HAS_STIRRED) == 0)) {
      marks.walk |= HAS_STIRRED;
      tellHolders(mount, since);
    }
  }

  private void tellHolders(Mount mount, int since) {
    boolean toObservers = false;
    boolean toParent = false;
    for (int entry = mount.entries; entry != 0 && entry >= since; entry = log.previous(entry)) {
      Slot slot = log.slot(mount, entry);
      toObservers |= slot.publishes && !isPlainEnvironment(mount, entry);
      toParent |= slot.publishes && !slot.has(Shape.ENVIRONMENT);
    }
    mount.flags |= (toObservers ? Mount.PUBLISHED : 0) | (toParent ? Mount.PUBLISHED_TO_PARENT : 0);
    Links links = mount.links();
    for (Edge edge = next(links, null); edge != null; edge = next(links, edge)) {
      Mount holder = edge.holder;
      if (edge.tie != Tie.READS && edge.holding != null) {
        holder.links().marks().stirredIn = graph.capture;
        if (edge.tie == Tie.OWNS ? toParent : toObservers) {
          edge.holding.signalledIn = graph.capture;
        }
      }
      // A parent that is not swept rereads its fields only if a path of its own leads to a child.
      if (edge.tie == Tie.OWNS ? holder.plan.probesChildren : toObservers) {
        graph.touch(holder);
      }
      revisit(holder);
    }
  }

  private void revisit(Mount mount) {
    Marks marks = mount.links().marks();
    // One that the walk has not reached was mounted just now, by a computed method.
    if (marks.reachedIn == graph.capture && !marks.waiting) {
      marks.waiting = true;
      stack.add(mount.id);
    }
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
