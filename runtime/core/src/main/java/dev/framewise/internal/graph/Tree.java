package dev.framewise.internal.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps each mount's parent: the owner of its field, else the observer that mounted it. */
final class Tree {
  private static final int MAX_DEPTH = 1_000;

  /** Children that an observer mounted come after those in fields. */
  private static final long AFTER_FIELDS = 1L << 61;

  private final Graph graph;

  Tree(Graph graph) {
    this.graph = graph;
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
    List<Mount> all = new ArrayList<>();
    all.add(top);
    for (int i = 0; i < all.size(); i++) {
      addChildren(all.get(i), all);
    }
    return all;
  }

  static void addChildren(Mount parent, List<Mount> list) {
    Mount child = parent.links == null ? null : parent.links.firstChild;
    for (; child != null; child = child.links().nextSibling) {
      list.add(child);
    }
  }

  /** Whether it has left its parent's field or its scope, and has not yet found a new place. */
  static boolean hasLeft(Mount mount) {
    Links links = mount.links;
    if (links == null || links.owner != null) {
      return false;
    }
    return links.home == null
        ? links.parent != null
        : links.home.isClosed() || links.parent != links.home.mount;
  }

  /** Says why {@code child} can't go under {@code parent}, or null if it can. */
  @Nullable String objection(Mount child, Mount parent) {
    if (child.parent() == parent) {
      return null;
    }
    int height = 1;
    if (!child.is(Mount.DEAD)) {
      if (child.encloses(parent)) {
        return "it would be its own ancestor";
      }
      for (Mount descendant : subtree(child)) {
        height = Math.max(height, descendant.links().depth - child.links().depth + 1);
      }
    }
    return parent.links().depth + 1 + height > MAX_DEPTH
        ? "the tree would be over 1,000 deep"
        : null;
  }

  /** Frees the ancestors that have left their fields, so that two mounts can change places. */
  void releaseAncestors(Mount mount, Mount below) {
    if (below.encloses(mount)) {
      for (Mount above = mount; above != null && above != below; above = above.parent()) {
        if (hasLeft(above)) {
          move(above, null);
        }
      }
    }
  }

  /** Gives a mount that is in no child field the parent that its scope stands for. */
  void goHome(Mount mount) {
    Links links = mount.links;
    if (links == null || links.owner != null) {
      return;
    }
    Lifetime home = links.home;
    Mount parent = home == null ? null : home.mount;
    if (home != null
        && (home.isClosed()
            || (parent != null && (parent.is(Mount.DOOMED) || objection(mount, parent) != null)))) {
      leaveHome(mount);
      parent = null;
      graph.environment.refreshSubtree(mount);
    }
    links.position = AFTER_FIELDS + mount.serial;
    if (mount.is(Mount.COVERED)) {
      mount.flags &= ~Mount.COVERED;
      graph.lifecycle.unsettle(mount);
    }
    move(mount, parent);
  }

  static void leaveHome(Mount mount) {
    Links links = mount.links();
    if (links.home != null && links.home.residents != null) {
      links.home.residents.remove(mount);
    }
    links.home = null;
  }

  void move(Mount mount, @Nullable Mount parent) {
    Links links = mount.links();
    if (links.parent == parent) {
      return;
    }
    unlink(mount);
    links.parent = parent;
    if (parent != null) {
      Links above = parent.links();
      links.nextSibling = above.firstChild;
      if (above.firstChild != null) {
        above.firstChild.links().previousSibling = mount;
      }
      above.firstChild = mount;
    }
    for (Mount moved : links.firstChild == null ? List.of(mount) : subtree(mount)) {
      Mount above = moved.parent();
      moved.links().depth = above == null ? 0 : above.links().depth + 1;
    }
    if (mount.is(Mount.STARTED)
        || links.firstChild != null
        || graph.mounts.consumers.contains(mount.id)) {
      graph.environment.refreshSubtree(mount);
      graph.lifecycle.unsettle(mount);
    }
  }

  static void unlink(Mount mount) {
    Links links = mount.links();
    if (links.previousSibling != null) {
      links.previousSibling.links().nextSibling = links.nextSibling;
    } else if (links.parent != null) {
      links.parent.links().firstChild = links.nextSibling;
    }
    if (links.nextSibling != null) {
      links.nextSibling.links().previousSibling = links.previousSibling;
    }
    links.parent = null;
    links.previousSibling = null;
    links.nextSibling = null;
  }
}
