package dev.framewise.internal.frame;

import dev.framewise.internal.mount.Edge;
import dev.framewise.internal.mount.IntList;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.MountTable;

/**
 * Orders the mounts that a change may reach, so that each has its turn after all that it holds.
 * That is the reverse of the order in which a depth-first walk towards the holders finishes them.
 *
 * <p>A child that observes an ancestor makes a cycle, and expects the ancestor's values. So the
 * walk finds the cycles, as Tarjan's does, and if there are any, a second walk leaves out the edges
 * from child to parent that lie on them.
 */
final class EvaluationOrder {
  private final MountTable mounts;
  private final IntList finished;

  /** Ids to enter, and the complements of ids to finish. */
  private final IntList stack;

  /**
   * The mounts that have been entered and not finished, and those whose cycle is not yet closed.
   */
  private final IntList path;

  private final IntList open;

  /**
   * By id: the lowest place in {@link #open} that it leads to; then a negative name of its cycle.
   */
  private final IntList cycles;

  /** By id: whether the present walk has entered it. */
  private final IntList entered;

  private boolean cyclic;

  /** The seeds that {@link #finished} is of. As a rule the next capture has the same. */
  private final IntList seeds;

  private long structureVersion;

  EvaluationOrder(MountTable mounts) {
    seeds = mounts.newList();
    this.mounts = mounts;
    finished = mounts.newList();
    stack = mounts.newList();
    path = mounts.newList();
    open = mounts.newList();
    cycles = mounts.newList();
    entered = mounts.newList();
  }

  /** Replaces the ids by those of all that they reach, in order. */
  void expand(IntList ids, long version) {
    if (version != structureVersion || !ids.hasItemsOf(seeds)) {
      structureVersion = -1; // Until the walks are done.
      seeds.clear();
      seeds.addAll(ids);
      cycles.padTo(mounts.nextId());
      cyclic = false;
      walk(ids, false);
      if (cyclic) {
        walk(inOrder(ids), true);
      }
      structureVersion = version;
    }
    inOrder(ids);
  }

  /** Forgets a walk that was cut short. */
  void reset() {
    entered.clear();
  }

  private IntList inOrder(IntList result) {
    result.clear();
    for (int i = finished.size() - 1; i >= 0; i--) {
      result.add(finished.get(i));
    }
    return result;
  }

  private void walk(IntList ids, boolean cutting) {
    stack.clear();
    path.clear();
    open.clear();
    finished.clear();
    entered.padTo(mounts.nextId());
    stack.addAll(ids);
    while (!stack.isEmpty()) {
      int item = stack.removeLast();
      if (item < 0) {
        finish(~item, cutting);
      } else if (entered.get(item) != 0) {
        meet(item);
      } else {
        enter(mounts.get(item), cutting);
      }
    }
    for (int i = 0; i < finished.size(); i++) {
      entered.set(finished.get(i), 0);
    }
  }

  private void enter(Mount mount, boolean cutting) {
    int id = mount.id();
    entered.set(id, 1);
    stack.add(~id);
    if (!cutting) {
      cycles.set(id, open.size());
      open.add(id);
      path.add(id);
    }
    for (Edge edge = mount.firstEdge(); edge != null; edge = edge.next()) {
      boolean cut =
          cutting && edge.tie == Edge.Tie.OWNS && cycles.get(edge.holder.id()) == cycles.get(id);
      if (edge.tie != Edge.Tie.SCOPES && !cut) {
        stack.add(edge.holder.id());
      }
    }
  }

  private void meet(int id) {
    if (cycles.get(id) >= 0) {
      cyclic = true;
      cycles.set(path.last(), Math.min(cycles.get(path.last()), cycles.get(id)));
    }
  }

  private void finish(int id, boolean cutting) {
    finished.add(id);
    if (!cutting) {
      path.removeLast();
      int lowest = cycles.get(id);
      while (open.size() > lowest && open.get(lowest) == id) {
        cycles.set(open.removeLast(), ~id);
      }
      meet(id);
    }
  }
}
