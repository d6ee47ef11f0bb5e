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

  private boolean cyclic;

  EvaluationOrder(MountTable mounts) {
    this.mounts = mounts;
    finished = mounts.newList();
    stack = mounts.newList();
    path = mounts.newList();
    open = mounts.newList();
    cycles = mounts.newList();
  }

  /** Replaces the ids by those of all that they reach, in order, each of which awaits its turn. */
  void expand(IntList ids) {
    cycles.padTo(mounts.nextId());
    cyclic = false;
    walk(ids, false);
    if (cyclic) {
      for (int i = 0; i < ids.size(); i++) {
        mounts.get(ids.get(i)).setAwaitsTurn(false);
      }
      walk(ids, true);
    }
  }

  private void walk(IntList ids, boolean cutting) {
    stack.clear();
    path.clear();
    open.clear();
    finished.clear();
    stack.addAll(ids);
    while (!stack.isEmpty()) {
      int item = stack.removeLast();
      if (item < 0) {
        finish(~item, cutting);
      } else if (mounts.get(item).awaitsTurn()) {
        meet(item);
      } else {
        enter(mounts.get(item), cutting);
      }
    }
    ids.clear();
    while (!finished.isEmpty()) {
      ids.add(finished.removeLast());
    }
  }

  private void enter(Mount mount, boolean cutting) {
    int id = mount.id();
    mount.setAwaitsTurn(true);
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
