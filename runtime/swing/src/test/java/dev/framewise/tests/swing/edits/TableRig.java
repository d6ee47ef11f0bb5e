package dev.framewise.tests.swing.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.swing.Column;
import dev.framewise.swing.SwingBindings;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.RowFilter;
import javax.swing.table.TableModel;
import javax.swing.table.TableRowSorter;

final class TableRig extends RowsRig {
  private record CellEdit(Item row, String text) {}

  private JTable table;
  private TableRowSorter<TableModel> sorter;
  private CellEdit typing;
  private boolean filteredWhileTyping;

  TableRig(Random random, boolean repeatsKeys) {
    super(random, repeatsKeys);
  }

  @Override
  void build() {
    addRowMoves();
    table = new JTable(newModel());
    if (random.nextBoolean()) {
      newSorter();
    }
    SwingBindings.selection(loop, table, binding);
    move("new sorter", this::newSorter);
    move("same sorter", () -> table.setRowSorter(sorter));
    move("sort", () -> withSorter(it -> it.toggleSortOrder(1)));
    move("filter", () -> withSorter(this::filter));
    move("no filter", () -> withSorter(it -> it.setRowFilter(null)));
    move("resize", () -> table.getColumnModel().getColumn(1).setWidth(20 + random.nextInt(99)));
    move("type", this::type);
    move("commit", this::commit);
  }

  private TableModel newModel() {
    return SwingBindings.tableModel(
        loop,
        rows,
        Item::key,
        List.of(
            Column.of("Row", Item.class, item -> item),
            Column.of("Name", String.class, Item::name, this::edited)));
  }

  private void edited(Item row, String text) {
    written.add(new CellEdit(row, text));
    if (!repeatsKeys) {
      rename(row, text);
    }
  }

  private void newSorter() {
    sorter = random.nextInt(4) == 0 ? null : new TableRowSorter<>(table.getModel());
    withSorter(it -> it.setSortsOnUpdates(random.nextBoolean()));
    table.setRowSorter(sorter);
  }

  private void withSorter(Consumer<TableRowSorter<TableModel>> work) {
    if (sorter != null) {
      work.accept(sorter);
    }
  }

  private void filter(TableRowSorter<TableModel> sorter) {
    filteredWhileTyping = true;
    sorter.setRowFilter(RowFilter.regexFilter("[" + random.nextInt(9) + "-9]", 1));
  }

  private void type() {
    if (!table.isEditing() && table.getRowCount() > 0) {
      int index = random.nextInt(table.getRowCount());
      typing = new CellEdit(shown().get(index), name());
      filteredWhileTyping = sorter != null && sorter.getRowFilter() != null;
      table.editCellAt(index, 1);
      ((JTextField) table.getEditorComponent()).setText(typing.text());
    }
  }

  private void commit() {
    if (table.isEditing()) {
      if (present(typing.row()) != null) {
        expected.add(new CellEdit(present(typing.row()), typing.text()));
      }
      table.getCellEditor().stopCellEditing();
      typing = null;
    }
  }

  @Override
  List<Item> shown() {
    return IntStream.range(0, table.getRowCount())
        .mapToObj(index -> (Item) table.getValueAt(index, 0))
        .toList();
  }

  @Override
  int selectedIndex() {
    return table.getSelectedRow();
  }

  @Override
  void select(int index) {
    table.changeSelection(index, 1, false, false);
  }

  @Override
  void clearSelection() {
    table.clearSelection();
  }

  @Override
  void checkShown() {
    TableModel model = table.getModel();
    assertThat(IntStream.range(0, model.getRowCount()).mapToObj(row -> model.getValueAt(row, 0)))
        .isEqualTo(items);
    if (table.isEditing()) {
      assertThat(shown().get(table.getEditingRow())).isEqualTo(present(typing.row()));
    } else if (typing != null && !filteredWhileTyping) {
      assertThat(present(typing.row())).as("the row whose edit has ended").isNull();
    }
    super.checkShown();
  }
}
