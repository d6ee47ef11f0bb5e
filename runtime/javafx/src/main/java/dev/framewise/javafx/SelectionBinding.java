package dev.framewise.javafx;

import dev.framewise.Binding;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.scene.control.MultipleSelectionModel;
import org.jspecify.annotations.Nullable;

/** Ties the selection of a list or table view to the key of a row. */
final class SelectionBinding<R, K extends @Nullable Object> {
  private final ControlBinding tie;
  private final RowView<R> view;
  private final Binding<K> binding;
  private final KeyTypeCheck keyTypes;

  // A key may be null or repeated, so it does not tell which row is meant.
  private ModelRows.@Nullable Entry<R> clicked;
  private ModelRows.@Nullable Entry<R> chosen;

  private SelectionBinding(RowView<R> view, Binding<K> binding) {
    this.tie = view.tie;
    this.view = view;
    this.binding = binding;
    keyTypes = new KeyTypeCheck(tie);
  }

  static <R, K extends @Nullable Object> void open(RowView<R> view, Binding<K> binding) {
    SelectionBinding<R, K> bound = new SelectionBinding<>(view, binding);
    ControlBinding tie = view.tie;
    tie.follow(binding, view.<K>whenSettled(bound::show));
    // Not the item, which does not change between two rows that are equal.
    tie.listen(
        view.selection.flatMap(MultipleSelectionModel::selectedIndexProperty), bound::selected);
    tie.listen(view.selection.flatMap(MultipleSelectionModel::selectedItemProperty), bound::named);
  }

  private void selected() {
    if (!tie.isEdit()) {
      return;
    }
    List<R> rows = view.rows();
    KeyedList<R> list = KeyedList.beneath(rows);
    int index = view.selection.getValue().getSelectedIndex();
    if (list == null) {
      view.reportNoKeys();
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
    KeyedList<R> list = KeyedList.beneath(view.rows());
    if (tie.isEdit() && list != null && view.selection.getValue().getSelectedIndex() < 0) {
      R row = view.selection.getValue().getSelectedItem();
      if (row != null) {
        edit(list.model.keyOf(row));
      }
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The keys are said to be Ks.
  private void edit(@Nullable Object key) {
    tie.edit(binding, (K) key);
  }

  @SuppressWarnings("ReferenceEquality") // The view is to hold the live row, not its equal.
  private void show(@Nullable Object wanted) {
    MultipleSelectionModel<R> model = view.selection.getValue();
    List<R> rows = view.rows();
    KeyedList<R> list = KeyedList.beneath(rows);
    int index = list == null ? -1 : indexOf(wanted, list, rows);
    if (index < 0) {
      model.clearSelection();
    } else if (index != model.getSelectedIndex() || rows.get(index) != model.getSelectedItem()) {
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
      int index = list.indexIn(rows, chosen);
      if (index >= 0 || list.model.entries().contains(chosen)) {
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
      keyTypes.check(wanted, list.stream().map(list.model::keyOf));
    }
    return index;
  }

  /** Tries the selected row first, which is nearly always the one. */
  private int find(KeyedList<R> list, List<R> rows, Predicate<ModelRows.Entry<R>> wanted) {
    IntPredicate test = index -> wanted.test(list.entryAt(rows, index));
    int selected = view.selection.getValue().getSelectedIndex();
    return selected >= 0 && selected < rows.size() && test.test(selected)
        ? selected
        : IntStream.range(0, rows.size()).filter(test).findFirst().orElse(-1);
  }
}
