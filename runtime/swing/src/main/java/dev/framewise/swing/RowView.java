package dev.framewise.swing;

import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.RowSorter;
import org.jspecify.annotations.Nullable;

/** A list or a table, as a selection sees it. Any of its parts may be replaced. */
interface RowView {
  JComponent control();

  /** Returns null while the control has a model that is not ours. */
  @Nullable Rows<?> rows();

  ListSelectionModel selection();

  /** Returns -1 for an index that the view does not have. */
  int toModel(int index);

  /** Returns -1 for a row that is filtered out. */
  int toView(int row);

  /** Hears when rows are sorted or filtered. */
  default void onSorting(Hooks hooks, Runnable listener) {}

  /** Returns the selected row's index in the model, or -1. */
  default int selectedRow() {
    int index = selection().getMinSelectionIndex();
    return index < 0 ? -1 : toModel(index);
  }

  /** Selects a row of the model, or none for -1. */
  default void select(int row) {
    int index = row < 0 ? -1 : toView(row);
    if (index < 0) {
      selection().clearSelection();
    } else if (index != selection().getMinSelectionIndex()) {
      selection().setSelectionInterval(index, index);
    }
  }

  private static IllegalArgumentException foreignModel(String control, String maker) {
    return new IllegalArgumentException(
        "The %s's model has no keys. Give it one from SwingBindings.%s before binding its selection."
            .formatted(control, maker));
  }

  record OfList(JList<?> control) implements RowView {
    public OfList {
      if (!(control.getModel() instanceof RowListModel)) {
        throw foreignModel("list", "listModel");
      }
    }

    @Override
    public @Nullable Rows<?> rows() {
      return control.getModel() instanceof RowListModel<?> model ? model.rows : null;
    }

    @Override
    public ListSelectionModel selection() {
      return control.getSelectionModel();
    }

    @Override
    public int toModel(int index) {
      return index < control.getModel().getSize() ? index : -1;
    }

    @Override
    public int toView(int row) {
      return row;
    }
  }

  record OfTable(JTable control) implements RowView {
    public OfTable {
      if (!(control.getModel() instanceof RowTableModel)) {
        throw foreignModel("table", "tableModel");
      }
    }

    @Override
    public @Nullable Rows<?> rows() {
      return control.getModel() instanceof RowTableModel<?> model ? model.rows : null;
    }

    @Override
    public ListSelectionModel selection() {
      return control.getSelectionModel();
    }

    @Override
    public int toModel(int index) {
      return index < control.getRowCount() ? control.convertRowIndexToModel(index) : -1;
    }

    @Override
    public int toView(int row) {
      return control.convertRowIndexToView(row);
    }

    @Override
    public void onSorting(Hooks hooks, Runnable listener) {
      hooks.onProperty(control, "rowSorter", event -> listener.run());
      hooks.onPart(
          control,
          "rowSorter",
          part -> {
            RowSorter<?> sorter = control.getRowSorter();
            if (sorter != null) {
              part.listen(
                  event -> listener.run(),
                  sorter::addRowSorterListener,
                  sorter::removeRowSorterListener);
            }
          });
    }
  }
}
