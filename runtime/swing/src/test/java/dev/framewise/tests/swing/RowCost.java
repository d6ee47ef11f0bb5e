package dev.framewise.tests.swing;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Published;
import dev.framewise.Tracked;
import dev.framewise.swing.Column;
import dev.framewise.swing.SwingBindings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.JTable;
import javax.swing.JTree;

/** Prints what frames cost with many tracked rows, without painting. It takes their number. */
final class RowCost {
  @Tracked
  static class Item {
    int id;
    String name;
  }

  static class Store {
    @Published final List<Item> items = new ArrayList<>();
    @Published Integer selected = 7;
  }

  private RowCost() {}

  public static void main(String[] args) {
    int count = Integer.parseInt(args[0]);
    Store store = new Store();
    for (int id = 0; id < count; id++) {
      Item item = new Item();
      item.id = id;
      item.name = "item " + id;
      store.items.add(item);
    }
    try (ManualLoop loop = FrameLoop.manual()) {
      RowCost_StoreObserver observer = RowCost_StoreObserver.of(loop, store);
      IntConsumer edit = round -> store.items.get(round).name += "x";
      time("no control, idle", loop, round -> {});
      time("no control, an edit", loop, edit);
      Column<Item> name = Column.of("Name", String.class, it -> it.name, (it, to) -> it.name = to);
      JTable table =
          new JTable(
              SwingBindings.tableModel(loop, observer.itemsValue(), it -> it.id, List.of(name)));
      SwingBindings.selection(loop, table, observer.selectedBinding());
      time("table, idle", loop, round -> {});
      time("table, a cell's edit", loop, round -> table.setValueAt("a" + round, round, 0));
      table.setAutoCreateRowSorter(true);
      table.getRowSorter().toggleSortOrder(0);
      time("sorted table, a cell's edit", loop, round -> table.setValueAt("z" + round, round, 0));
      SwingBindings.tree(loop, new JTree(), observer.itemsValue(), it -> List.of(), it -> it.id);
      time("and a tree that shows all, idle", loop, round -> {});
      time("and a tree that shows all, an edit", loop, edit);
    }
  }

  /** Prints the median of the later half of the rounds; the earlier half warms up. */
  private static void time(String what, ManualLoop loop, IntConsumer work) {
    long[] nanos = new long[200];
    for (int round = 0; round < nanos.length; round++) {
      long start = System.nanoTime();
      work.accept(round);
      loop.tick();
      nanos[round] = System.nanoTime() - start;
    }
    Arrays.sort(nanos, 100, 200);
    System.out.printf("%s: %.1f ms%n", what, nanos[150] / 1e6);
  }
}
