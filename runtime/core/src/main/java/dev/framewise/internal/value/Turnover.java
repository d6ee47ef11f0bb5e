package dev.framewise.internal.value;

import java.util.Collection;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells from two kept forms of one member which objects have left it or been edited. That takes the
 * time of what has changed. If the later was recorded anew, objects that stayed may count as gone.
 */
public final class Turnover {
  private Turnover() {}

  /** Adds the objects that the earlier form holds and the later does not. */
  public static void addGone(
      @Nullable Object earlier, @Nullable Object later, Collection<Object> objects) {
    if (earlier instanceof Kept) {
      forEachGone(earlier, later, node -> objects.add(node.live));
    }
  }

  /** Whether a kept form has a record of one of the objects, which are in a set by identity. */
  public static boolean holdsAny(@Nullable Object kept, Set<?> objects) {
    return kept instanceof Kept state
        && !objects.isEmpty()
        && state.nodes().anyMatch(node -> objects.contains(node.live));
  }

  /** As {@link #holdsAny}, where a reference to one, or one that is a key, counts too. */
  public static boolean namesAny(@Nullable Object kept, Set<?> objects) {
    return kept instanceof Kept state && state.nodes().anyMatch(node -> names(node, objects));
  }

  private static boolean names(Node node, Set<?> objects) {
    for (int i = 0; i < node.size(); i++) {
      if (node.mayNameANode(i) && objects.contains(node.cell(i))) {
        return true;
      }
    }
    return objects.contains(node.live);
  }

  static void forEachGone(@Nullable Object earlier, @Nullable Object later, Consumer<Node> action) {
    if (earlier instanceof Kept before) {
      Table<Node> after = tableOf(later);
      for (int id : before.table.differences(after)) {
        Node old = before.table.find(id);
        Node fresh = after.find(id);
        if (old != null && (fresh == null || fresh.live != old.live)) {
          action.accept(old);
        }
      }
    }
  }

  /** Adds the objects that no longer are as the earlier form has them, unless the later agrees. */
  static void addEdited(@Nullable Object earlier, @Nullable Object later, Set<Object> objects) {
    if (earlier instanceof Kept before) {
      Table<Node> after = tableOf(later);
      for (int id : before.table.differences(after)) {
        if (before.isStale(id)) {
          objects.add(before.node(id).live);
        }
      }
    }
  }

  private static Table<Node> tableOf(@Nullable Object kept) {
    return kept instanceof Kept state ? state.table : Table.empty();
  }
}
