package dev.framewise.internal.graph;

import dev.framewise.internal.declare.MethodDeclaration.Role;
import dev.framewise.internal.graph.Edge.Tie;
import dev.framewise.internal.link.Plan;
import dev.framewise.internal.link.Slot;
import dev.framewise.spi.Shape;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Mounts objects and all that they hold, depth first, on a stack of its own. */
public final class Mounter {
  private static final int MAX_CHAIN = 100_000;

  /** How many objects of a list are prefetched together. */
  private static final int AHEAD = 64;

  /** How far the fields of one mount have been followed. */
  private static final class Cursor {
    final Mount mount;

    /** Whether the mount is new, and gets its first snapshot once what it holds has theirs. */
    final boolean starting;

    /** How many observed models lead to it from where this walk began. */
    int chain;

    int field = -1;
    int object = Integer.MAX_VALUE;
    @Nullable Set<Object> refusedBefore;

    Cursor(Mount mount, boolean starting) {
      this.mount = mount;
      this.starting = starting;
    }
  }

  private final Graph graph;
  private int depth;

  Mounter(Graph graph) {
    this.graph = graph;
  }

  /** Mounts an object for an observer of {@code scope}, or throws and leaves it unmounted. */
  public void mount(Mount mount, Lifetime scope) throws Throwable {
    String objection = scope.mount == null ? null : graph.tree.objection(mount, scope.mount);
    if (objection != null) {
      throw new IllegalStateException(
          "Can't mount " + Plan.nameOf(mount.model.getClass()) + ": " + objection);
    }
    graph.environment.fill(mount, scope.mount, scope);
    graph.mounts.add(mount);
    if (scope != graph.root) {
      if (scope.residents == null) {
        scope.residents = new LinkedHashSet<>();
      }
      scope.residents.add(mount);
      mount.links().home = scope;
      graph.tree.goHome(mount);
    }
    complete(mount);
  }

  /** Puts an object under the parent in whose field it is, ahead of the next pass, or throws. */
  void adopt(Holding field, int index, Mount child) throws Throwable {
    boolean isNew = child.is(Mount.DEAD);
    field.addEarly(tie(field, child));
    child.links().position = field.positionOf(index);
    graph.touch(field.mount);
    graph.structure.changed();
    if (isNew) {
      complete(child);
    }
  }

  private void complete(Mount mount) {
    depth++;
    try {
      begin(mount);
      if (mount.is(Mount.STRUCTURAL)) {
        follow(new Cursor(mount, true));
      } else {
        finish(mount);
      }
    } finally {
      if (--depth == 0 && !graph.inPass) {
        graph.structure.placement.forgetAwaited();
      }
    }
  }

  /** Whether a hook is running for an object that is only half mounted. */
  public boolean isMounting() {
    return depth > 0;
  }

  /** Adds the edges that a mount's fields lack. */
  void fill(Mount mount) {
    follow(new Cursor(mount, false));
  }

  private void begin(Mount mount) {
    for (Slot field : mount.plan.structure) {
      if (field.has(Shape.ENVIRONMENT)) {
        graph.mounts.consumers.add(mount.id);
      }
    }
    if (mount.is(Mount.STRUCTURAL)) {
      graph.structure.placement.mounted(mount);
    }
    graph.lifecycle.unsettle(mount);
    graph.lifecycle.runHooks(mount, Role.ON_MOUNT);
  }

  private void finish(Mount mount) {
    if (mount.is(Mount.DEAD)) {
      return; // Its hook closed the loop.
    }
    if (graph.mounts.staleEnvironment.contains(mount.id)) {
      graph.environment.refresh(mount); // Something that it holds has adopted it.
    }
    graph.start(mount);
    if (mount.is(Mount.STRUCTURAL)) {
      (mount.plan.sweep ? graph.mounts.sweptStructure : graph.mounts.dirtyStructure).add(mount.id);
    }
    if (mount.plan.sweep) {
      mount.flags |= Mount.SWEPT;
      graph.mounts.swept.add(mount.id);

      if (mount.plan.hasPaths) {
        graph.mounts.examined.add(mount.id);
      }
    }
  }

  private void follow(Cursor first) {
    ArrayDeque<Cursor> stack = new ArrayDeque<>();
    stack.push(first);
    for (Cursor cursor = first; cursor != null; cursor = stack.peek()) {
      Holding[] holdings = cursor.mount.links().holdings;
      if (cursor.field >= 0 && cursor.object < holdings[cursor.field].objects.length) {
        Holding holding = holdings[cursor.field];
        if (cursor.object % AHEAD == AHEAD - 1) {
          lookAhead(holding, cursor.object);
        }
        Mount added = link(holding, cursor.object++, cursor);
        if (added != null) {
          begin(added);
          if (!added.is(Mount.STRUCTURAL)) {
            finish(added);
            continue;
          }
          Cursor next = new Cursor(added, true);
          next.chain = cursor.chain + (added.parent() == cursor.mount ? 0 : 1);
          stack.push(next);
        }
      } else if (cursor.field + 1 < holdings.length) {
        enter(holdings[++cursor.field], cursor);
      } else if (stack.pop().starting) {
        finish(cursor.mount);
      }
    }
  }

  private void lookAhead(Holding holding, int from) {
    for (int i = from; i < Math.min(from + AHEAD, holding.objects.length); i++) {
      if (holding.edges[i] == null) {
        graph.mounts.prefetch(holding.objects[i]);
      }
    }
  }

  private void enter(Holding holding, Cursor cursor) {
    if (cursor.starting && cursor.field == 0) {
      // All first, so that an observed model is known as the child that a later field makes it.
      for (Holding each : cursor.mount.links().holdings) {
        graph.structure.check(each);
        graph.structure.cover(each);
      }
    }
    cursor.object = holding.open ? 0 : Integer.MAX_VALUE;
    if (holding.open) {
      graph.mounts.reserve(holding.unheld());
      holding.open = false;
      cursor.refusedBefore = holding.refused;
      holding.refused = null;
      graph.structure.waiting.remove(holding);
    }
  }

  /** Gives one object of a field its edge. Returns its mount if that is new. */
  private @Nullable Mount link(Holding holding, int index, Cursor cursor) {
    Object object = holding.objects[index];
    Edge edge = holding.edges[index];
    Mount added = null;
    if (edge == null && object != null) {
      try {
        if (holding.slot.has(Shape.LIVE)) {
          holding.edges[index] = read(holding, object);
        } else if (Plan.isModel(object)) {
          Mount target = graph.mounts.find(object);
          if (target != null && target.is(Mount.DOOMED)) {
            refuse(holding, null);
            return null;
          }
          if (target == null) {
            target = graph.mounts.detached(object);
            added = target;
            if (!holding.slot.has(Shape.CHILD)) {
              prepareObserved(holding, target, cursor);
            }
          }
          edge = tie(holding, target);
          holding.edges[index] = edge;
          if (added != null && holding.mount.is(Mount.STARTED)) {
            // Its first snapshot hides any edit since the holder last looked at it.
            holding.signalledIn = graph.capture;
            graph.enlist(holding.mount, 0);
          }
          graph.structure.changed();
        }
      } catch (Throwable failure) {
        boolean mayPass = !holding.slot.has(Shape.CHILD) || graph.mounts.find(object) != null;
        if (cursor.refusedBefore == null && mayPass && !holding.endsChain) {
          // Try once more first. A field further on may mount an observed model as a child, with
          // the environment that it lacks; a hook may have just taken a child from this field.
          refuse(holding, null);
          graph.structure.changed();
        } else if (refuse(holding, object)
            && (cursor.refusedBefore == null || !cursor.refusedBefore.contains(object))) {
          graph.report(failure, holding.mount.model, holding.slot.name);
        }
        return null;
      }
    }
    if (edge != null && edge.tie == Tie.OWNS) {
      edge.target.links().position = holding.positionOf(index);
    }
    return added;
  }

  /** Has the field tried again after the next change, and says whether the object is new to it. */
  private boolean refuse(Holding holding, @Nullable Object object) {
    graph.structure.waiting.add(holding);
    if (holding.refused == null) {
      holding.refused = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    return object != null && holding.refused.add(object);
  }

  private @Nullable Edge read(Holding holding, Object liveValue) {
    Mount source = graph.facades.mountOf(liveValue);
    if (source == null) {
      graph.structure.poll(holding, true);
      return null;
    }
    Edge edge = new Edge(Tie.READS, holding.mount, source, holding);
    edge.member = graph.facades.memberOf(liveValue);
    return edge;
  }

  /** Mounts a newly observed model under its parent, if a child field is about to make it one. */
  private void prepareObserved(Holding holding, Mount target, Cursor cursor) throws Throwable {
    holding.endsChain |= cursor.chain >= MAX_CHAIN;
    if (holding.endsChain) {
      throw refusal(holding, target, "the chain of observed models would be over 100,000 long");
    }
    Placement.Seat seat = graph.structure.placement.awaiting(target.model);
    if (seat != null) {
      seat.field().edges[seat.index()] = tie(seat.field(), target);
      target.links().position = seat.field().positionOf(seat.index());
    }
  }

  private static IllegalStateException refusal(Holding holding, Mount target, String objection) {
    String type = Plan.nameOf(target.model.getClass());
    return new IllegalStateException(
        holding.slot.label() + " can't hold this " + type + ": " + objection);
  }

  private Edge tie(Holding holding, Mount target) throws Throwable {
    Mount holder = holding.mount;
    boolean child = holding.slot.has(Shape.CHILD);
    String objection = child ? objectionToChild(holder, target) : null;
    if (objection != null) {
      throw refusal(holding, target, objection);
    }
    if (target.is(Mount.DEAD)) {
      graph.environment.fill(target, child ? holder : null, null);
      graph.mounts.add(target);
    }
    if (child) {
      graph.tree.move(target, holder);
      graph.structure.cover(holding, target);
    } else if (!isObserved(target)) {
      Order.observed(target, holder);
    }
    return new Edge(child ? Tie.OWNS : Tie.OBSERVES, holder, target, holding);
  }

  private @Nullable String objectionToChild(Mount parent, Mount child) {
    Holding field = graph.structure.placement.fieldOf(child);
    if (field != null) {
      return "it is already a child in "
          + field.slot.label()
          + ", and a child has one place. To share a model, use @Observed";
    }
    if (!child.is(Mount.DEAD) && child.parent() != parent) {
      graph.tree.releaseAncestors(parent, child);
    }
    return graph.tree.objection(child, parent);
  }

  private static boolean isObserved(Mount mount) {
    Edge edge = mount.links().holders;
    while (edge != null && edge.tie != Tie.OBSERVES) {
      edge = edge.next;
    }
    return edge != null;
  }
}
