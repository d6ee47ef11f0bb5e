package dev.framewise.javafx;

import dev.framewise.ListDiff;
import dev.framewise.LiveValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javafx.event.Event;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeItem.TreeModificationEvent;
import javafx.scene.control.TreeView;
import org.jspecify.annotations.Nullable;

/**
 * Makes a tree follow its rows. Each row that is shown has items for its children, so that it is
 * known to be a leaf or not. Items further down are left as they are until they are shown again.
 */
final class TreeBinding<R> {
  /** Parts the children of one row from the next row's. */
  private record Count(int children) {}

  final Keepers keepers = new Keepers();
  private final ControlBinding tie;
  private final TreeView<R> tree;
  private final Function<? super R, ? extends @Nullable List<? extends R>> children;
  private final Function<? super R, ?> key;
  private final RowItem<R> root = new RowItem<>(this);
  private final List<R> roots = new ArrayList<>();

  /** A row that goes to another parent, or comes back, has a new item there. */
  private final Set<@Nullable Object> expandedKeys = new HashSet<>();

  TreeBinding(
      ControlBinding tie,
      TreeView<R> tree,
      Function<? super R, ? extends @Nullable List<? extends R>> children,
      Function<? super R, ?> key) {
    this.tie = tie;
    this.tree = tree;
    this.children = children;
    this.key = key;
  }

  void open(LiveValue<? extends @Nullable List<? extends R>> source) {
    root.setExpanded(true);
    tree.setRoot(root);
    tree.setShowRoot(false);
    tie.listen(tree.rootProperty(), tie::end);
    tie.<R>followRows(
        source,
        key,
        diff -> {
          diff.applyTo(roots);
          changed(diff);
        });
    // The children may come from anywhere, so an edit of one need not be an edit of its root.
    tie.<Object>followRows(tie.loop.watch(this::outline), part -> null, this::changed);
  }

  @Nullable Object keyOf(TreeItem<R> item) {
    return item.equals(root) ? null : key.apply(item.getValue());
  }

  private List<? extends R> childrenOf(RowItem<R> item) {
    return item.equals(root)
        ? roots
        : Objects.requireNonNullElse(children.apply(item.getValue()), List.<R>of());
  }

  private List<Object> outline() {
    List<Object> outline = new ArrayList<>();
    for (RowItem<R> shown : root.below(TreeItem::isExpanded)) {
      List<? extends R> rows = childrenOf(shown);
      outline.add(new Count(rows.size()));
      outline.addAll(rows);
    }
    return outline;
  }

  private void changed(ListDiff<?> diff) {
    Set<Object> edited = Collections.newSetFromMap(new IdentityHashMap<>());
    diff.updates().forEach(update -> edited.add(update.after()));
    // A row that is new here may have had its item since an expansion, and been edited since.
    diff.insertions().forEach(insertion -> edited.add(insertion.element()));
    refresh(root, edited);
  }

  private void refresh(RowItem<R> start, Set<Object> edited) {
    keepers.around(
        () -> {
          TreeMarks<R> marks = new TreeMarks<>(tree, root);
          ArrayDeque<RowItem<R>> shown = new ArrayDeque<>(List.of(start));
          while (!shown.isEmpty()) {
            RowItem<R> item = shown.remove();
            load(item, edited);
            if (item.isExpanded()) {
              shown.addAll(item.items());
            }
          }
          marks.putBack();
        });
  }

  @SuppressWarnings("ReferenceEquality") // An item is to hold the live row, not its equal.
  private void load(RowItem<R> parent, Set<Object> edited) {
    List<R> rows = new ArrayList<>(childrenOf(parent));
    List<RowItem<R>> before = List.copyOf(parent.items());
    ListDiff<R> diff =
        ListDiff.between(before.stream().map(TreeItem::getValue).toList(), rows, key);
    List<RowItem<R>> items = Replay.on(before, diff, row -> newItem(row, parent));
    for (int i = 0; i < rows.size(); i++) {
      RowItem<R> item = items.get(i);
      R row = rows.get(i);
      if (item.getValue() != row) {
        item.setValue(row);
      } else if (edited.contains(row)) {
        Event.fireEvent(item, new TreeModificationEvent<>(TreeItem.valueChangedEvent(), item, row));
      }
    }
    if (items != before) {
      parent.getChildren().setAll(items);
    }
  }

  private RowItem<R> newItem(R row, RowItem<R> parent) {
    RowItem<R> item = new RowItem<>(this);
    item.setValue(row);
    Object its = key.apply(row);
    // A row that is its own ancestor would expand without end.
    item.setExpanded(
        its != null
            && expandedKeys.contains(its)
            && !its.equals(keyOf(parent))
            && parent.above().noneMatch(above -> its.equals(keyOf(above))));
    item.expandedProperty().addListener((property, before, expanded) -> toggled(item));
    return item;
  }

  private void toggled(RowItem<R> item) {
    if (!item.isExpanded()) {
      expandedKeys.remove(keyOf(item));
    } else if (tie.isOpen()) {
      expandedKeys.add(keyOf(item));
      if (item.above().allMatch(TreeItem::isExpanded)) {
        tie.attempt(() -> refresh(item, Set.of()));
        tie.loop.requestFrame();
      }
    }
  }
}
