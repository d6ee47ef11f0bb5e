package dev.framewise.tests.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.swing.Column;
import dev.framewise.swing.SwingBindings;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JTable;
import javax.swing.RowFilter;
import javax.swing.table.TableModel;
import javax.swing.table.TableRowSorter;
import org.junit.jupiter.api.Test;

class FilteredSelectionTest {
  record Row(int id, String name) {}

  private final List<Row> rows =
      new ArrayList<>(List.of(new Row(0, "a"), new Row(1, "b"), new Row(2, "c")));
  private Integer key;

  /** By itself a table would go back to the selection that it had at the last update of a row. */
  @Test
  void theSelectionIsOnItsRowAsSoonAsAFilterIsSet() {
    try (ManualLoop loop = FrameLoop.manual()) {
      List<Column<Row>> columns = List.of(Column.of("Name", String.class, Row::name));
      JTable table =
          new JTable(SwingBindings.tableModel(loop, loop.watch(() -> rows), Row::id, columns));
      TableRowSorter<TableModel> sorter = new TableRowSorter<>(table.getModel());
      table.setRowSorter(sorter);
      SwingBindings.selection(loop, table, loop.binding(() -> key, next -> key = next));
      rows.set(0, new Row(0, "A"));
      loop.tick();
      table.setRowSelectionInterval(2, 2);
      loop.tick();

      sorter.setRowFilter(RowFilter.regexFilter("[bc]"));

      assertThat(table.getSelectedRows()).containsExactly(1);
      assertThat(key).isEqualTo(2);
    }
  }
}
