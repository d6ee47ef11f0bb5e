package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Changes;
import dev.framewise.Computed;
import dev.framewise.OnChange;
import dev.framewise.OnWillDisappear;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the runtime makes of a class's declarations when it joins them. */
class LinkingTest extends LoopFixture {
  class Base {
    @State int n;

    @Computed
    int size() {
      return n;
    }

    @OnChange("size")
    void resized(int size) {
      log("resized", size);
    }

    @OnChange
    void changed(Changes changes) {
      changes.forEach(change -> log(change.path()));
    }
  }

  class Doubled extends Base {
    @Override
    @Computed
    int size() {
      log("computing");
      return 2 * n;
    }
  }

  @Test
  void anOverriddenComputedValueIsOneMemberAndIsEvaluatedOnce() {
    var observer = LinkingTest_BaseObserver.of(loop, new Doubled());
    skipFrame();
    observer.setN(2);
    assertThat(frame()).containsExactly("computing", "resized 4", "n", "size");
  }

  class Leaving {
    @OnWillDisappear
    void leaving() {
      log("leaving");
    }
  }

  @Test
  void anObjectWhoseOnlyHookIsTheOneBeforeDisappearingGetsIt() {
    var observer = LinkingTest_LeavingObserver.of(loop, new Leaving());
    skipFrame();
    observer.hide();
    assertThat(frame()).containsExactly("leaving");
  }

  static class Narrow {
    @State char letter = 'a';
    @State short medium = 2;
    @State byte small = 3;
  }

  @Test
  void narrowPrimitivesComeInTheirOwnBoxes() {
    var observer = LinkingTest_NarrowObserver.of(loop, new Narrow());
    assertThat(
            List.<Object>of(
                observer.letterValue().get(),
                observer.mediumValue().get(),
                observer.smallValue().get()))
        .containsExactly('a', (short) 2, (byte) 3);
  }

  static class Point {
    int x;
  }

  class Plot {
    int scale;
    @State final Point point = new Point();

    @OnChange(value = "scale", passive = true)
    void rescaled(int scale) {
      log("scale", scale);
    }

    @Computed
    int area() {
      return point.x * point.x;
    }

    @OnChange("area")
    void resized(int area) {
      log("area", area);
    }

    @OnChange("point.x")
    void moved(int x) {
      log("x", x);
    }
  }

  @Test
  void aChangeOfAPathAloneReachesComputedValuesAndPassivePathsThatComeBeforeIt() {
    Plot plot = new Plot();
    LinkingTest_PlotObserver.of(loop, plot);
    skipFrame();
    plot.scale = 2;
    plot.point.x = 3;
    assertThat(frame()).containsExactly("scale 2", "area 9", "x 3");
  }
}
