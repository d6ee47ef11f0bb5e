package dev.framewise.javafx;

import dev.framewise.Binding;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import org.jspecify.annotations.Nullable;

/** Ties the selection of a tree view to the key of a row. */
final class TreeSelectionBinding<R, K extends @Nullable Object> {
  private static final String NO_KEYS =
      "The tree's rows have no keys. Give it rows with FxBindings.tree to bind its selection.";

  private final ControlBinding tie;
  private final TreeView<R> tree;
  private final Binding<K> binding;
  private final Keepers.Seat seat;
  private final KeyTypeCheck keyTypes;

  private TreeSelectionBinding(ControlBinding tie, TreeView<R> tree, Binding<K> binding) {
    this.tie = tie;
    this.tree = tree;
    this.binding = binding;
    seat = new Keepers.Seat(tie, () -> tie::show);
    keyTypes = new KeyTypeCheck(tie);
  }

  static <R, K extends @Nullable Object> void open(
      ControlBinding tie, TreeView<R> tree, Binding<K> binding) {
    if (RowItem.rootOf(tree) == null) {
      throw new IllegalArgumentException(NO_KEYS);
    }
    tree.getSelectionModel().setSelectionMode(SelectionMode.SINGLE);
    new SelfChanges(tie, tree)
        .onSettings(
            tree.rootProperty(),
            tree.showRootProperty(),
            tree.selectionModelProperty(),
            tree.getSelectionModel().selectionModeProperty());
    TreeSelectionBinding<R, K> bound = new TreeSelectionBinding<>(tie, tree, binding);
    tie.follow(binding, bound::show);
    tie.listen(
        tree.selectionModelProperty().flatMap(MultipleSelectionModel::selectedItemProperty),
        bound::selected);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The keys are said to be Ks.
  private void selected() {
    if (!tie.isEdit()) {
      return;
    }
    RowItem<R> root = RowItem.rootOf(tree);
    TreeItem<R> item = tree.getSelectionModel().getSelectedItem();
    if (root == null) {
      tie.report(new IllegalStateException(NO_KEYS));
    } else {
      tie.edit(binding, (K) (item == null ? null : root.binding.keyOf(item)));
    }
  }

  private void show(@Nullable Object wanted) {
    RowItem<R> root = RowItem.rootOf(tree);
    seat.moveTo(root == null ? null : root.binding.keepers);
    MultipleSelectionModel<TreeItem<R>> model = tree.getSelectionModel();
    if (model == null || seat.isChanging()) {
      return;
    }
    RowItem<R> item = root == null ? null : find(wanted, root, model.getSelectedItem());
    int row = item == null ? -1 : item.reveal(tree);
    if (row != model.getSelectedIndex() || !Objects.equals(item, model.getSelectedItem())) {
      model.clearSelection();
      if (row >= 0) {
        model.select(row);
      }
    }
  }

  /** Tries the selected row first, since a key may be null or repeated. */
  private @Nullable RowItem<R> find(
      @Nullable Object wanted, RowItem<R> root, @Nullable TreeItem<R> selected) {
    TreeBinding<R> rows = root.binding;
    if (selected instanceof RowItem<R> item
        && item.above().anyMatch(root::equals)
        && Objects.equals(wanted, rows.keyOf(item))) {
      return item;
    }
    if (wanted == null) {
      return null;
    }
    List<RowItem<R>> known = root.below(item -> true);
    for (RowItem<R> item : known) {
      if (wanted.equals(rows.keyOf(item))) {
        return item;
      }
    }
    keyTypes.check(wanted, known.stream().map(rows::keyOf));
    return null;
  }
}
