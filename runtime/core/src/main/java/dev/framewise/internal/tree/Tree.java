package dev.framewise.internal.tree;

import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Schedule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps each mount's parent: the owner of its field, else the observer that mounted it. */
final class Tree {
  private static final int MAX_DEPTH = 1_000;

  /** Children that an observer mounted come after those in fields. */
  private static final long AFTER_FIELDS = 1L << 61;

  private final Schedule schedule;

  Tree(Schedule schedule) {
    this.schedule = schedule;
  }

  static Mount rootOf(Mount mount) {
    Mount root = mount;
    for (Mount parent = mount.parent(); parent != null; parent = parent.parent()) {
      root = parent;
    }
    return root;
  }

  /** The mount and its descendants, each after its parent. */
  static List<Mount> subtree(Mount top) {
    return top.hasRelations() ? top.relations().subtree() : List.of(top);
  }

  /** Whether {@code mount} is {@code top} or one of its descendants. */
  static boolean encloses(Mount top, Mount mount) {
    Mount above = mount;
    while (above != null && above != top && top.hasRelations() && top.relations().hasChildren()) {
      above = above.parent();
    }
    return above == top;
  }

  /** Whether it has left its parent's field or its scope, and has not yet found a new place. */
  static boolean hasLeft(Mount mount) {
    if (!mount.hasRelations() || mount.relations().owner() != null) {
      return false;
    }
    Lifetime home = mount.relations().home();
    return home == null
        ? mount.parent() != null
        : home.isClosed() || mount.parent() != home.mount();
  }

  /** Says why {@code child} can't go under {@code parent}, or null if it can. */
  static @Nullable String objection(Mount child, Mount parent) {
    if (child.parent() == parent) {
      return null;
    } else if (encloses(child, parent)) {
      return "it would be its own ancestor";
    }
    List<Mount> all = subtree(child);
    int height = all.get(all.size() - 1).relations().depth() - child.relations().depth() + 1;
    return parent.relations().depth() + 1 + height > MAX_DEPTH
        ? "the tree would be over 1,000 deep"
        : null;
  }

  /** Frees the ancestors that have left their fields, so that two mounts can change places. */
  void releaseAncestors(Mount mount, Mount below) {
    if (encloses(below, mount)) {
      for (Mount above = mount; above != null && above != below; above = above.parent()) {
        if (hasLeft(above)) {
          move(above, null);
        }
      }
    }
  }

  /** Gives a mount that is in no child field the parent that its scope stands for. */
  void reparentToScope(Mount mount) {
    if (!mount.hasRelations() || mount.relations().owner() != null) {
      return;
    }
    Lifetime home = mount.relations().home();
    Mount parent = home == null ? null : home.mount();
    if (home != null
        && (home.isClosed()
            || (parent != null && (parent.isLeaving() || objection(mount, parent) != null)))) {
      mount.relations().setHome(null);
      parent = null;
      refreshEnvironments(mount);
    }
    mount.relations().setPosition(AFTER_FIELDS + mount.serial());
    if (mount.setHiddenByParent(false)) {
      schedule.unsettled.add(mount.id());
    }
    move(mount, parent);
  }

  /** Puts a new mount under the parent that its scope stands for. */
  void placeInScope(Mount mount, Lifetime scope) {
    mount.relations().setHome(scope);
    mount.relations().setPosition(AFTER_FIELDS + mount.serial());
    mount.relations().moveUnder(scope.mount());
  }

  void move(Mount mount, @Nullable Mount parent) {
    if (mount.parent() != parent) {
      mount.relations().moveUnder(parent);
      refreshEnvironments(mount);
      schedule.unsettled.add(mount.id());
    }
  }

  /** Has the environment fields of a subtree looked up again. */
  void refreshEnvironments(Mount top) {
    for (Mount mount : subtree(top)) {
      if (mount.plan.hasEnvironment) {
        schedule.staleEnvironment.add(mount.id());
      }
    }
    schedule.noteStructureChanged();
  }
}
