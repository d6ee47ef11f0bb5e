package dev.framewise.tests.swing.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.awt.EventQueue;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays seeded moves on each kind of binding. A new kind needs a {@link Rig}, and a line here. */
class OnlyEditsReachTheModelTest {
  private static final int SEEDS = Integer.getInteger("framewise.seeds", 12);
  private static final int MOVES = 150;

  static List<Named<Function<Random, Rig<?>>>> rigs() {
    return List.of(
        named("table", random -> new TableRig(random, false)),
        named("table with repeated keys", random -> new TableRig(random, true)),
        named("list", random -> new ListRig(random, false)),
        named("list with repeated keys", random -> new ListRig(random, true)),
        named("many in a table", random -> new ManyRig(random, true, false)),
        named("many in a table with repeated keys", random -> new ManyRig(random, true, true)),
        named("many in a list", random -> new ManyRig(random, false, random.nextBoolean())),
        named("tree", random -> new TreeRig(random, false)),
        named("tree with repeated keys", random -> new TreeRig(random, true)),
        named("live combo box", random -> new LiveComboRig(random, random.nextBoolean())),
        named("combo box", ComboRig::new),
        named("buttons", ButtonsRig::new),
        named("slider", SliderRig::new),
        named("spinner", SpinnerRig::new),
        named("text field", TextRig::new));
  }

  @ParameterizedTest
  @MethodSource("rigs")
  void everyEditReachesTheModelAndNothingElseDoes(Function<Random, Rig<?>> rig) throws Exception {
    int edits = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      FutureTask<Integer> game = new FutureTask<>(() -> rig.apply(random).play(MOVES));
      EventQueue.invokeLater(game);
      edits += game.get();
    }
    assertThat(edits).isGreaterThan(SEEDS);
  }
}
