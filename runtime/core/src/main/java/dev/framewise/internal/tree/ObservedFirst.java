package dev.framewise.internal.tree;

import dev.framewise.internal.mount.Edge;
import dev.framewise.internal.mount.HeldField;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.OrderLabel;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Orders separate trees: as they were mounted, but an observed one before its first observer. */
final class ObservedFirst {
  private ObservedFirst() {}

  /** Its order among its siblings, or among the trees; those of one rank go by their labels. */
  static long rank(Mount mount) {
    if (!mount.hasRelations()) {
      return mount.serial();
    }
    OrderLabel label = mount.relations().label();
    return mount.parent() != null
        ? mount.relations().position()
        : label == null ? mount.serial() : label.list;
  }

  /** Compares two siblings, or the roots of two trees. */
  static boolean isBefore(Mount first, Mount second) {
    long difference = rank(first) - rank(second);
    if (difference == 0 && first.parent() == null) {
      difference = labelOf(first).value() - labelOf(second).value();
    }
    return difference == 0 ? first.serial() < second.serial() : difference < 0;
  }

  /** Moves a tree that got its first observer before that observer's tree, if it comes later. */
  static void place(Mount target, Mount holder) {
    Mount root = Tree.rootOf(holder);
    // A tree that leads the holder's list observes the holder: in a cycle the first move stands.
    if (!comesLater(target, root) || rank(root) == target.serial()) {
      return;
    }
    move(target, root);
    if (!target.isStarted()) {
      return;
    }
    // What the moved tree observes must stay before it.
    Set<Mount> fixed = new HashSet<>(List.of(root, target));
    ArrayDeque<Mount> moved = new ArrayDeque<>(List.of(target));
    for (Mount tree = moved.poll(); tree != null; tree = moved.poll()) {
      for (Edge edge :
          Tree.subtree(tree).stream()
              .flatMap(member -> Stream.of(member.fields()))
              .flatMap(HeldField::edges)
              .toList()) {
        if (edge.tie == Edge.Tie.OBSERVES
            && comesLater(edge.target, tree)
            && fixed.add(edge.target)) {
          move(edge.target, tree);
          moved.add(edge.target);
        }
      }
    }
  }

  private static boolean comesLater(Mount mount, Mount root) {
    return mount != root && mount.parent() == null && isBefore(root, mount);
  }

  private static void move(Mount tree, Mount before) {
    tree.relations().relabel(labelOf(before).insertBefore());
  }

  private static OrderLabel labelOf(Mount mount) {
    OrderLabel label = mount.relations().label();
    if (label == null) {
      label = new OrderLabel(mount.serial());
      mount.relations().relabel(label);
    }
    return label;
  }
}
