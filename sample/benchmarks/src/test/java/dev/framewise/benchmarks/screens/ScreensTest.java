package dev.framewise.benchmarks.screens;

import static dev.framewise.benchmarks.contenders.Trial.OPERATIONS;
import static dev.framewise.benchmarks.contenders.Trial.distanceOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.benchmarks.contenders.Side;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Both sides make the same calls, with the same values. */
class ScreensTest {
  @ParameterizedTest
  @EnumSource
  void eachBoundModelRendersAndTellsItsListener(Side side) {
    BoundModels screen = new BoundModels();
    screen.side = side;
    assertThat(distanceOf(screen, screen::run)).isEqualTo(10_000 * ((1 + 2 + 3) + 3));
  }

  @ParameterizedTest
  @EnumSource
  void anEditReachesEveryLinkOnce(Side side) {
    ComputedChain screen = new ComputedChain();
    screen.side = side;
    assertThat(distanceOf(screen, screen::run)).isEqualTo(1_000 * OPERATIONS);
  }

  @ParameterizedTest
  @EnumSource
  void theHolderHearsOfEachEditedRow(Side side) {
    EditedRow screen = new EditedRow();
    screen.side = side;
    assertThat(distanceOf(screen, screen::run)).isEqualTo(OPERATIONS);
  }

  @ParameterizedTest
  @EnumSource
  void anIdleFrameRendersNoChild(Side side) {
    IdleEnvironment screen = new IdleEnvironment();
    screen.side = side;
    assertThat(distanceOf(screen, screen::run)).isZero();
  }
}
