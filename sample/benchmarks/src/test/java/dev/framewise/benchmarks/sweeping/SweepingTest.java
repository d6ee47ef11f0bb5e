package dev.framewise.benchmarks.sweeping;

import static dev.framewise.benchmarks.contenders.Trial.distanceOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.benchmarks.contenders.Contender;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An idle frame calls no handler. */
class SweepingTest {
  @ParameterizedTest
  @EnumSource(names = {"FRAMEWISE", "FRAMEWISE_SETTERS", "HAND_WRITTEN"})
  void ofModels(Contender contender) {
    Idle idle = new Idle();
    idle.contender = contender;
    idle.size = 100;
    assertThat(distanceOf(idle, idle::run)).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ofAList(boolean identity) {
    UnchangedList list = new UnchangedList();
    list.identity = identity;
    list.size = 100;
    assertThat(distanceOf(list, list::run)).isZero();
  }
}
