package dev.framewise.swing;

import static java.util.Objects.requireNonNull;

import dev.framewise.ListDiff;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/** Rows and their children as a tree model, under a root that stands for no row. */
@SuppressWarnings("serial") // It follows a live value, so it can't be serialised.
final class RowTreeModel<R> extends DefaultTreeModel {
  final RowNode<R> top;
  final List<R> roots = new ArrayList<>();

  /** These run after each change. */
  final List<Runnable> followers = new CopyOnWriteArrayList<>();

  private final ControlBinding bound;
  private final Function<? super R, ? extends @Nullable List<? extends R>> children;
  private final Function<? super R, ?> key;
  private final List<@Nullable Object> outline = new ArrayList<>();
  private boolean changing;

  RowTreeModel(
      ControlBinding bound,
      Function<? super R, ? extends @Nullable List<? extends R>> children,
      Function<? super R, ?> key) {
    super(null);
    this.bound = bound;
    this.children = requireNonNull(children, "children");
    this.key = requireNonNull(key, "key");
    root = top = new RowNode<>(null, this::childRows);
    top.setNodes(List.of());
    top.setExpanded(true);
  }

  @Nullable Object keyOf(RowNode<R> node) {
    return key.apply(node.row());
  }

  @Nullable Object keyOfRow(R row) {
    return key.apply(row);
  }

  /** Returns null for no path, and for the root's. */
  @SuppressWarnings("unchecked") // The tree has this model.
  @Nullable RowNode<R> nodeAt(@Nullable TreePath path) {
    return path != null && path.getPathCount() > 1 && path.getPathComponent(0) == top
        ? (RowNode<R>) path.getLastPathComponent()
        : null;
  }

  boolean has(RowNode<R> node) {
    return node.getRoot() == top;
  }

  /** Returns the nodes that expanding has shown, and their children, the upper ones first. */
  List<RowNode<R>> findable() {
    List<RowNode<R>> all = new ArrayList<>(top.nodes());
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).isLoaded() || all.get(i).expanded() != null) {
        all.addAll(all.get(i).nodes());
      }
    }
    return all;
  }

  boolean isChanging() {
    return changing;
  }

  /** Runs work during which no change of a selection is an edit. */
  void change(Runnable work) {
    boolean outer = changing;
    changing = true;
    try {
      work.run();
    } finally {
      changing = outer;
    }
    followers.forEach(Runnable::run);
  }

  /** A tree would collapse a root that is a leaf, and not show the rows that come later. */
  @Override
  public boolean isLeaf(Object node) {
    return node != top && super.isLeaf(node);
  }

  /** A tree's editor has no setter to give its text to, and must not put it in a row's place. */
  @Override
  public void valueForPathChanged(TreePath path, Object text) {}

  private List<R> childRows(RowNode<R> node) {
    if (node == top) {
      return roots;
    }
    List<R> rows = new ArrayList<>();
    bound.guard(() -> addChildren(node, rows));
    return rows;
  }

  private void addChildren(RowNode<R> node, List<? super R> list) {
    List<? extends R> rows = children.apply(node.row());
    if (rows != null) {
      list.addAll(rows);
    }
  }

  /**
   * Returns, for each node that has asked for its children, the rows that it would get now, and
   * then itself. So this one list changes whenever anything below the roots does. It is refilled,
   * since a frame checks a list that it knows much faster than a new one.
   */
  List<@Nullable Object> outline() {
    outline.clear();
    for (RowNode<R> node : top.known()) {
      if (node != top && node.isLoaded()) {
        try {
          addChildren(node, outline);
          outline.add(node);
        } catch (RuntimeException perhapsForARowThatHasGone) {
          // The node's absence brings a refresh, which reports this if the row is still there.
        }
      }
    }
    return outline;
  }

  @SuppressWarnings("unchecked") // An outline holds nodes and rows.
  @Nullable Object keyInOutline(@Nullable Object entry) {
    return entry instanceof RowNode ? entry : key.apply((R) entry);
  }

  /** Brings the loaded nodes up to date, from the top down, and tells of those that it drops. */
  void refresh(Set<@Nullable Object> edited, Consumer<RowNode<R>> dropped) {
    ArrayDeque<RowNode<R>> pending = new ArrayDeque<>(List.of(top));
    while (!pending.isEmpty()) {
      RowNode<R> parent = pending.remove();
      List<RowNode<R>> old = parent.nodes();
      List<R> rows = childRows(parent);
      List<RowNode<R>> staying = holds(old, rows) ? old : rearrange(parent, rows, dropped);
      BitSet changed = new BitSet();
      for (int i = 0; i < staying.size(); i++) {
        RowNode<R> node = staying.get(i);
        if (node != null) {
          changed.set(i, edited.contains(rows.get(i)) || !Objects.equals(node.row(), rows.get(i)));
          node.setUserObject(rows.get(i));
          if (node.isLoaded()) {
            pending.add(node);
          }
        }
      }
      if (!changed.isEmpty()) {
        nodesChanged(parent, changed.stream().toArray());
      }
    }
  }

  private boolean holds(List<RowNode<R>> nodes, List<R> rows) {
    return nodes.size() == rows.size()
        && IntStream.range(0, rows.size()).allMatch(i -> nodes.get(i).row() == rows.get(i));
  }

  /** Returns the earlier node at each new index, or null where the node is new. */
  private List<RowNode<R>> rearrange(
      RowNode<R> parent, List<R> rows, Consumer<RowNode<R>> dropped) {
    List<RowNode<R>> old = parent.nodes();
    ListDiff<R> diff = ListDiff.between(old.stream().map(RowNode::row).toList(), rows, key);
    IntUnaryOperator newIndex = IndexMap.of(diff, old.size());
    List<RowNode<R>> staying = new ArrayList<>(Collections.nCopies(rows.size(), null));
    for (int from = 0; from < old.size(); from++) {
      if (newIndex.applyAsInt(from) < 0) {
        dropped.accept(old.get(from));
      } else {
        staying.set(newIndex.applyAsInt(from), old.get(from));
      }
    }
    List<RowNode<R>> next = new ArrayList<>(staying);
    diff.insertions().forEach(row -> next.set(row.index(), parent.newChild(row.element())));
    replay(parent, IndexMap.leaving(diff), IndexMap.arriving(diff), next);
    return staying;
  }

  private void replay(RowNode<R> parent, BitSet leaving, BitSet arriving, List<RowNode<R>> next) {
    List<RowNode<R>> old = parent.nodes();
    if (leaving.cardinality() + arriving.cardinality() > Rows.LARGE_DIFF) {
      parent.setNodes(next);
      nodeStructureChanged(parent);
      return;
    }
    if (!leaving.isEmpty()) {
      parent.setNodes(
          IntStream.range(0, old.size()).filter(i -> !leaving.get(i)).mapToObj(old::get).toList());
      nodesWereRemoved(
          parent, leaving.stream().toArray(), leaving.stream().mapToObj(old::get).toArray());
    }
    parent.setNodes(next);
    nodesWereInserted(parent, arriving.stream().toArray());
  }
}
