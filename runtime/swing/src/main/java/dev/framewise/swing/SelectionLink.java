package dev.framewise.swing;

import dev.framewise.Binding;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.RowSorter;
import javax.swing.event.RowSorterListener;
import org.jspecify.annotations.Nullable;

/** Ties the selection of a list or table to the key of a row. */
final class SelectionLink<K extends @Nullable Object> {
  private final Link link;
  private final Rows<?> rows;
  private final ListSelectionModel selection;
  private final Binding<K> binding;
  private final IntUnaryOperator toModel;
  private final IntUnaryOperator toView;

  /** A table clears its selection to sort or filter too, and may say so only afterwards. */
  private final SettledEdit clearing;

  /** The key of the selected row, or null. An event that leaves it as it was is no edit. */
  private @Nullable Object shownKey;

  private @Nullable Object clearedKey;
  private boolean sorted;

  private SelectionLink(
      Link link,
      Rows<?> rows,
      ListSelectionModel selection,
      Binding<K> binding,
      IntUnaryOperator toModel,
      IntUnaryOperator toView) {
    this.link = link;
    this.rows = rows;
    this.selection = selection;
    this.binding = binding;
    this.toModel = toModel;
    this.toView = toView;
    this.clearing = new SettledEdit(link.loop, this::settled);
  }

  static <K extends @Nullable Object> void open(Link link, JList<?> list, Binding<K> binding) {
    if (!(list.getModel() instanceof RowListModel<?> model)) {
      throw foreignModel("list", "listModel");
    }
    new SelectionLink<>(link, model.rows, list.getSelectionModel(), binding, i -> i, i -> i)
        .open(() -> list.getModel() == model);
  }

  static <K extends @Nullable Object> void open(Link link, JTable table, Binding<K> binding) {
    if (!(table.getModel() instanceof RowTableModel<?> model)) {
      throw foreignModel("table", "tableModel");
    }
    SelectionLink<K> selection =
        new SelectionLink<>(
            link,
            model.rows,
            table.getSelectionModel(),
            binding,
            table::convertRowIndexToModel,
            table::convertRowIndexToView);
    selection.open(() -> table.getModel() == model);
    RowSorterListener sorted = event -> selection.sorted();
    link.onProperty(
        table,
        "rowSorter",
        event -> {
          moveListener(sorted, event.getOldValue(), event.getNewValue());
          selection.sorted();
        });
    moveListener(sorted, null, table.getRowSorter());
    link.onEnd(() -> moveListener(sorted, table.getRowSorter(), null));
  }

  private static void moveListener(
      RowSorterListener listener, @Nullable Object from, @Nullable Object to) {
    if (from instanceof RowSorter<?> sorter) {
      sorter.removeRowSorterListener(listener);
    }
    if (to instanceof RowSorter<?> sorter) {
      sorter.addRowSorterListener(listener);
    }
  }

  private static IllegalArgumentException foreignModel(String control, String maker) {
    return new IllegalArgumentException(
        "The %s's model has no keys. Give it one from SwingBindings.%s before binding its selection."
            .formatted(control, maker));
  }

  private void open(BooleanSupplier hasModel) {
    selection.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    link.follow(
        binding,
        key -> {
          if (hasModel.getAsBoolean()) {
            show(key);
          }
        });
    link.<Runnable>listen(link::show, rows.afterUpdate::add, rows.afterUpdate::remove);
    link.listen(
        event -> {
          if (hasModel.getAsBoolean() && !rows.isUpdating() && !link.isShowing()) {
            selected();
          }
        },
        selection::addListSelectionListener,
        selection::removeListSelectionListener);
    link.onEnd(clearing::finish);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The caller says that the model's keys are Ks.
  private void selected() {
    int row = selectedRow();
    Object key = row < 0 ? null : rows.keyAt(row);
    if (Objects.equals(key, shownKey)) {
      return;
    }
    if (row >= 0) {
      shownKey = key;
      link.edit(binding, (K) key);
    } else {
      clearedKey = binding.get();
      clearing.begin();
    }
  }

  private void sorted() {
    if (!rows.isUpdating()) {
      sorted = true;
      clearing.begin();
    }
  }

  @SuppressWarnings("NullAway") // No selection is the key null.
  private void settled() {
    if (!sorted && selection.isSelectionEmpty() && Objects.equals(clearedKey, binding.get())) {
      shownKey = null;
      link.edit(binding, null);
    }
    sorted = false;
    clearedKey = null;
    link.showAfterFrame();
  }

  /** The selected row's index in the model, or -1. */
  private int selectedRow() {
    int index = selection.getMinSelectionIndex();
    return index < 0 || index >= rows.size() ? -1 : toModel.applyAsInt(index);
  }

  private int viewIndexOf(@Nullable Object key) {
    int row = key == null ? -1 : rows.indexOf(key, selectedRow());
    return row < 0 ? -1 : toView.applyAsInt(row);
  }

  private void show(@Nullable Object key) {
    int index = viewIndexOf(key);
    shownKey = index < 0 ? null : key;
    if (index < 0) {
      selection.clearSelection();
    } else if (index != selection.getMinSelectionIndex()) {
      selection.setSelectionInterval(index, index);
    }
  }
}
