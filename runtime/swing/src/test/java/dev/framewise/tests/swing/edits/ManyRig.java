package dev.framewise.tests.swing.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.swing.Column;
import dev.framewise.swing.SwingBindings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.RowFilter;
import javax.swing.table.TableModel;
import javax.swing.table.TableRowSorter;

/** Many selected rows of a table or a list, which are edited in place. */
final class ManyRig extends Rig<Set<Integer>> {
  private final Things things;
  private final boolean inTable;
  private JTable table;
  private JList<Thing> list;
  private TableRowSorter<TableModel> sorter;
  private int lowestName;

  ManyRig(Random random, boolean inTable, boolean repeatsKeys) {
    super(random);
    this.inTable = inTable;
    things = new Things(this, repeatsKeys);
  }

  @Override
  void build() {
    things.addMoves();
    var rows = loop.watch(() -> things.all);
    if (inTable) {
      List<Column<Thing>> columns =
          List.of(
              Column.of("Row", Thing.class, thing -> thing),
              Column.of("Name", String.class, thing -> thing.name));
      table = new JTable(SwingBindings.tableModel(loop, rows, thing -> thing.key, columns));
      sorter = new TableRowSorter<>(table.getModel());
      table.setRowSorter(sorter);
      SwingBindings.selections(loop, table, binding);
      move("sort", () -> sorter.toggleSortOrder(1));
      move("filter", this::filter);
    } else {
      list = new JList<>(SwingBindings.listModel(loop, rows, thing -> thing.key));
      SwingBindings.selections(loop, list, binding);
    }
    move("write", () -> value = random.nextInt(5) == 0 ? null : keys(some()));
    move("edit the set", () -> (value == null ? keys(List.of()) : value).addAll(keys(some())));
    move("click", () -> choose(false));
    move("add a range", () -> choose(true));
    move("deselect", this::deselect);
    move("change rows under the selection", this::changeRows);
  }

  private void filter() {
    lowestName = random.nextInt(5);
    sorter.setRowFilter(RowFilter.regexFilter("[" + lowestName + "-9]", 1));
  }

  private List<Thing> some() {
    return things.all.stream().filter(thing -> random.nextInt(4) == 0).toList();
  }

  private static Set<Integer> keys(List<Thing> rows) {
    return new HashSet<>(rows.stream().map(thing -> thing.key).toList());
  }

  private ListSelectionModel selection() {
    return inTable ? table.getSelectionModel() : list.getSelectionModel();
  }

  private List<Thing> shown() {
    return IntStream.range(0, inTable ? table.getRowCount() : list.getModel().getSize())
        .mapToObj(this::at)
        .toList();
  }

  private Thing at(int index) {
    return inTable ? (Thing) table.getValueAt(index, 0) : list.getModel().getElementAt(index);
  }

  private List<Thing> selected() {
    return Arrays.stream(selection().getSelectedIndices()).mapToObj(this::at).toList();
  }

  private void choose(boolean adds) {
    List<Thing> shown = shown();
    if (shown.isEmpty()) {
      return;
    }
    int first = random.nextInt(shown.size());
    int last = Math.min(shown.size() - 1, first + random.nextInt(3));
    Set<Thing> next = new HashSet<>(adds ? selected() : List.of());
    next.addAll(shown.subList(first, last + 1));
    if (!next.equals(new HashSet<>(selected()))) {
      expectEdit(keys(new ArrayList<>(next)));
      if (adds) {
        selection().addSelectionInterval(first, last);
      } else {
        selection().setSelectionInterval(first, last);
      }
      value = new HashSet<>(value); // What was written stays as it was.
    }
  }

  private void deselect() {
    if (!selected().isEmpty()) {
      expectEdit(Set.of());
      selection().clearSelection();
      frame();
      value = new HashSet<>(value);
    }
  }

  /** No row that stays in view gains or loses the selection, the anchor or the focus. */
  private void changeRows() {
    frame();
    List<Thing> selected = selected();
    if (selected.isEmpty()) {
      return;
    }
    Thing anchor = mark(selection().getAnchorSelectionIndex());
    Thing lead = mark(selection().getLeadSelectionIndex());
    things.changeInPlace();
    frame();
    List<Thing> shown = shown();
    assertThat(selected()).containsAll(selected.stream().filter(shown::contains).toList());
    if (selected.stream().anyMatch(shown::contains)) {
      if (shown.contains(anchor)) {
        assertThat(mark(selection().getAnchorSelectionIndex())).as("anchor").isSameAs(anchor);
      }
      if (shown.contains(lead)) {
        assertThat(mark(selection().getLeadSelectionIndex())).as("lead").isSameAs(lead);
      }
    }
  }

  private Thing mark(int index) {
    return index < 0 || index >= shown().size() ? null : at(index);
  }

  @Override
  void checkShown() {
    List<Thing> shown = shown();
    List<Thing> passing =
        things.all.stream().filter(thing -> thing.name.charAt(0) - '0' >= lowestName).toList();
    if (inTable && !sorter.getSortKeys().isEmpty()) {
      assertThat(shown).containsExactlyInAnyOrderElementsOf(passing);
      List<String> names = shown.stream().map(thing -> thing.name).toList();
      int sign = sorter.getSortKeys().get(0).getSortOrder().name().startsWith("ASC") ? 1 : -1;
      assertThat(names).isSortedAccordingTo((a, b) -> sign * a.compareTo(b));
    } else {
      assertThat(shown).isEqualTo(passing);
    }
    Set<Integer> wanted = value == null ? new HashSet<>() : new HashSet<>(value);
    assertThat(wanted).containsAll(keys(selected()));
    if (!things.repeatsKeys || lowestName == 0) {
      wanted.retainAll(keys(shown));
      wanted.remove(null);
      assertThat(keys(selected())).containsAll(wanted);
    }
  }
}
