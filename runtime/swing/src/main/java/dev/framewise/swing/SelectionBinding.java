package dev.framewise.swing;

import dev.framewise.Binding;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.swing.JList;
import javax.swing.ListSelectionModel;
import org.jspecify.annotations.Nullable;

/**
 * Ties the selection of a list or table to the keys of rows. Indexes are those of the model.
 *
 * @param <T> the type of the binding: a key, or a set of keys
 */
final class SelectionBinding<T extends @Nullable Object> implements Rows.Follower {
  private final ControlBinding bound;
  private final RowView view;
  private final Binding<T> binding;
  private final boolean many;
  private final KeyTypeCheck typeCheck;

  /** Clearing may be the first half of selecting another row. */
  private final SettledEdit clearing;

  private Set<@Nullable Object> keysAtClearing = Collections.emptySet();

  /** The rows that the control was last seen to select. */
  private BitSet selected = new BitSet();

  /** The rows that last stood for the binding's keys, which other rows may have too. */
  private BitSet kept = new BitSet();

  private SelectionBinding(ControlBinding bound, RowView view, Binding<T> binding, boolean many) {
    this.bound = bound;
    this.view = view;
    this.binding = binding;
    this.many = many;
    this.typeCheck = new KeyTypeCheck(bound);
    this.clearing = new SettledEdit(bound.loop, this::cleared);
  }

  static <K extends @Nullable Object> void one(
      ControlBinding bound, RowView view, Binding<K> binding) {
    new SelectionBinding<>(bound, view, binding, false).open();
  }

  static <K extends @Nullable Object> void many(
      ControlBinding bound, RowView view, Binding<Set<K>> binding) {
    new SelectionBinding<>(bound, view, binding, true).open();
  }

  private void open() {
    if (view.control() instanceof JList<?> list) {
      bound.onPart(
          list, "cellRenderer", hooks -> PlainText.inDefaultRenderer(list.getCellRenderer()));
    }
    bound.onPart(view.control(), "model", this::hookRows);
    bound.onPart(view.control(), "selectionModel", this::hookSelection);
    view.onSorting(bound, this::sorted);
    bound.followObject(binding, value -> show(keysIn(value), false));
    bound.onEnd(clearing::finish);
  }

  private void hookRows(Hooks hooks) {
    Rows<?> rows = view.rows();
    if (rows != null) {
      if (view.control() instanceof JList) { // A table's model gives it a keeper.
        hooks.listen(new SelectionKeeper(view), rows::addFollower, rows::removeFollower);
      }
      hooks.listen(this, rows::addFollower, rows::removeFollower);
    }
    selected = new BitSet();
    kept = new BitSet();
  }

  private void hookSelection(Hooks hooks) {
    ListSelectionModel selection = view.selection();
    selection.setSelectionMode(
        many
            ? ListSelectionModel.MULTIPLE_INTERVAL_SELECTION
            : ListSelectionModel.SINGLE_SELECTION);
    hooks.listen(
        event -> selectionChanged(),
        selection::addListSelectionListener,
        selection::removeListSelectionListener);
    selected = view.selectedRows();
    bound.showAfterFrame();
  }

  /** Shows at once, since a filter may make a table go back to a selection that it had earlier. */
  private void sorted() {
    Rows<?> rows = view.rows();
    if (rows != null && !rows.isChanging()) {
      bound.show();
    }
    bound.showAfterFrame();
  }

  /** One key of null is no selection, but for a row that has that key and was chosen. */
  private Set<@Nullable Object> keysIn(@Nullable Object value) {
    if (!many) {
      return Collections.singleton(value);
    }
    return value == null ? Collections.emptySet() : new HashSet<>((Set<?>) value);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The caller says what type the model's keys have.
  private void edit(Set<@Nullable Object> keys) {
    bound.edit(binding, (T) (many ? keys : keys.isEmpty() ? null : keys.iterator().next()));
  }

  @Override
  public void afterChange(IntUnaryOperator newIndex) {
    kept = IndexMap.map(kept, newIndex);
    // A selected row that comes back joins the others, and leaves them the focus.
    bound.quietly(() -> show(keysIn(binding.get()), !view.selection().isSelectionEmpty()));
  }

  private void selectionChanged() {
    Rows<?> rows = view.rows();
    if (rows == null || rows.isChanging() || bound.isQuiet()) {
      return;
    }
    // A table that sorts tells of each selected row, and once more when it has finished adjusting.
    if (view.selection().getValueIsAdjusting() && Callers.viewIsRearranging()) {
      return;
    }
    BitSet before = selected;
    selected = view.selectedRows();
    if (selected.equals(before)) {
      return;
    }
    if (Callers.viewIsRearranging()) {
      bound.showAfterFrame();
    } else if (selected.isEmpty()) {
      keysAtClearing = keysIn(binding.get());
      clearing.begin();
    } else {
      chose(rows, selected);
    }
  }

  private void chose(Rows<?> rows, BitSet chosen) {
    clearing.cancel();
    Set<@Nullable Object> keys = new LinkedHashSet<>();
    chosen.stream().forEach(row -> keys.add(rows.keyAt(row)));
    edit(keys);
    if (keysIn(binding.get()).containsAll(keys)) {
      kept = selected;
    }
  }

  private void cleared() {
    if (keysAtClearing.equals(keysIn(binding.get()))) { // Else the later write wins.
      kept = new BitSet();
      edit(new LinkedHashSet<>());
    }
    bound.showAfterFrame();
  }

  private void show(Set<@Nullable Object> keys, boolean keepsFocus) {
    Rows<?> rows = view.rows();
    if (rows == null || (clearing.isWaiting() && keys.equals(keysAtClearing))) {
      return;
    }
    kept =
        IndexMap.map(kept, row -> row < rows.size() && keys.contains(rows.keyAt(row)) ? row : -1);
    Set<@Nullable Object> missing = new HashSet<>(keys);
    missing.remove(null);
    kept.stream().forEach(row -> missing.remove(rows.keyAt(row)));
    for (int row = 0; row < rows.size() && !missing.isEmpty(); row++) {
      if (missing.remove(rows.keyAt(row))) {
        kept.set(row);
      }
    }
    ListSelectionModel selection = view.selection();
    new Marks(
            IndexMap.map(kept, view::toView),
            keepsFocus ? selection.getAnchorSelectionIndex() : -1,
            keepsFocus ? selection.getLeadSelectionIndex() : -1)
        .applyTo(selection);
    selected = view.selectedRows();
    Object absent = missing.isEmpty() ? null : missing.iterator().next();
    if (absent != null) {
      typeCheck.missing(absent, IntStream.range(0, rows.size()).mapToObj(rows::keyAt));
    }
  }
}
