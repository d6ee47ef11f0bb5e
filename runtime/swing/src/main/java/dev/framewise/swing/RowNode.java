package dev.framewise.swing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Vector;
import java.util.function.Function;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.TreeNode;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/** A row in a tree, as its user object. It asks for its children when it is first asked itself. */
@SuppressWarnings({"serial", "JdkObsolete"}) // Its superclass keeps the children in a Vector.
final class RowNode<R> extends DefaultMutableTreeNode {
  private final Function<RowNode<R>, List<R>> childRows;

  /** Whether it is to be expanded while it is shown; null until it first is shown. */
  private @Nullable Boolean expanded;

  RowNode(@Nullable R row, Function<RowNode<R>, List<R>> childRows) {
    super(row);
    this.childRows = childRows;
  }

  @SuppressWarnings("unchecked") // It is given no other user object.
  R row() {
    return (R) getUserObject();
  }

  TreePath path() {
    return new TreePath(getPath());
  }

  @Nullable Boolean expanded() {
    return expanded;
  }

  void setExpanded(boolean expanded) {
    this.expanded = expanded;
  }

  boolean isLoaded() {
    return children != null;
  }

  RowNode<R> newChild(R row) {
    return new RowNode<>(row, childRows);
  }

  /** Returns the children, and loads them if need be. */
  @SuppressWarnings("unchecked") // It is given no other children.
  List<RowNode<R>> nodes() {
    if (children == null) {
      setNodes(childRows.apply(this).stream().map(this::newChild).toList());
    }
    return Collections.unmodifiableList((List<RowNode<R>>) (List<?>) children);
  }

  void setNodes(List<RowNode<R>> nodes) {
    if (children != null) {
      nodes().forEach(node -> node.setParent(null));
    }
    children = new Vector<>(nodes);
    nodes.forEach(node -> node.setParent(this));
  }

  /** Returns this node and all below it that exist, the upper ones first. It loads none. */
  List<RowNode<R>> known() {
    List<RowNode<R>> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).isLoaded()) {
        all.addAll(all.get(i).nodes());
      }
    }
    return all;
  }

  @Override
  public int getChildCount() {
    return nodes().size();
  }

  @Override
  public TreeNode getChildAt(int index) {
    return nodes().get(index);
  }

  @Override
  public Enumeration<TreeNode> children() {
    return Collections.enumeration(List.<TreeNode>copyOf(nodes()));
  }
}
