package dev.framewise.javafx;

import dev.framewise.Binding;
import dev.framewise.Scope;
import dev.framewise.Subscription;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.ObservableValueBase;
import javafx.event.EventHandler;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumn.CellDataFeatures;
import javafx.scene.control.TableColumn.CellEditEvent;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Shows a part of each row in a column, and takes a cell's edit to the row in which it began. */
final class ColumnBinding<R, V extends @Nullable Object> {
  private final ControlBinding tie;
  private final TableColumn<R, V> column;
  private final Function<? super R, ? extends V> getter;
  private final BiConsumer<? super R, ? super V> setter;

  /** Runs a write as a binding of the scope does, so that the scope's object is checked. */
  private final Binding<Runnable> writes;

  private @Nullable Supplier<Optional<R>> editedRow;
  private @Nullable Subscription commitWithRows;

  /** JavaFX's own commit handler runs after ours, and would write to a writable value again. */
  private boolean committed;

  private ColumnBinding(
      Scope scope,
      ControlBinding tie,
      TableColumn<R, V> column,
      Function<? super R, ? extends V> getter,
      BiConsumer<? super R, ? super V> setter) {
    this.tie = tie;
    this.column = column;
    this.getter = getter;
    this.setter = setter;
    writes = scope.binding(() -> () -> {}, Runnable::run);
  }

  static <R, V extends @Nullable Object> void readOnly(
      ControlBinding tie, TableColumn<R, V> column, Function<? super R, ? extends V> getter) {
    show(column, getter);
    reread(column);
    if (column.isEditable() && !column.editableProperty().isBound()) {
      column.setEditable(false);
      tie.onEnd(() -> column.setEditable(true));
    }
  }

  private static <R, V extends @Nullable Object> void show(
      TableColumn<R, V> column, Function<? super R, ? extends V> getter) {
    column.setCellValueFactory(cell -> constant(getter.apply(newestRow(cell))));
  }

  static <R, V extends @Nullable Object> void editable(
      Scope scope,
      ControlBinding tie,
      TableColumn<R, V> column,
      Function<? super R, ? extends V> getter,
      BiConsumer<? super R, ? super V> setter) {
    new ColumnBinding<>(scope, tie, column, getter, setter).open();
  }

  /** Whether a column's edits go through this class. */
  static boolean has(@Nullable TableColumn<?, ?> column) {
    return column != null && column.getProperties().containsKey(ColumnBinding.class);
  }

  private void open() {
    column.setCellValueFactory(this::valueOf);
    reread(column);
    column.getProperties().put(ColumnBinding.class, true);
    EventHandler<CellEditEvent<R, V>> commit = this::commit;
    column.addEventHandler(TableColumn.editCommitEvent(), commit);
    tie.listen(column.tableViewProperty().flatMap(TableView::editingCellProperty), this::editMoved);
    tie.commitBy(this::commitOpenEditor);
    tie.onEnd(
        () -> {
          column.removeEventHandler(TableColumn.editCommitEvent(), commit);
          column.getProperties().remove(ColumnBinding.class);
          show(column, getter);
        });
  }

  private static <R> R newestRow(CellDataFeatures<R, ?> cell) {
    TableView<R> table = cell.getTableView();
    KeyedList<R> list = table == null ? null : KeyedList.beneath(table.getItems());
    return list == null ? cell.getValue() : list.newest(cell.getValue());
  }

  /** Sorting asks for two of these in each comparison, so it is no property. */
  private static <V extends @Nullable Object> ObservableValue<V> constant(V value) {
    return new ObservableValueBase<>() {
      @Override
      public V getValue() {
        return value;
      }
    };
  }

  /** A check box in a cell commits no edit: it sets its value, if that is a boolean property. */
  @SuppressWarnings("unchecked") // V is Boolean there.
  private ObservableValue<V> valueOf(CellDataFeatures<R, V> cell) {
    R row = cell.getValue();
    V value = getter.apply(newestRow(cell));
    if (committed || !(value instanceof Boolean checked)) {
      return constant(value);
    }
    BooleanProperty box = new SimpleBooleanProperty(checked);
    box.addListener((source, before, after) -> write(finder(indexOf(row)), (V) after));
    return (ObservableValue<V>) box;
  }

  private void editMoved() {
    TableView<R> table = column.getTableView();
    TablePosition<R, ?> cell = table == null ? null : table.getEditingCell();
    committed = false;
    forgetEdit();
    if (table != null && cell != null && column.equals(cell.getTableColumn())) {
      editedRow = finder(cell.getRow());
      KeyedList<R> list = KeyedList.beneath(table.getItems());
      commitWithRows = list == null ? null : list.beforeClose(this::commitOpenEditor);
    }
  }

  private void forgetEdit() {
    editedRow = null;
    if (commitWithRows != null) {
      commitWithRows.close();
      commitWithRows = null;
    }
  }

  private void commit(CellEditEvent<R, V> event) {
    // The events of a column's children pass through it too.
    if (column.equals(event.getTableColumn())) {
      committed = true;
      write(
          editedRow != null ? editedRow : finder(event.getTablePosition().getRow()),
          event.getNewValue());
      keepFocus(event.getTableView());
    }
  }

  /** JavaFX removes the editor first, and then the focus goes to the window's first control. */
  private static void keepFocus(TableView<?> table) {
    if (table.isFocusWithin()) {
      table.requestFocus();
    }
  }

  private void write(Supplier<Optional<R>> finder, V value) {
    if (!tie.isOpen()) {
      return;
    }
    tie.attempt(
        () ->
            finder
                .get()
                .filter(row -> !Objects.equals(getter.apply(row), value))
                .ifPresent(row -> writes.set(() -> setter.accept(row, value))));
    // The cell shows what was entered, whether or not the model took it.
    tie.loop.afterFrame(
        () -> {
          if (tie.isOpen()) {
            reread(column);
          }
        });
  }

  private static void reread(TableColumn<?, ?> column) {
    if (column.getTableView() != null) {
      OpenEditors.reread(column.getTableView());
    }
  }

  private List<R> items() {
    TableView<R> table = column.getTableView();
    return table == null || table.getItems() == null ? List.of() : table.getItems();
  }

  /** Until the next pulse a cell may show a row that has been replaced, which its key finds. */
  @SuppressWarnings("ReferenceEquality") // Equal rows are still two rows.
  private int indexOf(R row) {
    List<R> items = items();
    KeyedList<R> list = KeyedList.beneath(items);
    int[] found = IntStream.range(0, items.size()).filter(at -> items.get(at) == row).toArray();
    Object key = list == null ? null : list.model.keyOf(row);
    if (found.length > 0 || list == null || key == null) {
      return found.length > 0 ? found[0] : -1;
    }
    found =
        IntStream.range(0, items.size())
            .filter(at -> key.equals(list.model.keyOf(items.get(at))))
            .toArray();
    return found.length == 1 ? found[0] : -1;
  }

  /** Returns what later finds the row that is at an index of the table now. */
  private Supplier<Optional<R>> finder(int index) {
    List<R> items = items();
    if (index < 0 || index >= items.size()) {
      return Optional::empty;
    }
    KeyedList<R> list = KeyedList.beneath(items);
    if (list == null) {
      R row = items.get(index);
      return () -> indexOf(row) < 0 ? Optional.empty() : Optional.of(row);
    }
    list.editors.lookIn(column.getTableView());
    return list.finder(list.entryAt(items, index));
  }

  /** Only JavaFX's own text cell tells how its editor's text becomes a value. */
  @SuppressWarnings("unchecked") // It is a cell of this column.
  private void commitOpenEditor() {
    Supplier<Optional<R>> row = editedRow;
    forgetEdit();
    if (row == null) {
      return;
    }
    for (IndexedCell<?> open : OpenEditors.cellsOf(column.getTableView()).toList()) {
      if (open.isEditing()
          && open instanceof TextFieldTableCell<?, ?> cell
          && cell.getGraphic() instanceof TextField field) {
        StringConverter<V> converter = (StringConverter<V>) cell.getConverter();
        String text = Objects.toString(field.getText(), "");
        try {
          if (!text.equals(Objects.toString(converter.toString((V) cell.getItem()), ""))) {
            write(row, converter.fromString(text));
          }
        } catch (RuntimeException unreadable) {
          return; // The text is no value, and the row keeps the one that it has.
        }
      }
    }
  }
}
