package dev.framewise.tests.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Child;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Published;
import dev.framewise.Tracked;
import dev.framewise.swing.Column;
import dev.framewise.swing.SwingBindings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTree;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Rows that are edited in place, in tables, combo boxes and trees. */
class LiveRowsTest {
  @Tracked
  static class Folder {
    static int made;
    String name;
    final List<Folder> inside = new ArrayList<>();

    Folder() {
      made++;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static class Download {
    @Published int percent;
  }

  static class Disk {
    @Published final List<Folder> folders = new ArrayList<>();
    @Published Folder current;
    @Published String selected;
    @Published Set<String> marked = Set.of();
    @Published boolean busy;
    @Child final List<Download> downloads = new ArrayList<>();
  }

  private final ManualLoop loop = FrameLoop.manual();
  private final Disk disk = new Disk();
  private final LiveRowsTest_DiskObserver observer = LiveRowsTest_DiskObserver.of(loop, disk);
  private final JTree tree = new JTree();
  private final Set<String> asked = new TreeSet<>();

  @AfterEach
  void closeLoop() {
    loop.close();
  }

  private static Folder folder(String name, Folder... inside) {
    Folder folder = new Folder();
    folder.name = name;
    folder.inside.addAll(List.of(inside));
    return folder;
  }

  private JTable table(int rows) {
    IntStream.range(0, rows).forEach(i -> disk.folders.add(folder("f" + (100 + i))));
    Column<Folder> name = Column.of("Name", String.class, f -> f.name, (f, to) -> f.name = to);
    JTable table =
        new JTable(
            SwingBindings.tableModel(loop, observer.foldersValue(), f -> f, List.of(name, name)));
    table.setAutoCreateRowSorter(true);
    table.getRowSorter().toggleSortOrder(0);
    loop.tick();
    return table;
  }

  private void bindTree(Folder... roots) {
    disk.folders.addAll(List.of(roots));
    SwingBindings.tree(
        loop,
        tree,
        observer.foldersValue(),
        folder -> {
          asked.add(folder.name);
          return folder.inside;
        },
        folder -> folder.name);
    loop.tick();
  }

  private List<String> treeRows() {
    return IntStream.range(0, tree.getRowCount())
        .mapToObj(row -> tree.getPathForRow(row).getLastPathComponent().toString())
        .toList();
  }

  @Test
  void aSortedTableFollowsEditsAndKeepsItsFocusedCell() {
    JTable table = table(200);
    table.changeSelection(3, 0, false, false);
    table.changeSelection(5, 1, false, true);
    table.setValueAt("a", 5, 1);
    assertThat(table.getValueAt(0, 0)).isEqualTo("a");
    IntStream.range(0, 100).forEach(i -> disk.folders.get(2 * i).name += "x");
    loop.tick();
    assertThat(table.getSelectedRows()).containsExactly(0, 4, 5);
    assertThat(table.getSelectionModel().getAnchorSelectionIndex()).isEqualTo(4);
    assertThat(table.getSelectionModel().getLeadSelectionIndex()).isZero();
    assertThat(table.getColumnModel().getSelectionModel().getLeadSelectionIndex()).isOne();
  }

  @Test
  void aRowThatIsAModelIsUpdatedWhenItPublishes() {
    disk.downloads.addAll(List.of(new Download(), new Download()));
    JTable table =
        new JTable(
            SwingBindings.tableModel(
                loop,
                loop.watch(() -> disk.downloads),
                download -> download,
                List.of(Column.of("Done", int.class, download -> download.percent))));
    loop.tick();
    List<Integer> updated = new ArrayList<>();
    table.getModel().addTableModelListener(event -> updated.add(event.getFirstRow()));
    disk.downloads.get(1).percent = 50;
    loop.tick();
    assertThat(updated).containsExactly(1);
  }

  @Test
  void controlsHoldTheLiveObjectsAndNoCopyIsMade() {
    JTable table = table(2);
    JComboBox<Folder> box = new JComboBox<>();
    JLabel label = new JLabel();
    disk.current = folder("home");
    loop.tick();
    SwingBindings.choice(loop, box, observer.currentBinding());
    SwingBindings.label(loop, label, observer.currentValue());
    loop.tick();
    disk.current = folder("home");
    disk.folders.set(0, folder("f100"));
    int made = Folder.made;
    loop.tick();
    assertThat(box.getSelectedItem()).isSameAs(disk.current);
    disk.current.name = "away";
    table.setValueAt("edited", 0, 0);
    loop.tick();
    assertThat(label.getText()).isEqualTo("away");
    assertThat(disk.folders.get(0).name).isEqualTo("edited");
    assertThat(Folder.made).isEqualTo(made);
  }

  @Test
  void keysOfAnotherTypeAreReported() {
    SwingBindings.selections(loop, table(2), observer.markedBinding());
    disk.marked = Set.of("f100");
    assertThatThrownBy(this::twoFrames).hasMessageContaining("holds a java.lang.String");
  }

  private void twoFrames() {
    loop.tick();
    loop.tick();
  }

  @Test
  void aControlIsVisibleWhileItsValueIsTrue() {
    JLabel spinner = new JLabel();
    SwingBindings.visible(loop, spinner, observer.busyValue());
    assertThat(spinner.isVisible()).isFalse();
    disk.busy = true;
    loop.tick();
    assertThat(spinner.isVisible()).isTrue();
  }

  @Test
  void aTreeAsksOnlyForTheChildrenOfRowsThatWereShown() {
    SwingBindings.selection(loop, tree, observer.selectedBinding());
    disk.selected = "d";
    bindTree(folder("a", folder("b", folder("c", folder("d")))));
    assertThat(asked).containsExactly("a");
    assertThat(tree.getSelectionPath()).isNull();
    tree.expandRow(0);
    loop.tick();
    assertThat(asked).containsExactly("a", "b");
    tree.expandRow(1);
    loop.tick();
    assertThat(tree.getLastSelectedPathComponent()).hasToString("d");
  }

  @Test
  void aBranchThatMovesStaysExpandedAndSelected() {
    Folder branch = folder("b", folder("c", folder("d")));
    bindTree(folder("a", branch), folder("z"));
    IntStream.range(0, 3).forEach(tree::expandRow);
    tree.setSelectionRow(3);
    disk.folders.get(0).inside.clear();
    disk.folders.get(1).inside.add(branch);
    loop.tick();
    assertThat(treeRows()).containsExactly("a", "z", "b", "c", "d");
    assertThat(tree.getSelectionRows()).containsExactly(4);
  }

  @Test
  void aNodeThatIsEditedInPlaceIsMeasuredAnew() {
    Folder inner = folder("b");
    disk.folders.add(folder("a", inner));
    SwingBindings.tree(loop, tree, observer.foldersValue(), f -> f.inside, f -> f);
    tree.expandRow(0);
    for (String name : List.of("a longer name", "a name that is longer still")) {
      int width = tree.getRowBounds(1).width;
      inner.name = name;
      loop.tick();
      assertThat(tree.getRowBounds(1).width).isGreaterThan(width);
    }
  }

  @Test
  void childrenMayComeFromAnywhereAndLeadBackToTheirParent() {
    Map<String, List<String>> links = new TreeMap<>(Map.of("a", List.of("b")));
    SwingBindings.tree(loop, tree, loop.watch(() -> List.of("a")), links::get, name -> name);
    tree.expandRow(0);
    links.put("b", List.of("a"));
    loop.tick();
    tree.expandRow(1);
    loop.tick();
    assertThat(treeRows()).containsExactly("a", "b", "a");
  }

  @Test
  void aTreeThatWasEmptyShowsItsRowsAsText() {
    bindTree();
    disk.folders.add(folder("<html><b>a"));
    loop.tick();
    Object node = tree.getPathForRow(0).getLastPathComponent();
    JComponent cell =
        (JComponent)
            tree.getCellRenderer()
                .getTreeCellRendererComponent(tree, node, false, false, true, 0, false);
    assertThat(((JLabel) cell).getText()).isEqualTo("<html><b>a");
    assertThat(cell.getClientProperty(BasicHTML.propertyKey)).isNull();
  }

  @Test
  void aSelectionOfATreeThatGetsNoRowsIsReported() {
    SwingBindings.selection(loop, tree, observer.selectedBinding());
    assertThatThrownBy(loop::tick).hasMessageContaining("SwingBindings.tree");
  }
}
