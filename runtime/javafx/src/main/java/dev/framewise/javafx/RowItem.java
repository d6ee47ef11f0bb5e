package dev.framewise.javafx;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import org.jspecify.annotations.Nullable;

/** A row in a tree, or the hidden root above the rows. */
final class RowItem<R> extends TreeItem<R> {
  final TreeBinding<R> binding;

  RowItem(TreeBinding<R> binding) {
    this.binding = binding;
  }

  static <R> @Nullable RowItem<R> rootOf(TreeView<R> tree) {
    return tree.getRoot() instanceof RowItem<R> root ? root : null;
  }

  @SuppressWarnings("unchecked") // Only the binding gives it children.
  List<RowItem<R>> items() {
    return (List<RowItem<R>>) (List<?>) getChildren();
  }

  /** Returns the items below this one, level by level, under those that pass a test. */
  List<RowItem<R>> below(Predicate<RowItem<R>> enter) {
    List<RowItem<R>> found = new ArrayList<>(items());
    for (int i = 0; i < found.size(); i++) {
      if (enter.test(found.get(i))) {
        found.addAll(found.get(i).items());
      }
    }
    return found;
  }

  /** Returns its parent, that one's parent, and so on. */
  Stream<TreeItem<R>> above() {
    return Stream.iterate(getParent(), Objects::nonNull, TreeItem::getParent);
  }

  /** Expands the items above it, and returns its row in the view, or -1 if it is not there. */
  int reveal(TreeView<R> tree) {
    List<TreeItem<R>> parents = above().toList();
    for (int i = parents.size() - 1; i >= 0; i--) {
      parents.get(i).setExpanded(true);
    }
    return tree.getRow(this);
  }

  @Override
  public String toString() {
    return Objects.toString(getValue(), "");
  }
}
