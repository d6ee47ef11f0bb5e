package dev.framewise.javafx;

import dev.framewise.javafx.ModelRows.Entry;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableSelectionModel;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** A list or table view whose selection is bound, to one key or to many. */
final class RowView<R> {
  /** Where JavaFX's views keep the start of a Shift-click's range. They have no method for it. */
  static final String ANCHOR = "anchor";

  private static final String NO_KEYS =
      "The view's items have no keys. Give it a list from FxBindings.items, sorted or filtered if"
          + " you like, to bind its selection.";

  final ControlBinding tie;
  final ObservableValue<? extends MultipleSelectionModel<R>> selection;
  private final Control control;
  private final ObservableValue<ObservableList<R>> items;
  private final Keepers.Seat seat;

  private RowView(
      ControlBinding tie,
      Control control,
      ObservableValue<ObservableList<R>> items,
      ObservableValue<? extends MultipleSelectionModel<R>> selection,
      SelectionMode mode) {
    this.tie = tie;
    this.control = control;
    this.items = items;
    this.selection = selection;
    KeyedList<R> list = list();
    if (list == null) {
      throw new IllegalArgumentException(NO_KEYS);
    }
    list.editors.lookIn(control);
    MultipleSelectionModel<R> model = selection.getValue();
    model.setSelectionMode(mode);
    SelfChanges changes =
        new SelfChanges(tie, control)
            .onItems(items)
            .onSettings(selection, model.selectionModeProperty());
    if (model instanceof TableSelectionModel<R> cells) {
      changes.onSettings(cells.cellSelectionEnabledProperty());
      tie.ignoreWhile(this::isSorting);
    }
    seat = new Keepers.Seat(tie, this::noteMarks);
  }

  static <R> RowView<R> of(ControlBinding tie, ListView<R> list, SelectionMode mode) {
    return new RowView<>(tie, list, list.itemsProperty(), list.selectionModelProperty(), mode);
  }

  static <R> RowView<R> of(ControlBinding tie, TableView<R> table, SelectionMode mode) {
    return new RowView<>(tie, table, table.itemsProperty(), table.selectionModelProperty(), mode);
  }

  List<R> rows() {
    return items.getValue();
  }

  @Nullable KeyedList<R> list() {
    return KeyedList.beneath(rows());
  }

  void reportNoKeys() {
    tie.report(new IllegalStateException(NO_KEYS));
  }

  /** Returns what shows a value, but not in the middle of a change of rows: that comes after. */
  <T extends @Nullable Object> Consumer<T> whenSettled(Consumer<T> show) {
    return value -> {
      KeyedList<R> list = list();
      seat.moveTo(list == null ? null : list.keepers);
      if (!seat.isChanging() && !isSorting() && selection.getValue() != null) {
        show.accept(value);
      }
    };
  }

  /**
   * A table ends its sort by telling of its selection anew, and throws if that has shrunk
   * meanwhile. It has an event for the start of a sort, but only the stack tells of the end.
   */
  private boolean isSorting() {
    return control instanceof TableView
        && StackWalker.getInstance()
            .walk(
                calls ->
                    calls.anyMatch(
                        call ->
                            call.getClassName().equals(TableView.class.getName())
                                && call.getMethodName().equals("sort")));
  }

  /** Notes the rows of the selected cells, the focus and the anchor, which JavaFX would lose. */
  private Runnable noteMarks() {
    List<Runnable> cells = List.of();
    List<Runnable> marks = List.of();
    Object anchor = control.getProperties().get(ANCHOR);
    if (control instanceof TableView<?> table) {
      cells = selectedCells(table);
      marks = List.of(focusOf(table), anchorOf(table, anchor));
    } else if (control instanceof ListView<?> list && list.getFocusModel() != null) {
      marks =
          List.of(
              mark(list.getFocusModel().getFocusedIndex(), list.getFocusModel()::focus),
              mark(
                  anchor instanceof Integer index ? index : -1,
                  index -> list.getProperties().put(ANCHOR, index)));
    }
    Runnable lead = cells.isEmpty() ? lead() : () -> {};
    clearWhatWouldShiftWrongly();
    List<Runnable> before = cells;
    List<Runnable> after = marks;
    return () -> {
      if (!before.isEmpty()) {
        tie.quietly(selection.getValue()::clearSelection);
        before.forEach(tie::quietly);
      }
      tie.show();
      tie.quietly(lead);
      after.forEach(tie::quietly);
    };
  }

  /** Of several selected rows, the one that was selected last is the selected item. */
  private Runnable lead() {
    MultipleSelectionModel<R> model = selection.getValue();
    return mark(
        model == null ? -1 : model.getSelectedIndex(),
        row -> {
          if (model.isSelected(row) && model.getSelectedIndex() != row) {
            model.select(row.intValue());
          }
        });
  }

  /**
   * JavaFX shifts only a single selected row well. For more it takes time by the square of their
   * number, and a table may keep an index that has no cell, which no call takes away again.
   */
  private void clearWhatWouldShiftWrongly() {
    MultipleSelectionModel<R> model = selection.getValue();
    if (model != null
        && !model.isEmpty()
        && !List.of(model.getSelectedIndex()).equals(model.getSelectedIndices())) {
      tie.quietly(model::clearSelection);
    }
  }

  private <S> List<Runnable> selectedCells(TableView<S> table) {
    TableView.TableViewSelectionModel<S> model = table.getSelectionModel();
    if (model == null || !model.isCellSelectionEnabled()) {
      return List.of();
    }
    List<?> cells = model.getSelectedCells();
    return cells.stream()
        .map(cell -> (TablePosition<?, ?>) cell)
        .map(cell -> mark(cell.getRow(), row -> model.select(row, columnOf(table, cell))))
        .toList();
  }

  private <S> Runnable focusOf(TableView<S> table) {
    TableView.TableViewFocusModel<S> model = table.getFocusModel();
    TablePosition<?, ?> cell = model == null ? null : model.getFocusedCell();
    return model == null || cell == null
        ? () -> {}
        : mark(cell.getRow(), row -> model.focus(row, columnOf(table, cell)));
  }

  private <S> Runnable anchorOf(TableView<S> table, @Nullable Object anchor) {
    return anchor instanceof TablePosition<?, ?> cell
        ? mark(
            cell.getRow(),
            row ->
                table
                    .getProperties()
                    .put(ANCHOR, new TablePosition<>(table, row, columnOf(table, cell))))
        : () -> {};
  }

  @SuppressWarnings({"unchecked", "UnusedVariable"}) // The cell is one of that table.
  private static <S> TableColumn<S, ?> columnOf(TableView<S> table, TablePosition<?, ?> cell) {
    return (TableColumn<S, ?>) cell.getTableColumn();
  }

  /** Returns what later passes on the new index of the row that is at an index now, if any. */
  @SuppressWarnings("ReferenceEquality") // Lists are equal when their rows are.
  private Runnable mark(int index, Consumer<Integer> put) {
    KeyedList<R> list = list();
    if (list == null || index < 0 || index >= rows().size()) {
      return () -> {};
    }
    Entry<R> entry = list.entryAt(rows(), index);
    return () -> {
      if (list == list()) {
        boolean stayed = index < rows().size() && list.entryAt(rows(), index).equals(entry);
        int now = stayed ? index : list.indexIn(rows(), entry);
        if (now >= 0) {
          put.accept(now);
        }
      }
    };
  }
}
