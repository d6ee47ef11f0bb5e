package dev.framewise.swing;

import dev.framewise.ListDiff;
import dev.framewise.LiveValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.swing.JTree;
import javax.swing.event.TreeExpansionEvent;
import javax.swing.event.TreeExpansionListener;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/**
 * Makes a tree follow its rows. The tree itself forgets what was expanded and selected in a node
 * that moves, so this puts that back.
 */
final class TreeBinding<R> implements TreeExpansionListener {
  private final ControlBinding bound;
  private final JTree tree;
  private final RowTreeModel<R> model;

  /** The keys of rows that were expanded when they left their parent, until they show up again. */
  private final Set<@Nullable Object> leftExpanded = new HashSet<>();

  private TreeBinding(ControlBinding bound, JTree tree, RowTreeModel<R> model) {
    this.bound = bound;
    this.tree = tree;
    this.model = model;
  }

  static <R> void open(
      ControlBinding bound,
      JTree tree,
      LiveValue<? extends @Nullable List<? extends R>> roots,
      RowTreeModel<R> model) {
    new TreeBinding<>(bound, tree, model).open(roots);
  }

  private void open(LiveValue<? extends @Nullable List<? extends R>> roots) {
    bound.onPart(
        tree, "cellRenderer", hooks -> PlainText.inDefaultRenderer(tree.getCellRenderer()));
    tree.setModel(model);
    tree.setRootVisible(false);
    tree.setShowsRootHandles(true);
    bound.listen(this, tree::addTreeExpansionListener, tree::removeTreeExpansionListener);
    bound.onProperty(tree, "model", event -> bound.end());
    bound.<R>followRows(
        roots,
        model::keyOfRow,
        diff -> {
          diff.applyTo(model.roots);
          refresh(diff);
        });
    bound.<@Nullable Object>followRows(
        bound.loop.watch(model::outline), model::keyInOutline, this::refresh);
  }

  private void refresh(ListDiff<?> diff) {
    Set<@Nullable Object> edited = Collections.newSetFromMap(new IdentityHashMap<>());
    diff.updates().forEach(update -> edited.add(update.after()));
    // A row that was loaded since the last frame may have been edited since, too.
    diff.insertions().forEach(insertion -> edited.add(insertion.element()));
    TreePath[] selected = Objects.requireNonNullElse(tree.getSelectionPaths(), new TreePath[0]);
    TreePath anchor = tree.getAnchorSelectionPath();
    TreePath lead = tree.getLeadSelectionPath();
    model.change(
        () -> {
          model.refresh(edited, this::dropped);
          expandBelow(model.top);
          select(selected, anchor, lead);
        });
  }

  private void dropped(RowNode<R> gone) {
    for (RowNode<R> node : gone.known()) {
      if (Boolean.TRUE.equals(node.expanded())) {
        leftExpanded.add(model.keyOf(node));
      }
    }
  }

  /** Expands what is meant to be among the nodes that an expanded one shows. */
  private void expandBelow(RowNode<R> start) {
    ArrayDeque<RowNode<R>> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      for (RowNode<R> node : open.remove().nodes()) {
        if (node.expanded() == null) {
          node.setExpanded(!leftExpanded.isEmpty() && leftExpanded.remove(model.keyOf(node)));
        }
        if (Boolean.TRUE.equals(node.expanded())) {
          if (tree.isExpanded(node.path())) {
            open.add(node);
          } else {
            tree.expandPath(node.path()); // Its event goes on from there.
          }
        }
      }
    }
  }

  private void select(TreePath[] selected, @Nullable TreePath anchor, @Nullable TreePath lead) {
    Map<@Nullable Object, RowNode<R>> byKey = new HashMap<>();
    List<TreePath> paths = new ArrayList<>();
    for (TreePath old : selected) {
      TreePath path = present(old, byKey);
      if (path != null) {
        paths.add(path);
      }
    }
    if (paths.size() != tree.getSelectionCount()) {
      tree.setSelectionPaths(paths.toArray(TreePath[]::new));
    }
    tree.setAnchorSelectionPath(present(anchor, byKey));
    tree.setLeadSelectionPath(present(lead, byKey));
  }

  /** Returns where a path's row is now. It fills the map, if the row has left its parent. */
  private @Nullable TreePath present(
      @Nullable TreePath path, Map<@Nullable Object, RowNode<R>> byKey) {
    RowNode<R> node = model.nodeAt(path);
    if (path == null || node == null || model.has(node)) {
      return path;
    }
    if (byKey.isEmpty()) {
      model.findable().forEach(each -> byKey.putIfAbsent(model.keyOf(each), each));
    }
    Object key = model.keyOf(node);
    if (key != null && !byKey.containsKey(key)) {
      // It may have gone along with its parent, whose new node has yet to load its children.
      RowNode<R> parent = model.nodeAt(present(path.getParentPath(), byKey));
      if (parent != null) {
        parent.nodes().forEach(each -> byKey.putIfAbsent(model.keyOf(each), each));
      }
    }
    RowNode<R> moved = key == null ? null : byKey.get(key);
    return moved == null ? null : moved.path();
  }

  @Override
  public void treeExpanded(TreeExpansionEvent event) {
    RowNode<R> node = model.nodeAt(event.getPath());
    if (node != null) {
      node.setExpanded(true);
      bound.guard(() -> expandBelow(node));
      bound.loop.requestFrame(); // It follows the rows that are now shown.
    }
  }

  @Override
  public void treeCollapsed(TreeExpansionEvent event) {
    RowNode<R> node = model.nodeAt(event.getPath());
    if (node != null) {
      node.setExpanded(false);
    }
  }
}
