package dev.framewise.swing;

import java.util.Objects;
import java.util.function.IntUnaryOperator;
import javax.swing.DefaultRowSorter;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.RowSorter;
import javax.swing.event.ChangeEvent;
import javax.swing.event.ListSelectionEvent;
import javax.swing.event.TableColumnModelEvent;
import javax.swing.event.TableColumnModelListener;
import javax.swing.table.TableCellEditor;
import javax.swing.table.TableColumnModel;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/**
 * Looks after a table that shows our rows. Its texts stay text, and its cell editor stays on the
 * row where it was opened, which the table itself remembers only by number.
 */
final class TableBinding extends Hooks implements Rows.Follower {
  private record OnResize(Runnable work) implements TableColumnModelListener {
    @Override
    public void columnMarginChanged(ChangeEvent event) {
      work.run();
    }

    @Override
    public void columnAdded(TableColumnModelEvent event) {}

    @Override
    public void columnRemoved(TableColumnModelEvent event) {}

    @Override
    public void columnMoved(TableColumnModelEvent event) {}

    @Override
    public void columnSelectionChanged(ListSelectionEvent event) {}
  }

  private final JTable table;

  /** The open editor, while it is kept from the table, and its row in the model. */
  private @Nullable TableCellEditor editor;

  private int editedRow;
  private @Nullable String textAtOpening;

  TableBinding(JTable table, Rows<?> rows) {
    this.table = table;
    // A table that is still in its constructor has no renderers yet.
    if (table.getUI() != null) {
      PlainText.inCells(table);
    }
    dropEdit(); // It began in another model.
    onProperty(table, "UI", event -> PlainText.inCells(table));
    onProperty(table, "tableCellEditor", event -> editorChanged());
    onProperty(table, "rowSorter", event -> sorterReplaced((RowSorter<?>) event.getOldValue()));
    onPart(table, "columnModel", hooks -> keepEditWhileResizing(hooks, rows));
    onPart(table, "rowSorter", hooks -> sortOnUpdates());
    listen(
        new SelectionKeeper(new RowView.OfTable(table)), rows::addFollower, rows::removeFollower);
    listen(this, rows::addFollower, rows::removeFollower);
    onEnd(this::dropEdit);
  }

  /**
   * A table commits its edit when a column's width changes, as it does when a row brings a scroll
   * bar. So the table's own listener is put between two of ours; the newest hears first.
   */
  private void keepEditWhileResizing(Hooks hooks, Rows<?> rows) {
    TableColumnModel columns = table.getColumnModel();
    Runnable restore =
        () -> {
          if (!rows.isChanging()) {
            afterChange(IntUnaryOperator.identity());
          }
        };
    columns.removeColumnModelListener(table);
    hooks.listen(
        new OnResize(restore), columns::addColumnModelListener, columns::removeColumnModelListener);
    columns.addColumnModelListener(table);
    hooks.listen(
        new OnResize(this::beforeChange),
        columns::addColumnModelListener,
        columns::removeColumnModelListener);
  }

  /** By default a sorter leaves an edited row where it was, and does not filter it anew. */
  private void sortOnUpdates() {
    if (table.getRowSorter() instanceof DefaultRowSorter<?, ?> sorter) {
      sorter.setSortsOnUpdates(true);
    }
  }

  /** A table with a sorter leaves its focus beyond the last row, and later warns of that. */
  void dropStaleLead() {
    ListSelectionModel selection = table.getSelectionModel();
    if (selection.getLeadSelectionIndex() >= table.getRowCount()) {
      selection.setAnchorSelectionIndex(-1);
      selection.setLeadSelectionIndex(-1);
    }
  }

  private void editorChanged() {
    if (editor == null) {
      textAtOpening = editorsText();
    }
  }

  private @Nullable String editorsText() {
    return table.getEditorComponent() instanceof JTextComponent text ? text.getText() : null;
  }

  private void sorterReplaced(@Nullable RowSorter<?> old) {
    if (table.isEditing()) {
      int row = table.getEditingRow();
      moveEditorTo(old == null ? row : old.convertRowIndexToModel(row));
    }
  }

  /** Hides the edit, since a sorted table would end it when its row moves, and others miscount. */
  @Override
  public void beforeChange() {
    if (table.isEditing() && table.getEditingRow() >= 0) {
      editor = table.getCellEditor();
      editedRow = table.convertRowIndexToModel(table.getEditingRow());
      table.setEditingRow(-1);
      table.setCellEditor(null);
    }
  }

  @Override
  public void afterChange(IntUnaryOperator newIndex) {
    if (editor != null) {
      table.setCellEditor(editor);
      editor = null;
      moveEditorTo(newIndex.applyAsInt(editedRow));
    }
  }

  private void moveEditorTo(int modelRow) {
    int row = modelRow < 0 ? -1 : table.convertRowIndexToView(modelRow);
    table.setEditingRow(row);
    if (row < 0) {
      dropEdit();
    } else {
      table.getEditorComponent().setBounds(table.getCellRect(row, table.getEditingColumn(), false));
    }
  }

  /** Passes on what was typed. An editor that was only opened may hold a value that is stale. */
  void commit() {
    boolean untouched = textAtOpening != null && Objects.equals(textAtOpening, editorsText());
    if (table.isEditing() && !untouched) {
      table.getCellEditor().stopCellEditing();
    }
  }

  private void dropEdit() {
    if (table.isEditing()) {
      table.getCellEditor().cancelCellEditing();
      table.removeEditor();
    }
  }
}
