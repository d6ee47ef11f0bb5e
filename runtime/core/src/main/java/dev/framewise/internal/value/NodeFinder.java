package dev.framewise.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * Finds the nodes of objects in a table. It searches for the first few, and then makes an index.
 */
final class NodeFinder {
  private static final int SEARCHES = 8;

  private final Table<Node> table;
  private @Nullable IdentityIndex index;
  private int searches;

  NodeFinder(Table<Node> table) {
    this.table = table;
  }

  /** Returns the id of an object that is held in that mode, or -1. */
  int idOf(Object live, Place.Mode mode) {
    if (table.end == 0) {
      return -1;
    }
    return searches++ < SEARCHES ? search(live, mode) : index().get(live, mode);
  }

  private int search(Object live, Place.Mode mode) {
    for (int first = 0; first < table.end; first += Table.WIDTH) {
      @Nullable Object[] page = table.pageOf(first);
      for (int i = 0; i < page.length; i++) {
        if (page[i] instanceof Node node && node.live == live && node.place.mode == mode) {
          return first + i;
        }
      }
    }
    return -1;
  }

  private IdentityIndex index() {
    if (index == null) {
      index = new IdentityIndex(table.end);
      for (int id = 0; id < table.end; id++) {
        Node node = table.find(id);
        if (node != null) {
          index.putIfAbsent(node.live, node.place.mode, id);
        }
      }
    }
    return index;
  }
}
