package dev.framewise.tests.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.swing.Column;
import dev.framewise.swing.SwingBindings;
import dev.framewise.tests.swing.Form.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.ListModel;
import javax.swing.RowFilter;
import javax.swing.event.ListDataEvent;
import javax.swing.event.ListDataListener;
import javax.swing.table.DefaultTableModel;
import javax.swing.table.TableModel;
import javax.swing.table.TableRowSorter;
import org.junit.jupiter.api.Test;

class RowsTest extends ManualCase {
  private final List<String> events = new ArrayList<>();
  private final ListModel<Row> listModel =
      SwingBindings.listModel(loop, observer.rowsValue(), Row::id);
  private final TableModel tableModel =
      SwingBindings.tableModel(
          loop,
          observer.rowsValue(),
          Row::id,
          List.of(
              Column.of("Id", int.class, Row::id),
              Column.of("Name", String.class, Row::name, this::rename)));
  private final JList<Row> list = new JList<>(listModel);
  private final JTable table = new JTable(tableModel);

  private void rename(Row row, String name) {
    form.rows.set(form.rows.indexOf(row), new Row(row.id(), name));
  }

  private void start(int rows) {
    form.fill(rows);
    SwingBindings.selection(loop, list, observer.selectedBinding());
    SwingBindings.selection(loop, table, observer.selectedBinding());
    loop.tick();
    listModel.addListDataListener(
        new ListDataListener() {
          @Override
          public void intervalAdded(ListDataEvent event) {
            record("added", event);
          }

          @Override
          public void intervalRemoved(ListDataEvent event) {
            record("removed", event);
          }

          @Override
          public void contentsChanged(ListDataEvent event) {
            record("changed", event);
          }
        });
  }

  private void record(String what, ListDataEvent event) {
    events.add(
        "%s %s-%s of %s"
            .formatted(what, event.getIndex0(), event.getIndex1(), listModel.getSize()));
  }

  private void assertSelected(Integer id) {
    Row row = list.getSelectedValue();
    assertThat(row == null ? null : row.id()).as("the list's selection").isEqualTo(id);
    assertThat(selectedInTable()).as("the table's selection").isEqualTo(id);
  }

  private Object selectedInTable() {
    return table.getSelectedRow() < 0 ? null : table.getValueAt(table.getSelectedRow(), 0);
  }

  @Test
  void aSmallDiffIsFiredRunByRunWithTheModelInStep() {
    start(6);
    form.rows.subList(1, 3).clear();
    form.rows.add(new Row(9, "new"));
    form.rows.set(0, new Row(0, "renamed"));
    loop.tick();
    assertThat(events).containsExactly("removed 1-2 of 4", "added 4-4 of 5", "changed 0-0 of 5");
  }

  @Test
  void aLargeDiffIsOneEventAndKeepsTheSelection() {
    start(1000);
    List<Integer> tableEvents = new ArrayList<>();
    tableModel.addTableModelListener(event -> tableEvents.add(event.getLastRow()));
    list.setSelectedIndex(10);
    Collections.reverse(form.rows);
    loop.tick();
    assertThat(events).containsExactly("changed 0-999 of 1000");
    assertThat(tableEvents).containsExactly(Integer.MAX_VALUE);
    assertSelected(10);
    assertThat(form.sets).containsExactly(10);
  }

  @Test
  void theBindingKeepsAKeyWhoseRowIsAbsent() {
    start(3);
    table.setRowSelectionInterval(1, 1);
    Row row = form.rows.remove(1);
    loop.tick();
    assertSelected(null);
    form.rows.add(row);
    loop.tick();
    assertSelected(1);
    assertThat(form.sets).containsExactly(1);
  }

  @Test
  void clearingTheSelectionSetsNull() {
    start(3);
    list.setSelectedIndex(2);
    loop.tick();
    table.clearSelection();
    loop.tick();
    assertSelected(null);
    assertThat(form.sets).containsExactly(2, null);
  }

  @Test
  void aRefusedSelectionGoesBack() {
    start(3);
    form.selected = 0;
    SwingBindings.selection(loop, list, observer.selectedBinding().onlyIf(id -> false));
    list.setSelectedIndex(2);
    loop.tick();
    assertSelected(0);
  }

  @Test
  void theSelectionFollowsATablesSorterAndFilter() {
    start(5);
    form.selected = 1;
    loop.tick();
    TableRowSorter<TableModel> sorter = new TableRowSorter<>(tableModel);
    table.setRowSorter(sorter);
    loop.tick();
    sorter.toggleSortOrder(0);
    sorter.toggleSortOrder(0);
    loop.tick();
    assertThat(table.getSelectedRow()).isEqualTo(3);
    sorter.setRowFilter(RowFilter.regexFilter("4"));
    loop.tick();
    assertThat(selectedInTable()).isNull();
    sorter.setRowFilter(null);
    loop.tick();
    assertSelected(1);
    assertThat(form.sets).isEmpty();
    table.setRowSelectionInterval(0, 0);
    assertThat(form.selected).isEqualTo(4);
  }

  @Test
  void sortingDoesNotTakeBackAKeyThatNoFrameHasShown() {
    start(5);
    TableRowSorter<TableModel> sorter = new TableRowSorter<>(tableModel);
    table.setRowSorter(sorter);
    form.selected = 1;
    loop.tick();
    form.selected = 4;
    sorter.toggleSortOrder(0);
    sorter.toggleSortOrder(0);
    loop.tick();
    assertSelected(4);
    assertThat(form.sets).isEmpty();
  }

  @Test
  void movingOnlyTheFocusedRowKeepsAKeyWhoseRowIsAbsent() {
    form.selected = 9;
    start(3);
    ((DefaultListSelectionModel) list.getSelectionModel()).moveLeadSelectionIndex(1);
    loop.tick();
    assertThat(form.selected).isEqualTo(9);
  }

  @Test
  void aRowCanBeSelectedAgainAfterClearing() {
    start(3);
    list.setSelectedIndex(2);
    list.clearSelection();
    loop.tick();
    list.setSelectedIndex(2);
    assertThat(form.sets).containsExactly(2, null, 2);
  }

  @Test
  void rowsAndSelectionSurviveAnyEdits() {
    start(100);
    TableRowSorter<TableModel> sorter = new TableRowSorter<>(tableModel);
    sorter.setSortsOnUpdates(true);
    table.setRowSorter(sorter);
    Random random = new Random(7);
    for (int round = 0, next = 100; round < 300; round++) {
      for (int edits = random.nextInt(round % 10 == 0 ? 200 : 6); edits > 0; edits--) {
        int index = random.nextInt(form.rows.size());
        switch (form.rows.size() < 5 ? 0 : random.nextInt(4)) {
          case 0 -> form.rows.add(index, new Row(next++, "new " + random.nextInt(50)));
          case 1 -> form.rows.remove(index);
          case 2 -> form.rows.add(random.nextInt(form.rows.size()), form.rows.remove(index));
          default -> rename(form.rows.get(index), "name " + random.nextInt(50));
        }
      }
      if (round % 7 == 0) {
        sorter.toggleSortOrder(random.nextInt(2));
      }
      if (round % 5 == 0) {
        form.selected = form.rows.get(random.nextInt(form.rows.size())).id();
      }
      loop.tick();
      assertThat(IntStream.range(0, listModel.getSize()).mapToObj(listModel::getElementAt))
          .isEqualTo(form.rows);
      assertThat(table.getRowCount()).isEqualTo(form.rows.size());
      assertSelected(
          form.rows.stream().map(Row::id).filter(form.selected::equals).findAny().orElse(null));
    }
    assertThat(form.sets).isEmpty();
  }

  @Test
  void columnsNameTypeAndEditTheirCells() {
    start(2);
    assertThat(table.getColumnName(1)).isEqualTo("Name");
    assertThat(table.getColumnClass(0)).isEqualTo(Integer.class);
    assertThat(table.isCellEditable(0, 0)).isFalse();
    assertThat(table.isCellEditable(0, 1)).isTrue();
    table.setValueAt("edited", 1, 1);
    loop.tick();
    assertThat(table.getValueAt(1, 1)).isEqualTo("edited");
  }

  private void type(int row, String text) {
    table.editCellAt(row, 1);
    ((JTextField) table.getEditorComponent()).setText(text);
  }

  @Test
  void whatACellsSetterThrowsIsAFailureOfTheLoopAndClosesTheEditor() {
    start(1);
    BiConsumer<Row, String> refuse =
        (row, name) -> {
          throw new IllegalArgumentException("refused");
        };
    Column<Row> column = Column.of("Name", String.class, Row::name, refuse);
    table.setModel(
        SwingBindings.tableModel(loop, observer.rowsValue(), Row::id, List.of(column, column)));
    type(0, "typed");
    table.getCellEditor().stopCellEditing();
    assertThat(table.isEditing()).isFalse();
    assertThatThrownBy(loop::tick).hasMessage("refused");
  }

  @Test
  void anEditThatBeganInAnotherModelLandsInNoRowOfThisOne() {
    start(2);
    table.setModel(new DefaultTableModel(2, 2));
    table.setAutoCreateColumnsFromModel(false);
    type(1, "foreign");
    table.setModel(tableModel);
    assertThat(table.isEditing()).isFalse();
    assertThat(form.rows).map(Row::name).containsExactly("row 0", "row 1");
  }

  @Test
  void aTablesSelectionGoesOnWithAnotherModel() {
    table.setAutoCreateRowSorter(true);
    start(3);
    table.setRowSelectionInterval(2, 2);
    table.setModel(new DefaultTableModel(1, 1));
    table.setRowSelectionInterval(0, 0);
    loop.tick();
    table.setModel(tableModel);
    loop.tick();
    assertSelected(2);
    assertThat(form.sets).containsExactly(2);
  }

  @Test
  void aSelectionThatAListenerMakesWhileAnotherTableSortsIsAnEdit() {
    table.setAutoCreateRowSorter(true);
    start(3);
    table.getRowSorter().addRowSorterListener(event -> list.setSelectedIndex(1));
    table.getRowSorter().toggleSortOrder(0);
    assertThat(form.sets).containsExactly(1);
  }

  @Test
  void aBindingOfAnotherTypeThanTheKeysIsReportedOnceAndWithoutItsValue() {
    start(2);
    form.text = "secret";
    SwingBindings.selection(loop, list, observer.textBinding());
    assertThatIllegalArgumentException()
        .isThrownBy(loop::tick)
        .withMessageContainingAll("java.lang.String", "java.lang.Integer")
        .withMessageNotContaining("secret");
    form.fill(1);
    loop.tick();
  }

  @Test
  void aSelectionNeedsAModelWithKeys() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SwingBindings.selection(loop, new JTable(), observer.selectedBinding()))
        .withMessageContaining("SwingBindings.tableModel");
  }
}
