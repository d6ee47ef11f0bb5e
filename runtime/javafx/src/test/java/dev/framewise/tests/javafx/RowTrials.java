package dev.framewise.tests.javafx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.javafx.FxBindings;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldTableCell;

/** The trials of views of rows, whose keys may be repeated or null. */
final class RowTrials {
  private RowTrials() {}

  abstract static class OfRows extends Trial {
    FilteredList<Item> filtered;
    SortedList<Item> sorted;
    MultipleSelectionModel<Item> selection;
    int serials;
    private Item clicked;

    final void makeRows() {
      for (; serials < 8; serials++) {
        shop.items.add(new Item(serials, serials, "name " + random.nextInt(50)));
      }
      filtered = new FilteredList<>(FxBindings.items(loop, observer.itemsValue(), Item::key));
      sorted = new SortedList<>(filtered);
      step("add", this::add);
      step("remove", this::remove);
      step("update", this::update);
      step("shuffle", () -> Collections.shuffle(shop.items, random));
      step(
          "model's selection",
          () -> {
            frame();
            shop.value = random.nextInt(serials);
            clicked = clicked != null && shop.value.equals(clicked.key()) ? clicked : null;
            frame();
          });
    }

    final void filter() {
      filtered.setPredicate(random.nextBoolean() ? null : item -> item.serial() % 3 > 0);
    }

    /** A table tells of its selection once more after a policy has sorted it. */
    final void sortBy(TableView<Item> table) {
      if (random.nextInt(3) > 0) {
        sorted.comparatorProperty().bind(table.comparatorProperty());
      } else {
        table.setSortPolicy(
            view -> {
              sorted.setComparator(view.getComparator());
              return true;
            });
      }
    }

    final void click() {
      frame();
      if (!sorted.isEmpty()) {
        int index = random.nextInt(sorted.size());
        clicked = sorted.get(index);
        if (!Objects.equals(shop.value, clicked.key())) {
          expected.add("value " + clicked.key());
        }
        selection.clearAndSelect(index);
      }
    }

    private void add() {
      int serial = serials++;
      Integer key = serial;
      if (random.nextInt(3) == 0) {
        key = random.nextInt(3) == 0 ? null : oneOf(shop.items).key();
      }
      Item item = new Item(serial, key, "name " + random.nextInt(50));
      change(item, () -> shop.items.add(random.nextInt(shop.items.size() + 1), item));
    }

    private void remove() {
      Item item = oneOf(shop.items);
      if (shop.items.size() > 3) {
        change(item, () -> shop.items.remove(item));
      }
    }

    private void update() {
      Item item = oneOf(shop.items);
      Item renamed = new Item(item.serial(), item.key(), "name " + random.nextInt(50));
      change(item, () -> shop.items.set(shop.items.indexOf(item), renamed));
    }

    /** Two changes among namesakes in one frame could be read in two ways. */
    final void change(Item item, Runnable change) {
      boolean hasNamesake =
          shop.items.stream()
              .anyMatch(
                  other ->
                      other.serial() != item.serial() && Objects.equals(other.key(), item.key()));
      if (hasNamesake || item.key() == null) {
        frame();
        change.run();
        frame();
      } else {
        change.run();
      }
    }

    final Optional<Item> inModel(Item item) {
      return shop.items.stream().filter(other -> other.serial() == item.serial()).findAny();
    }

    /** A table keeps its selected cells apart from their indices. */
    final void checkCells() {
      if (selection instanceof TableView.TableViewSelectionModel<Item> table) {
        List<?> cells = table.getSelectedCells();
        assertThat(cells.stream().map(cell -> ((TablePosition<?, ?>) cell).getRow()))
            .containsExactlyElementsOf(table.getSelectedIndices());
      }
    }

    @Override
    void checkShown() {
      checkCells();
      List<Item> visible =
          shop.items.stream()
              .filter(item -> filtered.getPredicate() == null || filtered.getPredicate().test(item))
              .toList();
      assertThat(sorted).containsExactlyInAnyOrderElementsOf(visible);
      Item selected = selection.getSelectedItem();
      List<Item> withKey =
          shop.items.stream().filter(item -> Objects.equals(item.key(), shop.value)).toList();
      if (clicked != null && inModel(clicked).isPresent()) {
        assertThat(selected).isEqualTo(inModel(clicked).filter(visible::contains).orElse(null));
      } else if (shop.value == null || withKey.isEmpty()) {
        assertThat(selected).isNull();
      } else if (visible.containsAll(withKey)) {
        assertThat(selected).isIn(withKey);
      }
    }
  }

  static final class Listed extends OfRows {
    @Override
    Node open() {
      makeRows();
      ListView<Item> list = new ListView<>(sorted);
      selection = list.getSelectionModel();
      FxBindings.selection(loop, list, observer.valueBinding());
      step("click", this::click);
      step("filter", this::filter);
      step(
          "sort",
          () ->
              sorted.setComparator(random.nextBoolean() ? null : Comparator.comparing(Item::name)));
      return list;
    }
  }

  static final class Table extends OfRows {
    private final TableView<Item> table = new TableView<>();
    private final TableColumn<Item, String> names = new TableColumn<>();
    private Item edited;
    private int firstArrival;
    private TextField editor;
    private String typed;

    @Override
    Node open() {
      makeRows();
      table.setItems(sorted);
      sortBy(table);
      table.setEditable(true);
      table.getColumns().add(names);
      names.setCellFactory(TextFieldTableCell.forTableColumn());
      selection = table.getSelectionModel();
      FxBindings.column(loop, names, Item::name, shop::rename);
      FxBindings.selection(loop, table, observer.valueBinding());
      step("click", () -> outsideEditor(this::click));
      step("filter", () -> outsideEditor(this::filter));
      step("sort", () -> outsideEditor(this::sort));
      step("type", () -> outsideEditor(this::type));
      step("type again", () -> outsideEditor(this::type));
      step("commit", this::commit);
      return table;
    }

    /** Mostly leaves an open editor alone, so that it lives through several changes. */
    private void outsideEditor(Runnable step) {
      if (edited == null || random.nextInt(6) == 0) {
        table.edit(-1, null);
        edited = null;
        step.run();
      }
    }

    private void sort() {
      table.getSortOrder().setAll(random.nextBoolean() ? table.getColumns() : List.of());
    }

    private void type() {
      frame();
      if (!sorted.isEmpty()) {
        int index = random.nextInt(Math.min(sorted.size(), 6));
        edited = sorted.get(index);
        firstArrival = serials;
        table.edit(index, names);
        editor = Cells.editor(table);
        typed = "typed " + expected.size();
        editor.setText(typed);
      }
    }

    private void commit() {
      if (edited == null) {
        return;
      }
      Item began = edited;
      inModel(began)
          .or(
              () ->
                  shop.items.stream()
                      .filter(item -> item.serial() >= firstArrival && item.key() != null)
                      .filter(item -> item.key().equals(began.key()))
                      .findFirst())
          .ifPresent(row -> expected.add("row " + row.serial() + " " + typed));
      change(began, () -> editor.fireEvent(new ActionEvent()));
      edited = null;
    }

    @Override
    void checkShown() {
      if (edited == null) {
        super.checkShown();
        List<String> shown = Cells.texts(table);
        assertThat(shown).isEqualTo(sorted.stream().limit(shown.size()).map(Item::name).toList());
      } else {
        assertThat(Cells.editor(table).getText()).isEqualTo(typed);
      }
    }
  }
}
