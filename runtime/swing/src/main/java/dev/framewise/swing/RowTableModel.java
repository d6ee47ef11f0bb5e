package dev.framewise.swing;

import dev.framewise.LiveValue;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javax.swing.JTable;
import javax.swing.event.TableModelListener;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;

/** Rows and columns as a table model. */
@SuppressWarnings("serial") // It follows a live value, so it can't be serialised.
final class RowTableModel<R> extends AbstractTableModel implements Rows.Events {
  final Rows<R> rows;
  private final List<Column<R>> columns;
  private final ControlBinding bound;
  private final LiveValue<? extends @Nullable List<? extends R>> source;
  private final IdentityHashMap<JTable, TableBinding> tables = new IdentityHashMap<>();

  RowTableModel(
      ControlBinding bound,
      LiveValue<? extends @Nullable List<? extends R>> source,
      Function<? super R, ?> key,
      List<Column<R>> columns) {
    this.rows = new Rows<>(key, this);
    this.columns = List.copyOf(columns);
    this.bound = bound;
    this.source = source;
    rows.follow(bound, source);
    bound.onEnd(() -> List.copyOf(tables.values()).forEach(TableBinding::end));
    bound.onEnd(() -> List.copyOf(tables.values()).forEach(TableBinding::commit));
  }

  @Override
  public void addTableModelListener(TableModelListener listener) {
    super.addTableModelListener(listener);
    if (listener instanceof JTable table) {
      tables.computeIfAbsent(table, added -> new TableBinding(added, rows));
    }
  }

  @Override
  public void removeTableModelListener(TableModelListener listener) {
    super.removeTableModelListener(listener);
    if (listener instanceof JTable table && tables.containsKey(table)) {
      tables.remove(table).end();
    }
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
    return columns.get(column).setter != null && bound.isOpen();
  }

  @Override
  public void setValueAt(@Nullable Object value, int row, int column) {
    var setter = columns.get(column).setter;
    if (setter == null || !bound.isOpen()) {
      return;
    }
    Objects.checkIndex(row, rows.size());
    bound.guard(
        () -> {
          // The row may have been replaced or removed since the last frame.
          List<? extends R> present = Objects.requireNonNullElse(source.get(), List.<R>of());
          int index = rows.indexIn(present, row);
          if (index >= 0) {
            setter.accept(present.get(index), value);
          }
        });
    // An edit of a row that is not tracked is in no diff. Frames may have run beneath the setter.
    if (row < rows.size()) {
      rows.touch(() -> fireTableCellUpdated(row, column));
    }
  }

  @Override
  public boolean isSorted() {
    return tables.keySet().stream()
        .anyMatch(
            table -> table.getRowSorter() != null && !table.getRowSorter().getSortKeys().isEmpty());
  }

  @Override
  public void removed(int first, int last) {
    fireTableRowsDeleted(first, last);
    tables.values().forEach(TableBinding::dropStaleLead);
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
