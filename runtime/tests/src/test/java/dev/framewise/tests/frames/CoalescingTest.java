package dev.framewise.tests.frames;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.OnChange;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.Subscription;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CoalescingTest extends LoopFixture {
  class Point {
    @State int x = 1;
    @State String name = "a";

    @Render
    void render() {
      log("render", x, name);
    }

    @OnChange("x")
    void moved(int before, int after) {
      log("x", before, after);
    }

    @OnChange("name")
    void renamed(String before, String after) {
      log("name", before, after);
    }
  }

  final Point point = new Point();
  final CoalescingTest_PointObserver observer = CoalescingTest_PointObserver.of(loop, point);

  @Test
  void mountingIsNoChangeAndRunsNothingBeforeTheFirstFrame() {
    assertThat(logged()).isEmpty();
    assertThat(frame()).containsExactly("render 1 a");
    assertThat(frame()).isEmpty();
  }

  @Test
  void aWriteBetweenMountingAndTheFirstFrameIsAChange() {
    point.x = 2;
    assertThat(frame()).containsExactly("render 2 a", "x 1 2");
  }

  @Test
  void writesBetweenFramesGiveOneCallWithTheFirstBeforeAndTheLastAfter() {
    skipFrame();
    point.x = 2;
    observer.setX(3);
    observer.xBinding().set(4);
    observer.update(p -> p.x++);
    assertThat(logged()).isEmpty();
    assertThat(frame()).containsExactly("render 5 a", "x 1 5");
  }

  @Test
  void aValueThatIsSetAndSetBackGivesNoCallAndNoRender() {
    skipFrame();
    observer.setX(2);
    observer.setX(1);
    point.name = String.valueOf('a');
    assertThat(frame()).isEmpty();
  }

  @Test
  void severalFieldsGiveOneRender() {
    skipFrame();
    point.name = null;
    point.x = 2;
    assertThat(frame()).containsExactly("render 2 null", "x 1 2", "name a null");
  }

  @Test
  void listenersRunAfterTheMethodsInTheOrderInWhichTheyWereAdded() {
    observer.nameValue().onChange((before, after) -> log("first", after));
    observer.xValue().onChange((before, after) -> log("second", after));
    skipFrame();
    point.x = 2;
    point.name = "b";
    assertThat(frame()).containsExactly("render 2 b", "x 1 2", "name a b", "first b", "second 2");
  }

  class Clamp {
    @State int level;

    @Render
    void render() {
      log("render", level);
    }

    @OnChange("level")
    void clamp(int before, int after) {
      log("clamp", before, after);
      level = Math.min(level, 10);
    }

    @OnChange("level")
    void tell(int before, int after) {
      log("tell", before, after);
    }
  }

  @Test
  void allHandlersOfAPassGetTheSameValuesAndWhatTheyWriteIsTheNextPass() {
    var clamp = CoalescingTest_ClampObserver.of(loop, new Clamp());
    clamp.levelValue().onChange((before, after) -> log("listener", before, after));
    skipFrame();
    clamp.setLevel(15);
    assertThat(frame())
        .containsExactly(
            "render 15",
            "clamp 0 15",
            "tell 0 15",
            "listener 0 15",
            "render 10",
            "clamp 15 10",
            "tell 15 10",
            "listener 15 10");
  }

  @Test
  void aListenerClosedDuringAPassIsNotCalledAgain() {
    List<Subscription> later = new ArrayList<>();
    observer.xValue().onChange((before, after) -> later.forEach(Subscription::close));
    later.add(observer.xValue().onChange((before, after) -> log("closed")));
    later.add(loop.watch(() -> point.x).onChange((before, after) -> log("closed too")));
    skipFrame();
    point.x = 2;
    assertThat(frame()).containsExactly("render 2 a", "x 1 2");
  }

  @Test
  void aListenerAddedDuringAPassHearsFromTheNext() {
    observer
        .xValue()
        .onChange(
            (before, after) -> {
              if (after == 2) {
                observer.xValue().onChange((from, to) -> log("added", from, to));
                point.x = 3;
              }
            });
    skipFrame();
    point.x = 2;
    assertThat(frame()).containsExactly("render 2 a", "x 1 2", "render 3 a", "x 2 3", "added 2 3");
  }

  class WritingRender {
    @State int n;

    @Render
    void render() {
      log("render", n);
      if (n == 1) {
        n = 2;
      }
    }

    @OnChange("n")
    void changed(int before, int after) {
      log(before, after);
    }
  }

  @Test
  void whatARenderWritesIsTheNextPassesChange() {
    var writing = CoalescingTest_WritingRenderObserver.of(loop, new WritingRender());
    skipFrame();
    writing.setN(1);
    assertThat(frame()).containsExactly("render 1", "0 1", "render 2", "1 2");
  }

  @Test
  void queuedWorkIsAppliedBeforeTheFirstPass() {
    skipFrame();
    loop.execute(() -> point.x = 2);
    loop.execute(() -> point.x = 3);
    assertThat(frame()).containsExactly("render 3 a", "x 1 3");
  }
}
