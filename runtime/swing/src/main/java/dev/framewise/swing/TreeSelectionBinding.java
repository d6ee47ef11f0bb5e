package dev.framewise.swing;

import dev.framewise.Binding;
import java.util.List;
import java.util.Objects;
import javax.swing.JTree;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.jspecify.annotations.Nullable;

/** Ties the selection of a tree to the key of a row. */
final class TreeSelectionBinding<K extends @Nullable Object> {
  private final ControlBinding bound;
  private final JTree tree;
  private final Binding<K> binding;
  private final KeyTypeCheck typeCheck;

  /** Clearing may be the first half of selecting another row, or of taking another model. */
  private final SettledEdit clearing;

  private @Nullable Object keyAtClearing;

  /** The node that last stood for the binding's key, which other rows may have too. */
  private @Nullable TreePath kept;

  private TreeSelectionBinding(ControlBinding bound, JTree tree, Binding<K> binding) {
    this.bound = bound;
    this.tree = tree;
    this.binding = binding;
    this.typeCheck = new KeyTypeCheck(bound);
    this.clearing = new SettledEdit(bound.loop, this::cleared);
  }

  static <K extends @Nullable Object> void open(
      ControlBinding bound, JTree tree, Binding<K> binding) {
    new TreeSelectionBinding<>(bound, tree, binding).open();
  }

  private void open() {
    bound.onPart(tree, "model", this::hookModel);
    bound.onPart(
        tree,
        "selectionModel",
        hooks -> {
          tree.getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
          bound.showAfterFrame();
        });
    bound.listen(
        event -> {
          if (tree.getModel() instanceof RowTreeModel<?> model) {
            selectionChanged(model);
          }
        },
        tree::addTreeSelectionListener,
        tree::removeTreeSelectionListener);
    bound.followObject(
        binding,
        key -> {
          if (tree.getModel() instanceof RowTreeModel<?> model) {
            show(model, key);
          }
        });
    bound.onEnd(clearing::finish);
    // Not at once, since the tree's rows may be bound next.
    bound.loop.afterFrame(this::requireRows);
  }

  private void requireRows() {
    if (bound.isOpen() && !(tree.getModel() instanceof RowTreeModel)) {
      throw new IllegalStateException(
          "The tree's model has no keys. Give it rows with SwingBindings.tree when binding its selection.");
    }
  }

  private void hookModel(Hooks hooks) {
    clearing.cancel();
    kept = null;
    if (tree.getModel() instanceof RowTreeModel<?> model) {
      hooks.<Runnable>listen(bound::show, model.followers::add, model.followers::remove);
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The caller says that the model's keys are Ks.
  private <R> void selectionChanged(RowTreeModel<R> model) {
    if (model.isChanging() || bound.isQuiet()) {
      return;
    }
    TreePath path = tree.getSelectionPath();
    RowNode<R> node = model.nodeAt(path);
    if (node == null) {
      keyAtClearing = binding.get();
      clearing.begin();
    } else {
      clearing.cancel();
      bound.edit(binding, (K) model.keyOf(node));
      if (Objects.equals(model.keyOf(node), binding.get())) {
        kept = path;
      }
    }
  }

  @SuppressWarnings("NullAway") // No selection is the key null.
  private void cleared() {
    if (Objects.equals(keyAtClearing, binding.get())) { // Else the later write wins.
      kept = null;
      bound.edit(binding, null);
    }
    bound.showAfterFrame();
  }

  private <R> void show(RowTreeModel<R> model, @Nullable Object key) {
    if (clearing.isWaiting() && Objects.equals(key, keyAtClearing)) {
      return;
    }
    RowNode<R> node = model.nodeAt(kept);
    if (node == null || !model.has(node) || !Objects.equals(model.keyOf(node), key)) {
      kept = key == null ? null : find(model, key);
    }
    if (!Objects.equals(kept, tree.getSelectionPath())) {
      tree.setSelectionPath(kept);
    }
  }

  private <R> @Nullable TreePath find(RowTreeModel<R> model, Object key) {
    List<RowNode<R>> nodes = model.findable();
    for (RowNode<R> node : nodes) {
      if (key.equals(model.keyOf(node))) {
        return node.path();
      }
    }
    typeCheck.missing(key, nodes.stream().map(model::keyOf));
    return null;
  }
}
