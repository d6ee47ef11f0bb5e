package dev.framewise.tests.javafx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Scope;
import dev.framewise.javafx.FxBindings;
import dev.framewise.tests.javafx.Form.Row;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;

class SelectionTest extends WindowCase {
  private ListView<Row> list;
  private TableView<Row> table;
  private FilteredList<Row> filtered;

  private void bind(Scope scope, FormObserver model) {
    ObservableList<Row> items = FxBindings.items(scope, model.rowsValue(), Row::id);
    filtered = new FilteredList<>(items);
    SortedList<Row> sorted = new SortedList<>(filtered);
    list = new ListView<>(items);
    table = new TableView<>(sorted);
    sorted.comparatorProperty().bind(table.comparatorProperty());
    TableColumn<Row, Integer> ids = new TableColumn<>("Id");
    ids.setCellValueFactory(cell -> new SimpleObjectProperty<>(cell.getValue().id()));
    ids.setPrefWidth(250);
    table.getColumns().add(ids);
    FxBindings.selection(scope, list, model.selectedBinding());
    FxBindings.selection(scope, table, model.selectedBinding());
  }

  private Node rowAt(int index) {
    return table.lookupAll(".table-row-cell").stream()
        .filter(node -> ((TableRow<?>) node).getIndex() == index)
        .findFirst()
        .orElseThrow();
  }

  private static Integer idOf(Row row) {
    return row == null ? null : row.id();
  }

  @Test
  void aClickedRowStaysSelectedThroughSortingFilteringAndALargeDiff() throws Exception {
    run(
        () -> {
          form.fill(200);
          Collections.reverse(form.rows);
          bind(loop, observer);
        });
    open(table);
    click(read(() -> rowAt(2)));
    await(() -> form.selected, 197);
    click(read(() -> table.lookup(".column-header .label")));
    await(table.getSelectionModel()::getSelectedIndex, 197);
    run(() -> form.rows.removeIf(row -> row.id() % 2 == 0));
    await(table.getSelectionModel()::getSelectedIndex, 98);
    run(() -> filtered.setPredicate(row -> row.id() < 50));
    await(table.getSelectionModel()::getSelectedIndex, -1);
    run(() -> filtered.setPredicate(null));
    await(table.getSelectionModel()::getSelectedIndex, 98);
    run(table.getSelectionModel()::clearSelection);
    await(form.sets::toString, "[197, null]");
  }

  @Test
  void theSelectionSurvivesAnyEditsAndTheBindingIsNeverSet() throws Exception {
    run(
        () -> {
          try (ManualLoop manual = FrameLoop.manual()) {
            Form model = new Form();
            model.fill(100);
            bind(manual, FormObserver.of(manual, model));
            Random random = new Random(7);
            for (int round = 0; round < 300; round++) {
              edit(model, random, round);
              manual.tick();
              Integer present =
                  model.rows.stream()
                      .map(Row::id)
                      .filter(model.selected::equals)
                      .findAny()
                      .orElse(null);
              assertThat(list.getItems()).isEqualTo(model.rows);
              assertThat(idOf(list.getSelectionModel().getSelectedItem())).isEqualTo(present);
              assertThat(idOf(table.getSelectionModel().getSelectedItem())).isEqualTo(present);
              assertThat(table.getSelectionModel().getSelectedItems().stream().map(Row::id))
                  .isEqualTo(present == null ? List.of() : List.of(present));
            }
            assertThat(model.sets).isEmpty();
          }
        });
  }

  private void edit(Form model, Random random, int round) {
    List<Row> rows = model.rows;
    for (int edits = random.nextInt(round % 10 == 0 ? 200 : 20); edits > 0; edits--) {
      int index = random.nextInt(rows.size());
      switch (rows.size() < 5 ? 0 : random.nextInt(4)) {
        case 0 -> rows.add(index, new Row(1000 * (round + 1) + edits, "new"));
        case 1 -> rows.remove(index);
        case 2 -> rows.add(random.nextInt(rows.size()), rows.remove(index));
        default -> rows.set(index, new Row(rows.get(index).id(), "name " + round));
      }
    }
    if (round % 7 == 0) {
      table.getSortOrder().setAll(round % 2 == 0 ? table.getColumns() : List.of());
    }
    if (round % 5 == 0) {
      model.selected = rows.get(random.nextInt(rows.size())).id();
    }
  }

  @Test
  void otherItemsLeaveTheBindingAlone() throws Exception {
    run(
        () -> {
          form.fill(3);
          form.selected = 1;
          bind(loop, observer);
          list.setItems(list.getItems().filtered(row -> row.id() > 0));
        });
    await(list.getSelectionModel()::getSelectedIndex, 0);
    run(() -> list.getSelectionModel().select(1));
    await(form.sets::toString, "[2]");
  }

  @Test
  void aSelectionNeedsItemsWithKeys() throws Exception {
    run(
        () ->
            assertThatIllegalArgumentException()
                .isThrownBy(
                    () ->
                        FxBindings.selection(loop, new ListView<Row>(), observer.selectedBinding()))
                .withMessageContaining("FxBindings.items"));
  }
}
