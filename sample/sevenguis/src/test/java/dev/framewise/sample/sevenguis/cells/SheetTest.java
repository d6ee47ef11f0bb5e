package dev.framewise.sample.sevenguis.cells;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ListDiff;
import dev.framewise.ManualLoop;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetTest {
  final List<String> trace = new ArrayList<>();
  final ManualLoop loop = FrameLoop.builder().trace(trace::add).manual();
  final Sheet sheet = SheetObserver.of(loop, new Sheet()).model();

  void enter(String cell, String text) {
    sheet.cell(cell).observer.setText(text);
    loop.tick();
  }

  /** What the last frame computed, with no evaluation now. */
  List<String> shown(String... cells) {
    return Stream.of(cells).map(name -> sheet.cell(name).result.shown()).toList();
  }

  @Test
  void formulasGiveValuesOrFaults() {
    enter("A0", "2");
    enter("A1", "4");
    enter("A2", "words");
    String[][] cases = {
      {"=1 + 2 * 3", "7"},
      {"=(1+2)*-3", "-9"},
      {"=8/4/2 - 1 - 1", "-1"},
      {"=0.1+0.2", "0.3"},
      {"=a0*A1 + Z99", "8"},
      {"=sum(A0:A9, 10)", "16"},
      {"=AVG(A9:A0)", "3"},
      {"=MAX(A0, MIN(A1, 3))", "3"},
      {"1e3", "1000"},
      {"1+1", "1+1"},
      {"=", "#SYNTAX"},
      {"=1+", "#SYNTAX"},
      {"=(1", "#SYNTAX"},
      {"=1 2", "#SYNTAX"},
      {"=" + "(".repeat(100_000), "#SYNTAX"},
      {"=A100", "#REF"},
      {"=SUM(A0:)", "#REF"},
      {"=COS(1)", "#NAME"},
      {"=A2+1", "#VALUE"},
      {"=1/Z99", "#DIV/0"},
      {"=1e308*10", "#NUM"},
      {"=B0", "#CYCLE"},
      {"=SUM(A0:Z99)", "#CYCLE"},
    };
    for (String[] each : cases) {
      enter("B0", each[0]);
      assertThat(shown("B0")).as(each[0]).containsExactly(each[1]);
    }
  }

  @Test
  void anEditEvaluatesOnlyItsDependantsAndEachOnce() {
    enter("B0", "=A0+1");
    enter("B1", "=A0*2");
    enter("C0", "=B0+B1");
    enter("D0", "=D1");
    trace.clear();
    enter("A0", "5");
    assertThat(shown("C0")).containsExactly("16");
    assertThat(trace).filteredOn(line -> line.contains("Cell.value")).hasSize(4);
  }

  @Test
  void anEditUpdatesOnlyTheRowsOfItsDependants() {
    enter("B7", "=A2+1");
    enter("C9", "=B7");
    List<Row> updated = new ArrayList<>();
    ListDiff.follow(
        loop,
        SheetObserver.of(loop, sheet).rowsValue(),
        row -> row,
        diff -> diff.updates().forEach(update -> updated.add(update.after())));
    enter("A2", "5");
    assertThat(updated).map(sheet.rows::indexOf).containsExactly(2, 7, 9);
  }

  @ParameterizedTest
  @CsvSource({"A0, 1 3 2 1", "A1, 2 1 3 2", "A2, 3 2 1 3"})
  void aCycleShowsInItsCellsUntilAnyOfThemBreaksIt(String broken, String values) {
    enter("A0", "=A1+1");
    enter("A1", "=A2+1");
    enter("B0", "=A0");
    enter("A2", "=A0+1");
    assertThat(shown("A0", "A1", "A2", "B0")).containsOnly("#CYCLE");
    enter(broken, "1");
    assertThat(shown("A0", "A1", "A2", "B0")).containsExactly(values.split(" "));
  }

  @Test
  void aChainThroughEveryCellFollowsItsStartInOneFrame() {
    for (int i = 1; i < 2_600; i++) {
      sheet.cell(nameOf(i)).observer.setText("=" + nameOf(i - 1) + "+1");
    }
    enter("A0", "1");
    assertThat(shown("Z99")).containsExactly("2600");
    enter("A0", "=Z99");
    assertThat(shown("A0", "M50", "Z99")).containsOnly("#CYCLE");
    enter("A0", "2");
    assertThat(shown("Z99")).containsExactly("2601");
  }

  @Test
  void randomEditsAgreeWithEvaluatingFromScratch() {
    Random random = new Random(7);
    int[][] inputs = new int[8][];
    for (int edit = 0; edit < 2_000; edit++) {
      int row = random.nextInt(8);
      inputs[row] = random.ints(random.nextInt(3), 0, 8).toArray();
      StringBuilder formula = new StringBuilder("=1");
      for (int input : inputs[row]) {
        formula.append("+A").append(input);
      }
      enter("A" + row, formula.toString());
      for (int each = 0; each < 8; each++) {
        double value = evaluate(inputs, each, 0);
        assertThat(shown("A" + each))
            .as("A%d after edit %d", each, edit)
            .containsExactly(Double.isNaN(value) ? "#CYCLE" : value == 0 ? "" : "" + (int) value);
      }
    }
  }

  static String nameOf(int index) {
    return Sheet.COLUMNS.get(index / Sheet.ROWS) + index % Sheet.ROWS;
  }

  static double evaluate(int[][] inputs, int row, int depth) {
    if (inputs[row] == null) {
      return 0;
    }
    double sum = depth > inputs.length ? Double.NaN : 1;
    for (int i = 0; i < inputs[row].length && !Double.isNaN(sum); i++) {
      sum += evaluate(inputs, inputs[row][i], depth + 1);
    }
    return sum;
  }
}
