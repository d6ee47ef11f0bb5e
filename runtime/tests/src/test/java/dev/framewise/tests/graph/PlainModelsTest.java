package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.UpdateLoopException;
import dev.framewise.tests.frames.LoopFixture;
import org.junit.jupiter.api.Test;

/** Objects with nothing but fields and their handlers take a shorter way, under the same rules. */
class PlainModelsTest extends LoopFixture {
  static class Runaway {
    @State int count;
    int calls;

    @OnChange("count")
    void changed() {
      calls++;
      count++;
    }
  }

  @Test
  void theRunLimitStopsAHandlerAndCountsAnewInTheNextFrame() {
    Runaway runaway = new Runaway();
    PlainModelsTest_RunawayObserver.of(loop, runaway);
    skipFrame();
    for (int frames = 1; frames <= 2; frames++) {
      runaway.count++;
      skipFrame();
      assertThat(runaway.calls).isEqualTo(100 * frames);
      assertThat(failure().cause())
          .isInstanceOf(UpdateLoopException.class)
          .hasMessageContaining("Runaway.changed: onChange(of: count)");
    }
  }

  @ObserverOptions(sweep = false)
  class Relay {
    @State int first;
    @State int second;

    @OnChange("first")
    void pass(int value) {
      second = value;
    }

    @OnChange("second")
    void arrived(int value) {
      log("arrived", value);
    }
  }

  @Test
  void whatTheHandlerOfAnUnsweptObjectWritesIsSeenInThatFrame() {
    var observer = PlainModelsTest_RelayObserver.of(loop, new Relay());
    skipFrame();
    observer.setFirst(3);
    assertThat(frame()).containsExactly("arrived 3");
  }

  class Reversed {
    @State int first;
    @State int second;

    @OnChange("second")
    void two() {
      log("two");
    }

    @OnChange("first")
    void one() {
      log("one");
    }
  }

  class Doubled {
    @State int only;

    @OnChange("only")
    void one() {
      log("once");
    }

    @OnChange("only")
    void two() {
      log("again");
    }
  }

  @Test
  void handlersGoInTheirOwnOrderWhateverThatOfTheFields() {
    var reversed = PlainModelsTest_ReversedObserver.of(loop, new Reversed());
    var doubled = PlainModelsTest_DoubledObserver.of(loop, new Doubled());
    skipFrame();
    reversed.setFirst(1);
    reversed.setSecond(1);
    assertThat(frame()).containsExactly("two", "one");
    doubled.setOnly(1);
    assertThat(frame()).containsExactly("once", "again");
  }

  @Test
  void sweptAndUnsweptObjectsGoInTheOrderOfMounting() {
    var before = PlainModelsTest_DoubledObserver.of(loop, new Doubled());
    var unswept = PlainModelsTest_RelayObserver.of(loop, new Relay());
    var after = PlainModelsTest_ReversedObserver.of(loop, new Reversed());
    skipFrame();
    after.model().first++;
    unswept.setSecond(1);
    before.model().only++;
    assertThat(frame()).containsExactly("once", "again", "arrived 1", "one");
    unswept.model().second++;
    assertThat(frame()).isEmpty();
  }

  @Test
  void anInvalidatedObjectKeepsItsPlaceBeforeOneThatChanged() {
    var first = PlainModelsTest_WholeObserver.of(loop, new Whole("first"));
    var second = PlainModelsTest_WholeObserver.of(loop, new Whole("second"));
    skipFrame();
    second.setValue(1);
    first.invalidate();
    assertThat(frame()).containsExactly("first", "second");
  }

  class Whole {
    final String name;
    @State int value;

    Whole(String name) {
      this.name = name;
    }

    @OnChange
    void changed() {
      log(name);
    }
  }
}
