package dev.framewise.javafx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import org.jspecify.annotations.Nullable;

/** A tree's selection, focus and anchor from before a change, in which JavaFX would lose them. */
final class TreeMarks<R> {
  private final TreeView<R> tree;
  private final RowItem<R> root;
  private final List<TreeItem<R>> selected = new ArrayList<>();
  private final @Nullable TreeItem<R> focused;
  private final @Nullable TreeItem<R> anchor;

  /** Filled when a row has left its parent. */
  private final Map<@Nullable Object, RowItem<R>> byKey = new HashMap<>();

  TreeMarks(TreeView<R> tree, RowItem<R> root) {
    this.tree = tree;
    this.root = root;
    MultipleSelectionModel<TreeItem<R>> model = tree.getSelectionModel();
    if (model != null) {
      selected.addAll(model.getSelectedItems());
      if (selected.remove(model.getSelectedItem())) {
        selected.add(model.getSelectedItem()); // The last to be selected is the selected item.
      }
    }
    focused = tree.getFocusModel() == null ? null : itemAt(tree.getFocusModel().getFocusedIndex());
    anchor = tree.getProperties().get(RowView.ANCHOR) instanceof Integer row ? itemAt(row) : null;
  }

  private @Nullable TreeItem<R> itemAt(int row) {
    return row < 0 ? null : tree.getTreeItem(row);
  }

  void putBack() {
    MultipleSelectionModel<TreeItem<R>> model = tree.getSelectionModel();
    if (model != null) {
      List<RowItem<R>> items = selected.stream().map(this::now).filter(Objects::nonNull).toList();
      items.forEach(item -> item.reveal(tree));
      List<Integer> rows = items.stream().map(tree::getRow).filter(row -> row >= 0).toList();
      TreeItem<R> lead = rows.isEmpty() ? null : itemAt(rows.get(rows.size() - 1));
      if (!rows.stream().sorted().toList().equals(model.getSelectedIndices())
          || !Objects.equals(lead, model.getSelectedItem())
          || !Objects.equals(lead, itemAt(model.getSelectedIndex()))) {
        model.clearSelection();
        rows.forEach(row -> model.select(row.intValue()));
      }
    }
    int focus = rowOf(focused);
    if (focus >= 0) {
      tree.getFocusModel().focus(focus);
    }
    int start = rowOf(anchor);
    if (start >= 0) {
      tree.getProperties().put(RowView.ANCHOR, start);
    }
  }

  private int rowOf(@Nullable TreeItem<R> old) {
    RowItem<R> item = now(old);
    return item == null ? -1 : tree.getRow(item);
  }

  /** Returns the item that an old one's row has now, if any. */
  private @Nullable RowItem<R> now(@Nullable TreeItem<R> old) {
    if (!(old instanceof RowItem<R> item)) {
      return null;
    }
    if (item.above().anyMatch(root::equals)) {
      return item;
    }
    if (byKey.isEmpty()) {
      root.below(each -> true).forEach(each -> byKey.putIfAbsent(root.binding.keyOf(each), each));
    }
    Object key = root.binding.keyOf(item);
    return key == null ? null : byKey.get(key);
  }
}
