package dev.framewise.internal.graph;

import dev.framewise.internal.link.Plan;
import dev.framewise.internal.link.Slot;
import dev.framewise.spi.Shape;
import java.util.HashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fills environment fields from the nearest provider, and keeps them current. */
final class Environment {
  private static final Object ABSENT = new Object();

  private final Graph graph;

  Environment(Graph graph) {
    this.graph = graph;
  }

  void provide(Lifetime scope, Class<?> type, Object value) {
    Mount mount = scope.mount;
    Lifetime provider = mount == null ? scope : Lifetime.of(graph, mount);
    if (provider.provided == null) {
      provider.provided = new HashMap<>();
    }
    provider.provided.put(type, value);
    if (mount != null) {
      refreshSubtree(mount);
      return;
    }
    if (scope != graph.root) {
      for (Mount resident : scope.residents == null ? Set.<Mount>of() : scope.residents) {
        refreshSubtree(resident);
      }
      return;
    }
    IdSet consumers = graph.mounts.consumers;
    for (int id = consumers.next(0); id >= 0; id = consumers.next(id + 1)) {
      graph.mounts.staleEnvironment.add(id);
    }
    graph.structure.changed();
  }

  void refreshSubtree(Mount top) {
    for (Mount mount : Tree.subtree(top)) {
      if (graph.mounts.consumers.contains(mount.id)) {
        graph.mounts.staleEnvironment.add(mount.id);
      }
    }
    graph.structure.changed();
  }

  /** Reads a provided field, and has the descendants follow if it holds something new. */
  @Nullable Object offer(Holding provider) throws Throwable {
    Object value = graph.reader.raw(provider.mount, provider.slot);
    if (provider.offered != value) {
      provider.offered = value;
      refreshSubtree(provider.mount);
    }
    return value;
  }

  /**
   * Fills the fields of an object that is about to be mounted, or throws and leaves it as it is.
   */
  void fill(Mount mount, @Nullable Mount parent, @Nullable Lifetime home) throws Throwable {
    if (mount.plan.structure.length == 0) {
      return;
    }
    for (Holding field : mount.links().holdings) {
      if (field.slot.has(Shape.ENVIRONMENT)) {
        field.fallback = graph.reader.raw(mount, field.slot);
        field.filled = valueFor(field, parent, home);
      }
    }
    for (Holding field : mount.links().holdings) {
      if (field.slot.has(Shape.ENVIRONMENT)) {
        mount.write(field.slot, field.filled);
      }
    }
  }

  /** Looks up what may have changed. A field whose provider has gone keeps its last value. */
  void refresh() {
    IdSet stale = graph.mounts.staleEnvironment;
    for (int id = stale.next(0); id >= 0; id = stale.next(id + 1)) {
      stale.remove(id);
      Mount mount = graph.mounts.get(id);
      if (mount.is(Mount.DOOMED)) {
        continue;
      } else if (!graph.holds.isSettled() && isAdrift(mount)) {
        stale.add(id);
        continue;
      }
      refresh(mount);
    }
  }

  void refresh(Mount mount) {
    for (Holding field : mount.links().holdings) {
      if (field.slot.has(Shape.ENVIRONMENT)) {
        refresh(mount, field);
      }
    }
  }

  /** Whether it is in a subtree that has left its field, and so may be about to go. */
  private static boolean isAdrift(Mount mount) {
    for (Mount above = mount; above != null; above = above.parent()) {
      if (Tree.hasLeft(above)) {
        return true;
      }
    }
    return false;
  }

  private void refresh(Mount mount, Holding field) {
    try {
      Object value = valueFor(field, mount.parent(), mount.links().home);
      if (field.filled != value) {
        mount.write(field.slot, value);
        field.filled = value;
        graph.touch(mount);
        graph.structure.changed();
      }
    } catch (Throwable failure) {
      graph.valueFailed(failure, mount, field.slot);
    }
  }

  /** Gives optional fields their own values back, which a later mount falls back on. */
  void withdraw(Mount mount) {
    for (Holding field : mount.links().holdings) {
      if (field.slot.has(Shape.OPTIONAL)) {
        try {
          mount.write(field.slot, field.fallback);
        } catch (Throwable failure) {
          graph.valueFailed(failure, mount, field.slot);
        }
      }
    }
  }

  private @Nullable Object valueFor(Holding field, @Nullable Mount parent, @Nullable Lifetime home)
      throws Throwable {
    Class<?> type = field.slot.declared.type;
    Object value = lookUp(type, parent, home);
    if (value != ABSENT) {
      return value;
    } else if (field.slot.has(Shape.OPTIONAL)) {
      return field.fallback;
    }
    throw new IllegalStateException(
        field.slot.label()
            + " is an @Environment field, but no ancestor or scope provides "
            + type.getTypeName()
            + ". Add a @Provide field of that class to an ancestor, call scope.provide("
            + Plan.nameOf(type)
            + ".class, ...), or say optional = true");
  }

  private @Nullable Object lookUp(Class<?> type, @Nullable Mount parent, @Nullable Lifetime home)
      throws Throwable {
    Lifetime scene = home;
    for (Mount above = parent; above != null; above = above.parent()) {
      Links links = above.links();
      Object provided = providedBy(links.lifetime, type);
      if (provided != ABSENT) {
        return provided;
      }
      // Backwards, so that a subclass's field wins over its base's.
      for (int i = links.holdings.length - 1; i >= 0; i--) {
        Slot slot = links.holdings[i].slot;
        if (slot.has(Shape.PROVIDE) && slot.declared.type == type) {
          return offer(links.holdings[i]);
        }
      }
      scene = links.home;
    }
    Object provided = providedBy(scene, type);
    return provided != ABSENT ? provided : providedBy(graph.root, type);
  }

  private static Object providedBy(@Nullable Lifetime scope, Class<?> type) {
    return scope == null || scope.provided == null
        ? ABSENT
        : scope.provided.getOrDefault(type, ABSENT);
  }
}
