package dev.framewise.swing;

import java.util.List;
import java.util.function.Function;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;

/** Rows and columns as a table model. */
@SuppressWarnings("serial") // It follows a live value, so it can't be serialised.
final class RowTableModel<R> extends AbstractTableModel implements Rows.Events {
  final Rows<R> rows;
  private final List<Column<R>> columns;

  RowTableModel(Function<? super R, ?> key, List<Column<R>> columns) {
    this.rows = new Rows<>(key, this);
    this.columns = List.copyOf(columns);
  }

  @Override
  public int getRowCount() {
    return rows.size();
  }

  @Override
  public int getColumnCount() {
    return columns.size();
  }

  @Override
  public String getColumnName(int column) {
    return columns.get(column).name;
  }

  @Override
  public Class<?> getColumnClass(int column) {
    return columns.get(column).type;
  }

  @Override
  public @Nullable Object getValueAt(int row, int column) {
    return columns.get(column).getter.apply(rows.get(row));
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return columns.get(column).setter != null;
  }

  @Override
  public void setValueAt(@Nullable Object value, int row, int column) {
    var setter = columns.get(column).setter;
    if (setter != null) {
      setter.accept(rows.get(row), value);
      // A row that was edited in place is in no diff.
      fireTableCellUpdated(row, column);
    }
  }

  @Override
  public void removed(int first, int last) {
    fireTableRowsDeleted(first, last);
  }

  @Override
  public void inserted(int first, int last) {
    fireTableRowsInserted(first, last);
  }

  @Override
  public void updated(int first, int last) {
    fireTableRowsUpdated(first, last);
  }

  @Override
  public void replaced(int oldSize) {
    fireTableDataChanged();
  }
}
