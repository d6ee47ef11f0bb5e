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
        && state.nodes().stream().anyMatch(node -> objects.contains(node.live));
  }

  static void forEachGone(@Nullable Object earlier, @Nullable Object later, Consumer<Node> action) {
    if (earlier instanceof Kept before) {
      Table<Node> after = tableOf(later);
      for (int id = before.table.nextDifference(after, 0);
          id >= 0 && id < before.table.end;
          id = before.table.nextDifference(after, id + 1)) {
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
      for (int id = before.table.nextDifference(after, 0);
          id >= 0 && id < before.table.end;
          id = before.table.nextDifference(after, id + 1)) {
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
