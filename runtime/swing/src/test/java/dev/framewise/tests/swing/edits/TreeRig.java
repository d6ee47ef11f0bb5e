package dev.framewise.tests.swing.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.swing.SwingBindings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.JTree;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeSelectionModel;
import javax.swing.tree.TreePath;

/** A tree whose rows are edited, replaced and moved between parents. */
final class TreeRig extends Rig<Integer> {
  private final JTree tree = new JTree();
  private final Things things;

  /** The keys of the rows that a person has expanded, and not collapsed. */
  private final Set<Integer> opened = new HashSet<>();

  TreeRig(Random random, boolean repeatsKeys) {
    super(random);
    things = new Things(this, repeatsKeys);
  }

  @Override
  void build() {
    things.all.add(things.make());
    IntStream.range(0, 20).forEach(i -> insert(things.make()));
    tree.setLargeModel(random.nextBoolean());
    tree.setRowHeight(tree.isLargeModel() ? 16 : 0);
    SwingBindings.selection(loop, tree, binding);
    bindRows();
    move("add", () -> insert(things.make()));
    move("add many", this::addMany);
    move("remove", this::take);
    move("move", () -> insert(take()));
    move("shuffle", () -> Collections.shuffle(anyList(), random));
    move("rename", () -> things.rename(any(below(things.all))));
    move("reload", () -> anyList().replaceAll(Thing::twin));
    move("write", () -> value = random.nextInt(5) == 0 ? null : any(below(things.all)).key);
    move("expand", this::expand);
    move("expand again", this::expand);
    move("collapse", this::collapse);
    move("click", this::click);
    move("deselect", this::deselect);
    move("new selection model", () -> tree.setSelectionModel(new DefaultTreeSelectionModel()));
    if (random.nextInt(3) == 0) {
      move("bind anew", this::bindRows);
    }
  }

  private void bindRows() {
    opened.clear();
    SwingBindings.tree(loop, tree, loop.watch(() -> things.all), row -> row.parts, row -> row.key);
  }

  private static List<Thing> below(List<Thing> rows) {
    List<Thing> all = new ArrayList<>(rows);
    rows.forEach(row -> all.addAll(below(row.parts)));
    return all;
  }

  private List<Thing> anyList() {
    return random.nextInt(4) == 0 ? things.all : any(below(things.all)).parts;
  }

  private void insert(Thing row) {
    List<Thing> list = anyList();
    list.add(random.nextInt(list.size() + 1), row);
  }

  private void addMany() {
    List<Thing> list = anyList();
    IntStream.range(0, random.nextInt(8) == 0 ? 70 : 2).forEach(i -> list.add(things.make()));
  }

  private Thing take() {
    List<Thing> list = anyList();
    return list.size() > (list == things.all ? 1 : 0)
        ? list.remove(random.nextInt(list.size()))
        : things.make();
  }

  private static Thing rowAt(TreePath path) {
    return (Thing) ((DefaultMutableTreeNode) path.getLastPathComponent()).getUserObject();
  }

  private TreePath anyPath() {
    return tree.getPathForRow(random.nextInt(tree.getRowCount()));
  }

  private void expand() {
    TreePath path = anyPath();
    tree.expandPath(path);
    if (tree.isExpanded(path)) {
      opened.add(rowAt(path).key);
    }
  }

  /** Collapsing the selected row's parent selects that parent. */
  private void collapse() {
    TreePath path = anyPath();
    TreePath selected = tree.getSelectionPath();
    if (tree.isExpanded(path)) {
      if (selected != null && !selected.equals(path) && path.isDescendant(selected)) {
        expectEdit(rowAt(path).key);
      }
      opened.remove(rowAt(path).key);
      tree.collapsePath(path);
    }
  }

  private void click() {
    TreePath path = anyPath();
    if (!path.equals(tree.getSelectionPath())) {
      expectEdit(rowAt(path).key);
      tree.setSelectionPath(path);
    }
  }

  private void deselect() {
    if (tree.getSelectionPath() != null) {
      expectEdit(null);
      tree.clearSelection();
      frame();
    }
  }

  @Override
  void checkShown() {
    assertThat(checkRows(things.all, 0)).isEqualTo(tree.getRowCount());
    TreePath selected = tree.getSelectionPath();
    if (selected != null) {
      assertThat(rowAt(selected).key).isEqualTo(value);
      assertThat(below(things.all)).contains(rowAt(selected));
    } else if (value != null) {
      assertThat(IntStream.range(0, tree.getRowCount()).mapToObj(tree::getPathForRow))
          .noneMatch(path -> value.equals(rowAt(path).key));
    }
  }

  /** Returns the tree's row after these and all that they show. */
  private int checkRows(List<Thing> rows, int first) {
    int at = first;
    for (Thing row : rows) {
      TreePath path = tree.getPathForRow(at++);
      assertThat(rowAt(path)).isSameAs(row);
      assertThat(tree.getModel().isLeaf(path.getLastPathComponent()))
          .isEqualTo(row.parts.isEmpty());
      if (tree.isExpanded(path)) {
        at = checkRows(row.parts, at);
      } else if (!things.repeatsKeys && !row.parts.isEmpty()) {
        assertThat(opened).as("the rows that should be expanded").doesNotContain(row.key);
      }
    }
    return at;
  }
}
