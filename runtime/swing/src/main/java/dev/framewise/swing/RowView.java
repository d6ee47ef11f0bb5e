package dev.framewise.swing;

import java.util.BitSet;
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

  /** Hears when rows have been sorted or filtered, after the view has. */
  default void onSorting(Hooks hooks, Runnable listener) {}

  /** Returns the selected rows' indexes in the model. */
  default BitSet selectedRows() {
    return IndexMap.map(Marks.of(selection()).selected(), this::toModel);
  }

  static RowView of(JList<?> list) {
    return withRows(new OfList(list), "list", "listModel");
  }

  static RowView of(JTable table) {
    return withRows(new OfTable(table), "table", "tableModel");
  }

  private static RowView withRows(RowView view, String control, String maker) {
    if (view.rows() == null) {
      throw new IllegalArgumentException(
          "The %s's model has no keys. Give it one from SwingBindings.%s before binding its selection."
              .formatted(control, maker));
    }
    return view;
  }

  record OfList(JList<?> control) implements RowView {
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
      // A table that gets another model has the sorter of one and the rows of the other for a
      // moment.
      Runnable sorted =
          () -> {
            RowSorter<?> sorter = control.getRowSorter();
            if (sorter == null || sorter.getModel().equals(control.getModel())) {
              listener.run();
            }
          };
      hooks.onProperty(control, "rowSorter", event -> sorted.run());
      hooks.onPart(
          control,
          "rowSorter",
          part -> {
            RowSorter<?> sorter = control.getRowSorter();
            if (sorter != null) {
              sorter.removeRowSorterListener(control); // The newest listener hears first.
              part.listen(
                  event -> sorted.run(),
                  sorter::addRowSorterListener,
                  sorter::removeRowSorterListener);
              sorter.addRowSorterListener(control);
            }
          });
    }
  }
}
