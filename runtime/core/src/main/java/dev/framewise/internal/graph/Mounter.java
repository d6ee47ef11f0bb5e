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
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Mounts objects and all that they hold, depth first, on a stack of its own. */
public final class Mounter {
  private static final int MAX_CHAIN = 100_000;

  /** How far the fields of one mount have been followed. */
  private static final class Cursor {
    final Mount mount;

    /** Whether the mount is new, and gets its first snapshot once what it holds has theirs. */
    final boolean starting;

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

  /** Whether the object is mounted but being unmounted, so that it can't be held just now. */
  public static boolean isLeaving(Mount mount) {
    return mount.is(Mount.DOOMED);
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
    depth++;
    try {
      begin(mount);
      if (mount.is(Mount.STRUCTURAL)) {
        follow(new Cursor(mount, true));
      } else {
        finish(mount);
      }
    } finally {
      depth--;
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
    graph.lifecycle.unsettle(mount);
    graph.lifecycle.runHooks(mount, Role.ON_MOUNT);
  }

  private void finish(Mount mount) {
    if (mount.is(Mount.DEAD)) {
      return; // Its hook closed the loop.
    }
    graph.start(mount);
    if (mount.is(Mount.STRUCTURAL)) {
      (mount.plan.sweep ? graph.mounts.sweptStructure : graph.mounts.dirtyStructure).add(mount.id);
    }
    if (mount.plan.sweep) {
      mount.flags |= Mount.SWEPT;
      graph.mounts.swept.add(mount.id);
    }
  }

  private void follow(Cursor first) {
    ArrayDeque<Cursor> stack = new ArrayDeque<>();
    stack.push(first);
    for (Cursor cursor = first; cursor != null; cursor = stack.peek()) {
      Holding[] holdings = cursor.mount.links().holdings;
      if (cursor.field >= 0 && cursor.object < holdings[cursor.field].objects.length) {
        Mount added = link(holdings[cursor.field], cursor.object++, cursor);
        if (added != null) {
          begin(added);
          stack.push(new Cursor(added, true));
        }
      } else if (cursor.field + 1 < holdings.length) {
        enter(holdings[++cursor.field], cursor);
      } else if (stack.pop().starting) {
        finish(cursor.mount);
      }
    }
  }

  private void enter(Holding holding, Cursor cursor) {
    if (cursor.starting) {
      graph.structure.check(holding);
      graph.structure.cover(holding);
    }
    cursor.object = holding.open ? 0 : Integer.MAX_VALUE;
    if (holding.open) {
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
          if (target != null && isLeaving(target)) {
            refuse(holding, null);
            return null;
          }
          if (target == null) {
            target = graph.mounts.detached(object);
            added = target;
          }
          edge = tie(holding, target);
          holding.edges[index] = edge;
          graph.structure.changed();
        }
      } catch (Throwable failure) {
        if (refuse(holding, object)
            && (cursor.refusedBefore == null || !cursor.refusedBefore.contains(object))) {
          graph.report(failure, holding.mount.model, holding.slot.name);
        }
        return null;
      }
    }
    if (edge != null && edge.tie == Tie.OWNS) {
      edge.target.links().position = (long) holding.slot.index << 32 | index;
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
    return new Edge(Tie.READS, holding.mount, source, holding);
  }

  private Edge tie(Holding holding, Mount target) throws Throwable {
    Mount holder = holding.mount;
    boolean child = holding.slot.has(Shape.CHILD);
    String objection = child ? objectionToChild(holder, target) : null;
    int chain = holder.links().chain + (child ? 0 : 1);
    if (target.is(Mount.DEAD) && chain > MAX_CHAIN) {
      objection = "the chain of observed models would be over 100,000 long";
    }
    if (objection != null) {
      throw new IllegalStateException(
          holding.slot.label()
              + " can't hold this "
              + Plan.nameOf(target.model.getClass())
              + ": "
              + objection);
    }
    if (target.is(Mount.DEAD)) {
      graph.environment.fill(target, child ? holder : null, null);
      graph.mounts.add(target);
      target.links().chain = chain;
    }
    if (child) {
      dropRecentHold(holder, target);
      graph.tree.move(target, holder);
      graph.structure.cover(holding, target);
    } else if (!isObserved(target)) {
      Order.observed(target, holder);
    }
    return new Edge(child ? Tie.OWNS : Tie.OBSERVES, holder, target, holding);
  }

  private @Nullable String objectionToChild(Mount parent, Mount child) {
    Holding field = fieldOf(child);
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

  /** The child field that the object is in now, though no pass may have seen it leave one. */
  public @Nullable Holding fieldOf(Mount child) {
    Edge owner = child.links == null ? null : child.links.owner;
    Holding field = owner == null ? null : owner.holding;
    if (field == null || isStillAt(field, child)) {
      return field;
    }
    graph.structure.check(field);
    graph.mounts.dirtyStructure.add(field.mount.id);
    graph.touch(field.mount);
    if (child.links().owner != null) {
      return field;
    }
    for (Object object : field.objects) {
      if (object == child.model) {
        return field;
      }
    }
    return null;
  }

  /** A quick look at the place where the child was, which spares most callers the whole list. */
  private boolean isStillAt(Holding field, Mount child) {
    try {
      Object value = graph.reader.raw(field.mount, field.slot);
      int index = (int) child.links().position;
      return (value instanceof List<?> list && field.slot.has(Shape.MANY))
          ? index < list.size() && list.get(index) == child.model
          : value == child.model;
    } catch (Throwable failure) {
      graph.valueFailed(failure, field.mount, field.slot);
      return true;
    }
  }

  /** A parent that put an object in its field and then called {@code of} means to own it once. */
  private void dropRecentHold(Mount parent, Mount child) {
    for (Edge edge = child.links().holders, next; edge != null; edge = next) {
      next = edge.next;
      if (edge.tie == Tie.SCOPES
          && edge.holder == parent
          && edge.madeInRound >= graph.structure.round - 1) {
        graph.holds.cut(edge);
      }
    }
  }

  private static boolean isObserved(Mount mount) {
    Edge edge = mount.links().holders;
    while (edge != null && edge.tie != Tie.OBSERVES) {
      edge = edge.next;
    }
    return edge != null;
  }
}
