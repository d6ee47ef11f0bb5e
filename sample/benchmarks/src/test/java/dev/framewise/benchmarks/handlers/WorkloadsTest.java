package dev.framewise.benchmarks.handlers;

import static dev.framewise.benchmarks.contenders.Trial.OPERATIONS;
import static dev.framewise.benchmarks.contenders.Trial.distanceOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.framewise.benchmarks.contenders.Contender;
import dev.framewise.benchmarks.contenders.Crowd;
import dev.framewise.benchmarks.contenders.Population;
import dev.framewise.benchmarks.contenders.Tally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each workload's tear-down fails unless its handlers were called exactly as often as is due. */
class WorkloadsTest {
  @ParameterizedTest
  @EnumSource
  void everyFieldOfEveryClassTellsItsOldAndNewValue(Contender contender) {
    try (Population population = Population.mixed(contender, Population.CLASSES)) {
      Tally.reset();
      for (int value : new int[] {1_000, 1_000, 1_007}) {
        for (int field = 0; field < Crowd.FIELDS; field++) {
          population.writeAll(field, value);
        }
        population.frame();
      }
      Tally.expect(2L * Population.CLASSES * Crowd.FIELDS);
      assertThat(Tally.distance()).isEqualTo(1_007L * Population.CLASSES * Crowd.FIELDS);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBurstCallsOnceForEachWriteOrOnceForEachField(Contender contender) {
    Burst burst = new Burst();
    burst.contender = contender;
    assertThat(distanceOf(burst, burst::run)).isEqualTo(OPERATIONS * 20_000);
  }

  @ParameterizedTest
  @EnumSource
  void aSingleWriteCallsOnce(Contender contender) {
    Single single = new Single();
    single.contender = contender;
    assertThat(distanceOf(single, single::run)).isEqualTo(1 + 2 + 3);
  }

  @Test
  void aDenseFrameChangesEveryModel() {
    Dense dense = new Dense();
    dense.contender = Contender.FRAMEWISE;
    assertThat(distanceOf(dense, dense::run)).isEqualTo(OPERATIONS * 10_000);
  }

  @Test
  void eachSparseFrameChangesAnotherHundred() {
    Sparse sparse = new Sparse();
    sparse.contender = Contender.FRAMEWISE_SETTERS;
    assertThat(distanceOf(sparse, sparse::run)).isEqualTo(100 * (1 + 2 + 3));
  }

  @Test
  void aTrialThatLosesACallFails() {
    Single single = new Single();
    single.contender = Contender.FRAMEWISE;
    assertThatIllegalStateException()
        .isThrownBy(() -> distanceOf(single, single::next))
        .withMessage("Expected 3 handler calls, but got 0");
  }
}
