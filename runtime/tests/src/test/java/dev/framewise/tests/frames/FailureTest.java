package dev.framewise.tests.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.framewise.Computed;
import dev.framewise.Failure;
import dev.framewise.OnChange;
import dev.framewise.Render;
import dev.framewise.State;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FailureTest extends LoopFixture {
  class Fragile {
    @State int n;
    Throwable thrown;

    @Render
    void paint() throws Throwable {
      fail();
    }

    @Render
    void render() {
      log("render", n);
    }

    @OnChange("n")
    void first() throws Throwable {
      fail();
    }

    @OnChange("n")
    void second(int before, int after) {
      log(before, after);
    }

    private void fail() throws Throwable {
      if (thrown != null) {
        throw thrown;
      }
    }
  }

  static Stream<Throwable> throwables() {
    return Stream.of(
        new IllegalStateException(),
        new IOException(),
        new AssertionError(),
        new StackOverflowError());
  }

  @ParameterizedTest
  @MethodSource("throwables")
  void whatAMethodThrowsIsReportedAsItIsAndStopsNothingElse(Throwable thrown) {
    Fragile fragile = new Fragile();
    FailureTest_FragileObserver.of(loop, fragile);
    skipFrame();
    fragile.thrown = thrown;
    fragile.n = 1;

    assertThat(frame()).containsExactly("render 1", "0 1");
    assertThat(failures())
        .extracting(Failure::cause, Failure::model, Failure::member)
        .containsExactly(tuple(thrown, fragile, "paint"), tuple(thrown, fragile, "first"));
    assertThat(frame()).isEmpty();
  }

  @Test
  void aListenerThatThrowsStaysAndStopsNoOther() {
    var observer = FailureTest_FragileObserver.of(loop, new Fragile());
    observer
        .nValue()
        .onChange(
            (before, after) -> {
              throw new IllegalStateException("at " + after);
            });
    observer.nValue().onChange((before, after) -> log("heard", after));
    for (int n = 1; n <= 2; n++) {
      observer.setN(n);
      assertThat(frame()).endsWith("heard " + n);
      Failure failure = failure();
      assertThat(failure.cause()).hasMessage("at " + n);
      assertThat(failure.model()).isSameAs(observer.model());
    }
  }

  @Test
  void queuedWorkThatThrowsHasNoModel() {
    loop.execute(
        () -> {
          throw new IllegalStateException("work");
        });
    loop.execute(() -> log("next"));
    assertThat(frame()).containsExactly("next");
    assertThat(failure().model()).isNull();
  }

  static final class Sensor {
    int level;
    boolean broken;

    int level() {
      if (broken) {
        throw new IllegalStateException("broken");
      }
      return level;
    }
  }

  record Touchy(int id, boolean comparable) {
    @Override
    public boolean equals(Object other) {
      if (!(other instanceof Touchy that)) {
        return false;
      }
      if (!comparable || !that.comparable) {
        throw new IllegalStateException("incomparable");
      }
      return id == that.id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  class Panel {
    @State final Sensor sensor = new Sensor();
    @State Touchy touchy = new Touchy(0, true);
    @State final List<Object> items = new ArrayList<>();
    @State int divisor = 1;
    @State int steps;

    @Computed
    int share() {
      return 12 / divisor;
    }

    @OnChange("sensor.level")
    void level(int before, int after) {
      log("level", before, after);
    }

    @OnChange("touchy")
    void touchy(Touchy before, Touchy after) {
      log("touchy", before.id(), after.id());
    }

    @OnChange("items")
    void items(List<Object> before, List<Object> after) {
      log("items", before, after);
    }

    @OnChange("share")
    void shared(int before, int after) {
      log("share", before, after);
    }

    @OnChange("steps")
    void step() {
      log("step", steps);
      steps += steps % 3 == 0 ? 0 : 1;
    }
  }

  /**
   * Breaks a value during a frame of several passes, mends it, and returns the trace after that.
   */
  private List<String> breakAndMend(
      String member, Consumer<Panel> breaking, Consumer<Panel> mending) {
    Panel panel = new Panel();
    FailureTest_PanelObserver.of(loop, panel);
    skipFrame();
    breaking.accept(panel);
    panel.steps = 1;
    assertThat(frame()).containsExactly("step 1", "step 2", "step 3");
    Failure failure = failure();
    assertThat(failure.member()).isEqualTo(member);
    assertThat(failure.model()).isSameAs(panel);
    mending.accept(panel);
    return frame();
  }

  @Test
  void aPathThatCannotBeReadKeepsItsSnapshotAndIsReportedOnceAFrame() {
    assertThat(
            breakAndMend(
                "sensor.level",
                panel -> {
                  panel.sensor.broken = true;
                  panel.sensor.level = 5;
                },
                panel -> panel.sensor.broken = false))
        .containsExactly("level 0 5");
  }

  @Test
  void soDoesAValueThatCannotBeCompared() {
    assertThat(
            breakAndMend(
                "touchy",
                panel -> panel.touchy = new Touchy(1, false),
                panel -> panel.touchy = new Touchy(2, true)))
        .containsExactly("touchy 0 2");
  }

  @Test
  void soDoesAComputedValueThatThrows() {
    assertThat(breakAndMend("share", panel -> panel.divisor = 0, panel -> panel.divisor = 4))
        .containsExactly("share 12 3");
  }

  @Test
  void anObjectWithAValueThatCannotBeReadIsStillMounted() {
    Panel panel = new Panel();
    panel.sensor.broken = true;
    FailureTest_PanelObserver.of(loop, panel);
    panel.steps = 3;
    assertThat(frame()).containsExactly("step 3");
    assertThat(failures())
        .isNotEmpty()
        .allMatch(failure -> failure.member().equals("sensor.level"));
    panel.sensor.broken = false;
    panel.sensor.level = 5;
    assertThat(frame()).containsExactly("level 0 5");
  }

  @Test
  void aWatchedGetterThatThrowsKeepsItsSnapshotAndIsReportedOnceAFrame() {
    Sensor sensor = new Sensor();
    loop.watch(sensor::level).onChange((before, after) -> log("watch", before, after));
    FailureTest_PanelObserver.of(loop, new Panel()).setSteps(1);
    sensor.level = 5;
    sensor.broken = true;
    assertThat(frame()).containsExactly("step 1", "step 2", "step 3");
    assertThat(failure().cause()).hasMessage("broken");
    sensor.broken = false;
    assertThat(frame()).containsExactly("watch 0 5");
  }
}
