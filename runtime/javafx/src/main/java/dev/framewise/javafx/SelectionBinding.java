package dev.framewise.javafx;

import dev.framewise.Binding;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.Control;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableSelectionModel;
import org.jspecify.annotations.Nullable;

/** Ties the selection of a list or table view to the key of a row. */
final class SelectionBinding<R, K extends @Nullable Object> {
  private static final String NO_KEYS =
      "The view's items have no keys. Give it a list from FxBindings.items, sorted or filtered if"
          + " you like, to bind its selection.";

  private final ControlBinding tie;
  private final ObservableValue<ObservableList<R>> items;
  private final ObservableValue<? extends MultipleSelectionModel<R>> selection;
  private final Binding<K> binding;

  // A key may be null or repeated, so it does not tell which row is meant.
  private ModelRows.@Nullable Entry<R> clicked;
  private ModelRows.@Nullable Entry<R> chosen;

  private boolean misfitReported;

  private SelectionBinding(
      ControlBinding tie,
      ObservableValue<ObservableList<R>> items,
      ObservableValue<? extends MultipleSelectionModel<R>> selection,
      Binding<K> binding) {
    this.tie = tie;
    this.items = items;
    this.selection = selection;
    this.binding = binding;
  }

  static <R, K extends @Nullable Object> void open(
      ControlBinding tie,
      Control view,
      ObservableValue<ObservableList<R>> items,
      ObservableValue<? extends MultipleSelectionModel<R>> selection,
      Binding<K> binding) {
    KeyedList<R> list = KeyedList.beneath(items.getValue());
    if (list == null) {
      throw new IllegalArgumentException(NO_KEYS);
    }
    list.editors.lookIn(view);
    MultipleSelectionModel<R> model = selection.getValue();
    model.setSelectionMode(SelectionMode.SINGLE);
    SelfChanges changes =
        new SelfChanges(tie, view)
            .onItems(items)
            .onSettings(selection, model.selectionModeProperty());
    if (model instanceof TableSelectionModel<R> cells) {
      changes.onSettings(cells.cellSelectionEnabledProperty());
    }
    SelectionBinding<R, K> bound = new SelectionBinding<>(tie, items, selection, binding);
    tie.follow(binding, bound::show);
    // Not the item, which does not change between two rows that are equal.
    tie.listen(selection.flatMap(MultipleSelectionModel::selectedIndexProperty), bound::selected);
    tie.listen(selection.flatMap(MultipleSelectionModel::selectedItemProperty), bound::named);
  }

  private void selected() {
    if (!tie.isEdit()) {
      return;
    }
    List<R> rows = items.getValue();
    KeyedList<R> list = KeyedList.beneath(rows);
    int index = selection.getValue().getSelectedIndex();
    if (list == null) {
      tie.report(new IllegalStateException(NO_KEYS));
    } else if (index >= 0 && index < rows.size()) {
      clicked = list.entryAt(rows, index);
      edit(list.model.keyOf(clicked.row()));
    } else {
      clicked = null;
      if (chosen != null && list.model.keyOf(chosen.row()) == null) {
        chosen = null;
      }
      edit(null);
    }
  }

  /** The program may select a row that the view lacks, which then has no index. */
  private void named() {
    KeyedList<R> list = KeyedList.beneath(items.getValue());
    if (tie.isEdit() && list != null && selection.getValue().getSelectedIndex() < 0) {
      R row = selection.getValue().getSelectedItem();
      if (row != null) {
        edit(list.model.keyOf(row));
      }
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The keys are said to be Ks.
  private void edit(@Nullable Object key) {
    tie.edit(binding, (K) key);
  }

  private void show(@Nullable Object wanted) {
    MultipleSelectionModel<R> model = selection.getValue();
    if (model == null) {
      return;
    }
    List<R> rows = items.getValue();
    KeyedList<R> list = KeyedList.beneath(rows);
    int index = list == null ? -1 : indexOf(wanted, list, rows);
    if (index < 0) {
      model.clearSelection();
    } else if (index != model.getSelectedIndex()
        || !rows.get(index).equals(model.getSelectedItem())) {
      model.clearSelection();
      model.select(index);
    }
  }

  private int indexOf(@Nullable Object wanted, KeyedList<R> list, List<R> rows) {
    Predicate<ModelRows.Entry<R>> hasKey =
        entry -> Objects.equals(wanted, list.model.keyOf(entry.row()));
    if (clicked != null && hasKey.test(clicked)) {
      chosen = clicked;
    } else if (chosen != null && !hasKey.test(chosen)) {
      chosen = null;
    }
    clicked = null;
    if (chosen != null) {
      long id = chosen.id();
      Predicate<ModelRows.Entry<R>> isChosen = entry -> entry.id() == id && hasKey.test(entry);
      int index = find(list, rows, isChosen);
      if (index >= 0 || list.model.entries().stream().anyMatch(isChosen)) {
        return index; // While it is only moving or filtered out, no namesake takes its place.
      }
    }
    if (wanted == null) {
      return -1;
    }
    int index = find(list, rows, hasKey);
    if (index >= 0) {
      chosen = list.entryAt(rows, index);
    } else {
      checkType(wanted, list);
    }
    return index;
  }

  /** Tries the selected row first, which is nearly always the one. */
  private int find(KeyedList<R> list, List<R> rows, Predicate<ModelRows.Entry<R>> wanted) {
    IntPredicate test = index -> wanted.test(list.entryAt(rows, index));
    int selected = selection.getValue().getSelectedIndex();
    return selected >= 0 && selected < rows.size() && test.test(selected)
        ? selected
        : IntStream.range(0, rows.size()).filter(test).findFirst().orElse(-1);
  }

  /** The compiler can't see an {@code Integer} bound to {@code long} keys, which never match. */
  private void checkType(Object wanted, KeyedList<R> list) {
    Class<?> misfit = null;
    for (R row : list) {
      Object key = list.model.keyOf(row);
      if (key != null) {
        if (key.getClass() == wanted.getClass() || !(isSimple(key) || isSimple(wanted))) {
          return;
        }
        misfit = key.getClass();
      }
    }
    if (misfit != null && !misfitReported) {
      misfitReported = true;
      tie.report(
          new IllegalArgumentException(
              "The selection's binding holds a %s, but the rows' keys are of %s, so no row can be selected. Give both the same type."
                  .formatted(wanted.getClass().getName(), misfit.getName())));
    }
  }

  /** Other keys may be of several classes with a common supertype. */
  private static boolean isSimple(Object key) {
    return key instanceof Number || key instanceof String;
  }
}
