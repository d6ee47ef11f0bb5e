package dev.framewise.tests.interactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Environment;
import dev.framewise.Failure;
import dev.framewise.Observed;
import dev.framewise.OnMount;
import dev.framewise.Provide;
import dev.framewise.tests.streams.OnManualLoop;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A child that another field observes too, such as the selected row of a list. */
class ChildAlsoObservedTest extends OnManualLoop {
  static class Row {
    @Environment String theme;
    String themeOnMount;

    @OnMount
    void mounted() {
      themeOnMount = theme;
    }
  }

  static class Table {
    @Provide String theme = "table's";
    @Observed Row selected;
    @Child final List<Row> rows = new ArrayList<>();
  }

  static class Selection {
    @Observed Row row;
  }

  @Test
  void aRowThatIsAddedAndSelectedAtOnceFindsItsParentsEnvironment() {
    Table table = new Table();
    ChildAlsoObservedTest_TableObserver.of(loop, table);
    loop.tick();
    Row row = new Row();
    table.rows.add(row);
    table.selected = row;
    loop.tick();
    assertThat(takeFailures()).extracting(Failure::cause).isEmpty();
    assertThat(row.themeOnMount).isEqualTo("table's");
  }

  @Test
  void soDoesOneThatIsSelectedBeforeItsParentIsMounted() {
    loop.provide(String.class, "loop's");
    Table table = new Table();
    table.selected = new Row();
    table.rows.add(table.selected);
    ChildAlsoObservedTest_TableObserver.of(loop, table);
    assertThat(table.selected.themeOnMount).isEqualTo("table's");
  }

  @Test
  void soDoesOneThatAnEarlierTreeSelects() {
    Selection selection = new Selection();
    Table table = new Table();
    ChildAlsoObservedTest_SelectionObserver.of(loop, selection);
    ChildAlsoObservedTest_TableObserver.of(loop, table);
    loop.tick();
    selection.row = new Row();
    table.rows.add(selection.row);
    loop.tick();
    assertThat(takeFailures()).extracting(Failure::cause).isEmpty();
    assertThat(selection.row.themeOnMount).isEqualTo("table's");
  }

  static class Toolbar {
    @Environment Row row;
  }

  static class Window {
    @Provide String theme = "window's";
    @Child final Toolbar toolbar = new Toolbar();
    @Provide @Child final Row row = new Row();
  }

  @Test
  void soDoesAChildThatIsProvidedToAnEarlierSibling() {
    Window window = new Window();
    ChildAlsoObservedTest_WindowObserver.of(loop, window);
    loop.tick();
    assertThat(takeFailures()).extracting(Failure::cause).isEmpty();
    assertThat(window.row.themeOnMount).isEqualTo("window's");
  }

  @Test
  void aRemovedRowThatIsStillSelectedStaysMountedWithItsLastEnvironment() {
    Table table = new Table();
    Row row = new Row();
    table.rows.add(row);
    ChildAlsoObservedTest_TableObserver.of(loop, table);
    table.selected = row;
    loop.tick();
    table.rows.clear();
    loop.tick();
    assertThat(row.theme).isEqualTo("table's");
    assertThat(loop.dump()).contains("mounted: 2");
    assertThat(takeFailures()).extracting(Failure::member).containsExactly("theme");
  }

  static class Cell {
    @Environment String theme;
    @Observed Grid grid;
  }

  static class Grid {
    @Provide String theme = "grid's";
    @Child Cell cell;
  }

  @Test
  void aChildWhoseMountingMountsItsParentGetsThatEnvironment() {
    loop.provide(String.class, "loop's");
    Cell cell = new Cell();
    cell.grid = new Grid();
    cell.grid.cell = cell;
    ChildAlsoObservedTest_CellObserver.of(loop, cell);
    loop.tick();
    assertThat(cell.theme).isEqualTo("grid's");
  }
}
