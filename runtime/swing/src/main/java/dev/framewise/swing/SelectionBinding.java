package dev.framewise.swing;

import dev.framewise.Binding;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import javax.swing.ListSelectionModel;
import org.jspecify.annotations.Nullable;

/** Ties the selection of a list or table to the key of a row. Indexes are those of the model. */
final class SelectionBinding<K extends @Nullable Object> implements Rows.Follower {
  private final ControlBinding bound;
  private final RowView view;
  private final Binding<K> binding;

  /** Clearing may be the first half of selecting another row. */
  private final SettledEdit clearing;

  private @Nullable Object keyAtClearing;

  /** The row that the control was last seen to select, or -1. */
  private int selected = -1;

  /** The row that last stood for the binding's key, which other rows may have too, or -1. */
  private int kept = -1;

  private boolean typeReported;

  private SelectionBinding(ControlBinding bound, RowView view, Binding<K> binding) {
    this.bound = bound;
    this.view = view;
    this.binding = binding;
    this.clearing = new SettledEdit(bound.loop, this::cleared);
  }

  static <K extends @Nullable Object> void open(
      ControlBinding bound, RowView view, Binding<K> binding) {
    new SelectionBinding<>(bound, view, binding).open();
  }

  private void open() {
    bound.onPart(view.control(), "model", this::hookRows);
    bound.onPart(view.control(), "selectionModel", this::hookSelection);
    view.onSorting(bound, bound::showAfterFrame);
    bound.follow(binding, this::show);
    bound.onEnd(clearing::finish);
  }

  private void hookRows(Hooks hooks) {
    Rows<?> rows = view.rows();
    if (rows != null) {
      hooks.listen(this, rows::addFollower, rows::removeFollower);
    }
    selected = -1;
    kept = -1;
  }

  private void hookSelection(Hooks hooks) {
    ListSelectionModel selection = view.selection();
    selection.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    hooks.listen(
        event -> selectionChanged(),
        selection::addListSelectionListener,
        selection::removeListSelectionListener);
    selected = view.selectedRow();
    bound.showAfterFrame();
  }

  @Override
  public void afterChange(IntUnaryOperator newIndex) {
    kept = newIndex.applyAsInt(kept);
    bound.show();
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The caller says that the model's keys are Ks.
  private void selectionChanged() {
    Rows<?> rows = view.rows();
    if (rows == null || rows.isChanging() || bound.isQuiet() || view.selectedRow() == selected) {
      return;
    }
    selected = view.selectedRow();
    if (Callers.viewIsRearranging()) {
      bound.showAfterFrame();
    } else if (selected >= 0) {
      clearing.cancel();
      bound.edit(binding, (K) rows.keyAt(selected));
      if (rows.hasKey(selected, binding.get())) {
        kept = selected;
      }
    } else {
      keyAtClearing = binding.get();
      clearing.begin();
    }
  }

  @SuppressWarnings("NullAway") // No selection is the key null.
  private void cleared() {
    if (Objects.equals(keyAtClearing, binding.get())) { // Else the later write wins.
      kept = -1;
      bound.edit(binding, null);
    }
    bound.showAfterFrame();
  }

  private void show(@Nullable Object key) {
    Rows<?> rows = view.rows();
    if (rows == null || (clearing.isWaiting() && Objects.equals(key, keyAtClearing))) {
      return;
    }
    if (!rows.hasKey(kept, key)) {
      kept = key == null ? -1 : rows.indexOf(key);
    }
    view.select(kept);
    selected = view.selectedRow();
    if (kept < 0 && key != null && !typeReported) {
      bound.guard(() -> checkType(rows, key));
    }
  }

  /** Nothing ties the binding's type to the keys', and an Integer never equals a Long. */
  private void checkType(Rows<?> rows, Object key) {
    Object other = null;
    for (int row = 0; row < rows.size(); row++) {
      Object rowsKey = rows.keyAt(row);
      if (rowsKey != null) {
        if (rowsKey.getClass() == key.getClass() || !(isPlain(key) || isPlain(rowsKey))) {
          return;
        }
        other = rowsKey;
      }
    }
    if (other != null) {
      typeReported = true;
      throw new IllegalArgumentException(
          "The selection's binding holds a %s, but each row's key is a %s, so it can select no row. Give both the same type."
              .formatted(key.getClass().getName(), other.getClass().getName()));
    }
  }

  /** Keys of other kinds may well be of several classes, under one interface. */
  private static boolean isPlain(Object key) {
    return key instanceof Number || key instanceof String || key instanceof Character;
  }
}
