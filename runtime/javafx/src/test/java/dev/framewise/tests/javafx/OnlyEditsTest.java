package dev.framewise.tests.javafx;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OnlyEditsTest extends WindowCase {
  /** {@code -Dseeds=200} searches further. */
  private static final int SEEDS = Integer.getInteger("seeds", 3);

  static List<Named<Supplier<Trial>>> trials() {
    return List.of(
        Named.of("combo box", ValueTrials.Combo::new),
        Named.of("choice box", ValueTrials.Choice::new),
        Named.of("spinner of items", ValueTrials.ListSpinner::new),
        Named.of("spinner of a range", ValueTrials.RangeSpinner::new),
        Named.of("slider", ValueTrials.Range::new),
        Named.of("pagination", ValueTrials.Pages::new),
        Named.of("list", RowTrials.Listed::new),
        Named.of("table", RowTrials.Table::new),
        Named.of("many in a list", () -> new SelectionTrials.Many(false)),
        Named.of("many in a table", () -> new SelectionTrials.Many(true)),
        Named.of("tree", SelectionTrials.Tree::new),
        Named.of("toggles", SmallTrials.Toggles::new),
        Named.of("numbers", SmallTrials.Numbers::new),
        Named.of("date picker", SmallTrials.Dates::new),
        Named.of("date picker in a form", FormTrial::new));
  }

  @ParameterizedTest
  @MethodSource("trials")
  void onlyEditsReachTheModelEachInItsOwnRow(Supplier<Trial> trial) throws Exception {
    Stage window = read(WindowCase::show);
    for (int i = 0; i < SEEDS; i++) {
      long seed = i;
      run(() -> trial.get().run((Pane) window.getScene().getRoot(), seed, 200));
    }
  }

  /** With this seed, new items leave the popup's own selection on the item that is clicked next. */
  @Test
  void aClickInAComboBoxsPopupIsNotLost() throws Exception {
    Stage window = read(WindowCase::show);
    run(() -> new ValueTrials.Combo().run((Pane) window.getScene().getRoot(), 84, 200));
  }
}
