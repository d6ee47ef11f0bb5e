package dev.framewise.tests.javafx;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Binding;
import dev.framewise.javafx.FxBindings;
import dev.framewise.tests.javafx.Company.Person;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.FocusModel;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;

/** The trials of selecting many rows, and a row of a tree. */
final class SelectionTrials {
  private SelectionTrials() {}

  static final class Many extends RowTrials.OfRows {
    private final boolean inTable;
    private Set<Integer> keys = Set.of();

    /** The serial numbers of the rows that a person chose last, unless the model has since. */
    private Set<Integer> chosen;

    Many(boolean inTable) {
      this.inTable = inTable;
    }

    @Override
    Node open() {
      makeRows();
      Binding<Set<Integer>> binding =
          loop.binding(
              () -> keys,
              next -> {
                keys = next;
                shop.written.add("keys " + new TreeSet<>(next));
              });
      TableView<Item> table = new TableView<>(inTable ? sorted : null);
      ListView<Item> list = new ListView<>(inTable ? null : sorted);
      if (inTable) {
        TableColumn<Item, String> names = new TableColumn<>();
        FxBindings.column(loop, names, Item::name);
        table.getColumns().add(names);
        sortBy(table);
        FxBindings.selections(loop, table, binding);
      } else {
        FxBindings.selections(loop, list, binding);
      }
      selection = inTable ? table.getSelectionModel() : list.getSelectionModel();
      step("click", () -> choose(true));
      step("control-click", () -> choose(false));
      step("control-click again", () -> choose(false));
      step("shift-click", this::chooseRange);
      step("filter", this::filter);
      step(
          "change beside the marks",
          () -> changeBesideTheMarks(inTable ? table.getFocusModel() : list.getFocusModel()));
      step(
          "sort",
          () -> {
            boolean sorts = random.nextBoolean();
            if (inTable) {
              table.getSortOrder().setAll(sorts ? table.getColumns() : List.of());
            } else {
              sorted.setComparator(sorts ? Comparator.comparing(Item::name) : null);
            }
          });
      step(
          "model's selection",
          () -> {
            keys = new HashSet<>(random.ints(3, 0, serials).boxed().toList());
            chosen = null;
          });
      return inTable ? table : list;
    }

    private void choose(boolean alone) {
      frame();
      if (sorted.isEmpty()) {
        return;
      }
      int index = random.nextInt(sorted.size());
      Set<Item> before = new HashSet<>(selection.getSelectedItems());
      Set<Item> rows = new HashSet<>(alone ? Set.of() : before);
      if (!rows.remove(sorted.get(index))) {
        rows.add(sorted.get(index));
      }
      if (rows.equals(before)) {
        return;
      }
      chosen = rows.stream().map(Item::serial).collect(toCollection(HashSet::new));
      Set<Integer> next = keysOf(rows.stream());
      if (!next.equals(keys)) {
        expected.add("keys " + next);
      }
      if (alone) {
        selection.clearAndSelect(index);
      } else if (selection.isSelected(index)) {
        selection.clearSelection(index);
      } else {
        selection.select(index);
      }
    }

    /** JavaFX tells of a range in steps, so only the last of its edits is foreseen. */
    private void chooseRange() {
      frame();
      if (sorted.size() > 3) {
        int from = random.nextInt(sorted.size() - 3);
        selection.clearSelection();
        selection.selectRange(from, from + 3);
        List<Item> rows = sorted.subList(from, from + 3);
        chosen = rows.stream().map(Item::serial).collect(toCollection(HashSet::new));
        assertThat(keys).isEqualTo(keysOf(rows.stream()));
        expected.addAll(shop.written.subList(expected.size(), shop.written.size()));
      }
    }

    private void changeBesideTheMarks(FocusModel<Item> focus) {
      frame();
      Item lead = selection.getSelectedItem();
      boolean leads = selection.getSelectedItems().contains(lead);
      Item focused = focus.getFocusedItem();
      if (random.nextBoolean()) {
        Collections.rotate(shop.items, 1);
      } else {
        shop.items.add(0, new Item(serials, serials++, "name " + random.nextInt(50)));
      }
      frame();
      if (leads) {
        assertThat(selection.getSelectedItem()).as("the selected item").isEqualTo(lead);
        assertThat(focus.getFocusedItem())
            .as("the focused item")
            .isIn(focused == null ? lead : focused);
      }
    }

    private static Set<Integer> keysOf(Stream<Item> rows) {
      return rows.map(Item::key).filter(Objects::nonNull).collect(toCollection(TreeSet::new));
    }

    @Override
    void checkShown() {
      List<Item> selected = List.copyOf(selection.getSelectedItems());
      assertThat(selected).doesNotContainNull();
      assertThat(keys).containsAll(keysOf(selected.stream()));
      checkCells();
      for (Item row : sorted) {
        long namesakes =
            shop.items.stream().filter(other -> Objects.equals(other.key(), row.key())).count();
        if ((chosen != null && chosen.contains(row.serial()))
            || (namesakes == 1 && row.key() != null && keys.contains(row.key()))) {
          assertThat(selected).contains(row);
        }
      }
    }
  }

  static final class Tree extends Trial {
    private final Company company = new Company();
    private final TreeView<Person> tree = new TreeView<>();
    private final Set<Person> expanded = new HashSet<>();
    private MultipleSelectionModel<TreeItem<Person>> selection;
    private int ids;

    @Override
    Node open() {
      var people = CompanyObserver.of(loop, company).peopleValue();
      IntStream.range(0, 8).forEach(each -> add());
      FxBindings.tree(loop, tree, people, person -> person.staff, person -> person.id);
      FxBindings.selection(loop, tree, observer.valueBinding());
      selection = tree.getSelectionModel();
      step("add", this::add);
      step("rename", () -> oneOf(below(company.people)).name = "name " + random.nextInt(50));
      step("shuffle", () -> Collections.shuffle(oneOf(lists()), random));
      step("move", () -> takeOut(true));
      step("remove", () -> takeOut(false));
      step("model's selection", () -> shop.value = random.nextInt(ids));
      step("expand or collapse", this::toggle);
      step(
          "click",
          () -> {
            frame();
            int row = random.nextInt(tree.getExpandedItemCount());
            expectValue(null, tree.getTreeItem(row).getValue().id);
            selection.clearAndSelect(row);
          });
      return tree;
    }

    private static List<Person> below(List<Person> people) {
      List<Person> all = new ArrayList<>(people);
      people.forEach(person -> all.addAll(below(person.staff)));
      return all;
    }

    private List<List<Person>> lists() {
      return Stream.concat(
              Stream.of(company.people), below(company.people).stream().map(person -> person.staff))
          .toList();
    }

    private void add() {
      oneOf(lists()).add(Person.of(ids, "name " + ids++));
    }

    private void takeOut(boolean moves) {
      Person person = oneOf(below(company.people));
      if (below(company.people).size() - below(person.staff).size() > 4) {
        lists().forEach(list -> list.remove(person));
        if (moves) {
          oneOf(lists()).add(0, person);
        }
      }
    }

    private void toggle() {
      frame();
      TreeItem<Person> item = tree.getTreeItem(random.nextInt(tree.getExpandedItemCount()));
      TreeItem<Person> selected = selection.getSelectedItem();
      if (selected != null && below(item.getValue().staff).contains(selected.getValue())) {
        expectValue(null, item.getValue().id);
      }
      item.setExpanded(!item.isExpanded());
      if (item.isExpanded()) {
        expanded.add(item.getValue());
      } else {
        expanded.remove(item.getValue());
      }
    }

    private void check(TreeItem<Person> parent, List<Person> rows, List<Person> shown) {
      assertThat(parent.getChildren().stream().map(TreeItem::getValue).toList()).isEqualTo(rows);
      for (TreeItem<Person> item :
          parent.isExpanded() ? parent.getChildren() : List.<TreeItem<Person>>of()) {
        assertThat(item.isExpanded() || !expanded.contains(item.getValue())).isTrue();
        shown.add(item.getValue());
        check(item, item.getValue().staff, shown);
      }
    }

    @Override
    void checkShown() {
      List<Person> shown = new ArrayList<>();
      check(tree.getRoot(), company.people, shown);
      List<String> texts = Cells.texts(tree);
      assertThat(texts).isEqualTo(shown.stream().limit(texts.size()).map(p -> p.name).toList());
      int row = shown.stream().map(person -> person.id).toList().indexOf(shop.value);
      assertThat(selection.getSelectedIndex()).isEqualTo(row);
      assertThat(selection.getSelectedItem()).isSameAs(row < 0 ? null : tree.getTreeItem(row));
    }
  }
}
