package dev.framewise.internal.frame;

import dev.framewise.internal.mount.Audience;
import dev.framewise.internal.mount.ChangeLog;
import dev.framewise.internal.mount.Edge;
import dev.framewise.internal.mount.IntList;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.MountTable;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.News;

/**
 * Carries changes to holders, giving each a turn in which it evaluates its derived values. Only in
 * a cycle does a change arrive at a mount that has had its turn, and that one gets another.
 */
final class Propagation {
  /** Bits of {@link #states}. A mount is stirred by any change in what it holds, at any depth. */
  private static final int ORDERED = 1;

  private static final int STIRRED = 2;
  private static final int HAS_STIRRED = 4;
  private static final int DEFERRED = 8;

  private final Services services;
  private final MountTable mounts;
  private final ChangeLog log;
  private final DerivedValues derived;
  private final EvaluationOrder order;

  /** The seeds; then the turns, to which late ones are added. */
  private final IntList turns;

  /** By id: what this capture knows of a mount, and where the log ended after its last turn. */
  private final IntList states;

  private final IntList lastTurns;

  Propagation(Services services, DerivedValues derived) {
    this.services = services;
    this.derived = derived;
    mounts = services.mounts();
    log = services.log();
    order = new EvaluationOrder(mounts);
    turns = mounts.newList();
    states = mounts.newList();
    lastTurns = mounts.newList();
  }

  /** Starts from a mount that has changed, or has a path that may have. */
  void seed(Mount mount) {
    if (mount.hasRelations() && (mount.firstEdge() != null || !mount.plan.derived.isEmpty())) {
      turns.add(mount.id());
    }
  }

  void run() {
    if (!turns.isEmpty()) {
      giveTurns();
    }
  }

  private void giveTurns() {
    derived.beginCapture();
    order.expand(turns, services.schedule().structureVersion());
    states.padTo(mounts.nextId());
    lastTurns.padTo(mounts.nextId());
    for (int i = 0; i < turns.size(); i++) {
      states.set(turns.get(i), ORDERED);
      lastTurns.set(turns.get(i), 0);
      mounts.get(turns.get(i)).setAwaitsTurn(true);
    }
    for (int i = 0; i < turns.size(); i++) {
      giveTurn(mounts.get(turns.get(i)));
    }
    while (!turns.isEmpty()) {
      states.set(turns.removeLast(), 0);
    }
  }

  /** Forgets a capture that was cut short. */
  void reset() {
    turns.clear();
    states.clear();
    order.reset();
  }

  private void giveTurn(Mount mount) {
    int id = mount.id();
    int lastTurn = lastTurns.get(id);
    mount.setAwaitsTurn(false);
    if (!mount.plan.derived.isEmpty()
        && !derived.update(mount, is(id, STIRRED), lastTurn, lastTurn == 0 && !is(id, DEFERRED))) {
      mark(id, DEFERRED);
      revisit(mount);
      return;
    }
    lastTurns.set(id, log.end());
    boolean hasNews = mount.newestEntry() != 0 && mount.newestEntry() >= lastTurn;
    if (hasNews) {
      services.schedule().addToThisPass(mount);
    }
    if (hasNews || (!is(id, HAS_STIRRED) && (is(id, STIRRED) || mount.isChanged()))) {
      mark(id, HAS_STIRRED);
      tellHolders(mount, Audience.of(log, mount, lastTurn));
    }
  }

  private void tellHolders(Mount mount, Audience audience) {
    for (Edge edge = mount.firstEdge(); edge != null; edge = edge.next()) {
      Mount holder = edge.holder;
      // One that is not in the order was mounted just now, by a computed method.
      if (edge.field == null || holder.id() >= states.size() || !is(holder.id(), ORDERED)) {
        continue;
      }
      if (edge.tie != Edge.Tie.READS) {
        mark(holder.id(), STIRRED);
        if (audience.includes(edge.field.slot)) {
          log.note(holder, edge.field.slot, News.CONTENTS);
        }
        // A parent that is not swept rereads its fields only if it follows a path into a child.
        if (edge.tie == Edge.Tie.OWNS ? holder.plan.probesChildren : audience != Audience.NOBODY) {
          services.schedule().noteWrite(holder);
        }
      }
      revisit(holder);
    }
  }

  private void revisit(Mount mount) {
    if (!mount.awaitsTurn()) {
      mount.setAwaitsTurn(true);
      turns.add(mount.id());
    }
  }

  private boolean is(int id, int bit) {
    return (states.get(id) & bit) != 0;
  }

  private void mark(int id, int bit) {
    states.set(id, states.get(id) | bit);
  }
}
