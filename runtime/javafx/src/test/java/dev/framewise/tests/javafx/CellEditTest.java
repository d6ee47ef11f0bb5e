package dev.framewise.tests.javafx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.javafx.FxBindings;
import dev.framewise.tests.javafx.Form.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.CheckBoxTableCell;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.control.cell.TextFieldTableCell;
import org.junit.jupiter.api.Test;

class CellEditTest extends StepCase {
  private final List<String> written = new ArrayList<>();
  private TableView<Row> table;
  private TableColumn<Row, String> names;

  private void openTable(BiConsumer<Row, String> setter) {
    model.fill(3);
    table = new TableView<>(FxBindings.items(scene, bindings.rowsValue(), Row::id));
    table.setEditable(true);
    names = new TableColumn<>();
    names.setCellFactory(TextFieldTableCell.forTableColumn());
    table.getColumns().add(names);
    if (setter == null) {
      names.setCellValueFactory(cell -> new SimpleStringProperty(cell.getValue().name()));
    } else {
      FxBindings.column(scene, names, Row::name, setter);
    }
    place(table);
  }

  private void record(Row row, String name) {
    written.add(row.name() + " > " + name);
  }

  private void typeInSecondRow() {
    table.edit(1, names);
    Cells.editor(table).setText("typed");
  }

  private void enter() {
    Cells.editor(table).fireEvent(new ActionEvent());
    frame();
  }

  @Test
  void otherRowsAreUpdatedAroundAnEditorAndComeAndGoWhenItCloses() throws Exception {
    run(
        () -> {
          openTable(this::record);
          table.setItems(table.getItems().sorted((a, b) -> a.id() - b.id()));
          frame();
          typeInSecondRow();
          model.rows.set(2, new Row(2, "updated"));
          model.rows.set(1, new Row(1, "also updated"));
          model.rows.add(0, new Row(-1, "new"));
          frame();
          assertThat(Cells.texts(table)).containsExactly("row 0", "[typed]", "updated");
          enter();
          assertThat(written).containsExactly("also updated > typed");
          assertThat(Cells.texts(table)).containsExactly("new", "row 0", "also updated", "updated");
        });
  }

  @Test
  void anEditIsDroppedIfItsRowHasGoneAndFindsItIfItIsBack() throws Exception {
    run(
        () -> {
          openTable(this::record);
          typeInSecondRow();
          model.rows.remove(1); // No frame sees this before the commit.
          enter();
          assertThat(written).isEmpty();
          typeInSecondRow();
          model.rows.clear();
          frame();
          model.rows.add(new Row(2, "reloaded"));
          enter();
          assertThat(written).containsExactly("reloaded > typed");
        });
  }

  @Test
  void whatACellsSetterThrowsIsAFailureAndTheCellShowsItsRowAgain() throws Exception {
    run(
        () -> {
          openTable(
              (row, name) -> {
                throw new IllegalArgumentException("required");
              });
          typeInSecondRow();
          assertThatThrownBy(this::enter).hasMessage("required");
          frame();
          assertThat(Cells.texts(table)).containsExactly("row 0", "row 1", "row 2");
        });
  }

  @Test
  void anOpenEditorIsCommittedWhenItsScopeEnds() throws Exception {
    run(
        () -> {
          openTable(this::record);
          typeInSecondRow();
          scene.close();
          frame();
          assertThat(written).containsExactly("row 1 > typed");
        });
  }

  @Test
  void anOpenEditorIsCommittedWhenTheModelOfItsRowsLeaves() throws Exception {
    run(
        () -> {
          openTable(this::record);
          typeInSecondRow();
          bindings.close();
          frame();
          assertThat(written).containsExactly("row 1 > typed");
        });
  }

  @Test
  void theProgramsOwnColumnKeepsItsEditorUntilItsOwnRowChanges() throws Exception {
    run(
        () -> {
          openTable(null);
          typeInSecondRow();
          model.rows.set(0, new Row(0, "updated"));
          model.rows.remove(2);
          frame();
          assertThat(Cells.texts(table)).containsExactly("updated", "[typed]", "row 2");
          model.rows.remove(1);
          frame();
          assertThat(Cells.texts(table)).containsExactly("updated");
        });
  }

  @Test
  void aListsEditorOutlastsAChangeOfAnotherRow() throws Exception {
    run(
        () -> {
          model.fill(2);
          var texts = bindings.rowsValue().map(rows -> rows.stream().map(Row::name).toList());
          ListView<String> list = new ListView<>(FxBindings.items(scene, texts, text -> text));
          list.setEditable(true);
          list.setCellFactory(TextFieldListCell.forListView());
          place(list);
          list.edit(1);
          model.rows.remove(0);
          frame();
          assertThat(Cells.texts(list)).containsExactly("row 0", "[row 1]");
          list.edit(-1);
          frame();
          assertThat(Cells.texts(list)).containsExactly("row 1");
        });
  }

  @Test
  void anEditWithNoEditorHoldsNothingBack() throws Exception {
    run(
        () -> {
          openTable(this::record);
          names.setCellFactory(new TableColumn<Row, String>().getCellFactory());
          frame();
          table.edit(1, names);
          model.rows.remove(0);
          frame();
          assertThat(Cells.texts(table)).containsExactly("row 1", "row 2");
        });
  }

  @Test
  void aCheckBoxCellSetsItsRowOnceAndGoesBackIfThatIsIgnored() throws Exception {
    run(
        () -> {
          openTable(this::record);
          TableColumn<Row, Boolean> done = new TableColumn<>();
          done.setCellFactory(CheckBoxTableCell.forTableColumn(done));
          FxBindings.column(scene, done, row -> row.id() == 0, (row, on) -> record(row, "" + on));
          table.getColumns().setAll(List.of(done));
          frame();
          CheckBox box = (CheckBox) Cells.of(table).toList().get(1).getGraphic();
          model.rows.add(0, model.rows.remove(2));
          model.rows.set(2, new Row(1, "replaced"));
          manual.tick(); // The cells are as they were until the next pulse.
          box.fire();
          frame();
          assertThat(written).containsExactly("replaced > true");
          assertThat(Cells.of(table).map(cell -> ((CheckBox) cell.getGraphic()).isSelected()))
              .containsExactly(false, true, false);
        });
  }

  @Test
  void aColumnWorksOnTheProgramsOwnItemsAndWithoutASetter() throws Exception {
    run(
        () -> {
          openTable(this::record);
          table.setItems(FXCollections.observableArrayList(model.rows));
          frame();
          typeInSecondRow();
          enter();
          assertThat(written).containsExactly("row 1 > typed");
          FxBindings.column(scene, names, row -> "<html>_" + row.id());
          table.edit(1, names);
          frame();
          assertThat(Cells.texts(table)).containsExactly("<html>_0", "<html>_1", "<html>_2");
        });
  }
}
