package dev.framewise.tests.javafx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Published;
import dev.framewise.javafx.FxBindings;
import dev.framewise.tests.javafx.Company.Job;
import dev.framewise.tests.javafx.Company.Person;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Random;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableList;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("JavaUtilDate") // A mutable value is what is tested.
class MutableRowsTest extends CompanyCase {
  static class Clock {
    @Published(copy = "copy")
    Date time = new Date(0);

    static Date copy(Date time) {
      return (Date) time.clone();
    }
  }

  private TableView<Person> table(ObservableList<Person> rows) {
    TableView<Person> table = new TableView<>(rows);
    TableColumn<Person, String> names = new TableColumn<>();
    names.setCellFactory(TextFieldTableCell.forTableColumn());
    FxBindings.column(scene, names, person -> person.name, (person, name) -> person.name = name);
    table.getColumns().add(names);
    table.setEditable(true);
    return table;
  }

  private static void press(Node view, KeyCode code, boolean shift) {
    view.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, shift, false, false, false));
  }

  @ParameterizedTest(name = "with a bound selection: {0}")
  @ValueSource(booleans = {false, true})
  void sortingAndFilteringFollowManyEditsInOneFrame(boolean bound) throws Exception {
    run(
        () -> {
          Random random = new Random(1);
          company.hire(random.ints(80, 10, 99).mapToObj(String::valueOf).toArray(String[]::new));
          ObservableList<Person> shown =
              people()
                  .filtered(p -> !p.name.endsWith("0"))
                  .sorted(Comparator.comparing(p -> p.name));
          if (bound) {
            FxBindings.selection(scene, new ListView<>(shown), live.selectedBinding());
          }
          for (int round = 0; round < 200; round++) {
            for (int edits = round % 50 == 0 ? 200 : round % 5; edits >= 0; edits--) {
              company.people.get(random.nextInt(80)).name = "" + random.nextInt(10, 99);
            }
            company.people.set(random.nextInt(80), Person.of(100 + round, "55"));
            frame();
            assertThat(shown)
                .isSortedAccordingTo(Comparator.comparing(p -> p.name))
                .containsExactlyInAnyOrderElementsOf(
                    company.people.stream().filter(p -> !p.name.endsWith("0")).toList());
          }
        });
  }

  @Test
  void cellsShowEditsOfTrackedObjectsAndModelsAndNothingIsCopied() throws Exception {
    run(
        () -> {
          company.hire("Ann", "Bob");
          company.boss = company.people.get(1);
          company.jobs.addAll(List.of(new Job(), new Job()));
          ListView<Person> list = new ListView<>(people());
          ListView<Job> jobs =
              new ListView<>(FxBindings.items(scene, live.jobsValue(), job -> job));
          ComboBox<Person> combo = new ComboBox<>(people());
          ChoiceBox<Person> choice = new ChoiceBox<>(people());
          Label label = new Label();
          FxBindings.bind(scene, combo.valueProperty(), live.bossBinding());
          FxBindings.bind(scene, choice.valueProperty(), live.bossBinding());
          label
              .textProperty()
              .bind(FxBindings.observable(scene, live.bossValue()).map(p -> p.name));
          place(list, jobs, combo, choice, label);
          list.getSelectionModel().select(1);
          jobs.getSelectionModel().select(0);
          int made = Person.made;

          company.boss.name = "Rob";
          company.jobs.get(0).done = 10;
          company.jobs.get(1).done = 50;
          frame();

          assertThat(Cells.texts(list)).containsExactly("Ann", "Rob");
          assertThat(Cells.texts(jobs)).containsExactly("10%", "50%");
          Node chosen = combo.lookup(".combo-box > .list-cell"); // Not one of its popup's cells.
          assertThat(List.of(chosen, choice.lookup(".label"), label))
              .extracting(node -> ((Labeled) node).getText())
              .containsOnly("Rob");
          assertThat(list.getSelectionModel().getSelectedItem()).isSameAs(company.boss);
          assertThat(jobs.getSelectionModel().getSelectedIndex()).isZero();
          assertThat(Person.made).isEqualTo(made);
        });
  }

  @Test
  void controlsHoldTheLiveObjectAfterItsEqualReplacesIt() throws Exception {
    run(
        () -> {
          company.hire("Ann");
          company.boss = company.people.get(0);
          ObservableList<Person> people = people();
          ComboBox<Person> combo = new ComboBox<>(people);
          FxBindings.bind(scene, combo.valueProperty(), live.bossBinding());
          ObjectProperty<Person> follower = new SimpleObjectProperty<>();
          follower.bind(FxBindings.observable(scene, live.bossValue()));
          frame();

          company.boss = Person.of(0, "Ann");
          company.people.set(0, company.boss);
          frame();

          assertThat(List.of(people.get(0), combo.getValue(), follower.get()))
              .containsOnly(company.boss);
        });
  }

  @Test
  void anEditThatOnlyACopyMethodSeesIsShown() throws Exception {
    run(
        () -> {
          Clock clock = new Clock();
          ObjectProperty<Long> shown = new SimpleObjectProperty<>();
          var time = MutableRowsTest_ClockObserver.of(scene, clock).timeValue();
          shown.bind(FxBindings.observable(scene, time).map(Date::getTime));
          frame();
          clock.time.setTime(5);
          frame();
          assertThat(shown.get()).isEqualTo(5);
        });
  }

  @Test
  void anEditorOutlastsAnEditOfAnotherRowAndItsRowThenMovesIntoOrder() throws Exception {
    run(
        () -> {
          company.hire("Ann", "Bob", "Cy");
          TableView<Person> table = table(people().sorted(Comparator.comparing(p -> p.name)));
          place(table);
          table.edit(0, table.getColumns().get(0));
          Cells.editor(table).setText("Eve");
          company.people.get(1).name = "Dan";
          frame();
          assertThat(Cells.texts(table)).containsExactly("[Eve]", "Dan", "Cy");

          Cells.editor(table).fireEvent(new ActionEvent());
          frame();
          assertThat(Cells.texts(table)).containsExactly("Cy", "Dan", "Eve");
        });
  }

  @ParameterizedTest(name = "in a table: {0}")
  @ValueSource(booleans = {false, true})
  void aRangeGoesOnFromItsAnchorAndFocusAfterRowsHaveChanged(boolean inTable) throws Exception {
    run(
        () -> {
          company.hire("a", "b", "c", "d", "e", "f");
          TableView<Person> table = table(people());
          ListView<Person> list = new ListView<>(people());
          if (inTable) {
            FxBindings.selections(scene, table, live.markedBinding());
          } else {
            FxBindings.selections(scene, list, live.markedBinding());
          }
          Node view = inTable ? table : list;
          place(view);
          (inTable ? table.getSelectionModel() : list.getSelectionModel()).clearAndSelect(4);
          press(view, KeyCode.UP, true);
          assertThat(company.marked).isEqualTo(Set.of(3, 4));

          company.people.get(3).name = "D";
          company.people.get(4).name = "E";
          company.people.add(0, Person.of(9, "new"));
          frame();
          assertThat(company.marked).isEqualTo(Set.of(3, 4));
          press(view, KeyCode.UP, true);
          assertThat(company.marked).isEqualTo(Set.of(2, 3, 4));
        });
  }

  @Test
  void aSelectedCellStaysInItsColumn() throws Exception {
    run(
        () -> {
          company.hire("a", "b", "c");
          TableView<Person> table = table(people());
          table.getColumns().add(new TableColumn<>());
          table.getSelectionModel().setCellSelectionEnabled(true);
          FxBindings.selection(scene, table, live.selectedBinding());
          place(table);
          table.getSelectionModel().clearAndSelect(1, table.getColumns().get(1));
          frame();

          company.people.get(1).name = "B";
          company.people.remove(0);
          frame();
          List<?> cells = table.getSelectionModel().getSelectedCells();
          assertThat(cells).hasSize(1).first().isEqualTo(table.getFocusModel().getFocusedCell());
          assertThat(table.getSelectionModel().isSelected(0, table.getColumns().get(1))).isTrue();
          assertThat(company.selected).isEqualTo(1);
        });
  }
}
