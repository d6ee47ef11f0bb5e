package dev.framewise.benchmarks.deep;

import static dev.framewise.benchmarks.contenders.Trial.OPERATIONS;
import static dev.framewise.benchmarks.contenders.Trial.distanceOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.benchmarks.contenders.Side;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Both sides find each edit, once. */
class DeepStateTest {
  private static final int SIZE = 100;

  @ParameterizedTest
  @EnumSource
  void anIdleOrderCallsNothing(Side side) {
    IdleOrder idle = new IdleOrder();
    idle.side = side;
    idle.size = SIZE;
    assertThat(distanceOf(idle, idle::run)).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void eachDeepEditIsSeenAndIsAStep(Side side) {
    EditedOrder edited = new EditedOrder();
    edited.side = side;
    edited.size = SIZE;
    assertThat(distanceOf(edited, edited::run)).isEqualTo(OPERATIONS);
    if (side == Side.FRAMEWISE) {
      for (int i = 0; i < OPERATIONS; i++) {
        assertThat(edited.order.sameAs(Order.of(SIZE))).isFalse();
        edited.history.undo();
        edited.loop.tick();
      }
      assertThat(edited.order.sameAs(Order.of(SIZE))).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDiffFindsTheOneQuantity(Side side) {
    OrderDiff diff = new OrderDiff();
    diff.side = side;
    diff.size = SIZE;
    assertThat(distanceOf(diff, diff::run)).isEqualTo(7 * OPERATIONS);
  }

  @ParameterizedTest
  @EnumSource
  void eachReplacementIsSeenAndIsAStep(Side side) {
    ReplacedElement replaced = new ReplacedElement();
    replaced.side = side;
    replaced.size = SIZE;
    assertThat(distanceOf(replaced, replaced::run)).isEqualTo(OPERATIONS);
    if (side == Side.FRAMEWISE) {
      replaced.history.undo();
      replaced.loop.tick();
      assertThat(replaced.document.lines).contains("1", "2").doesNotContain("3");
    }
  }
}
