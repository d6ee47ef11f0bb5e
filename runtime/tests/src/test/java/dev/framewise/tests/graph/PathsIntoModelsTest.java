package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Computed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import org.junit.jupiter.api.Test;

class PathsIntoModelsTest extends LoopFixture {
  static class Point {
    int x;
  }

  @ObserverOptions(sweep = false)
  class Marker {
    @State final Point point = new Point();

    @OnChange("point.x")
    void moved(int x) {
      log(x);
    }
  }

  @Test
  void anUpdateOfAnUnsweptObjectChecksItsPathsThoughNoFieldChanged() {
    var observer = PathsIntoModelsTest_MarkerObserver.of(loop, new Marker());
    skipFrame();
    observer.update(marker -> marker.point.x = 4);
    assertThat(frame()).containsExactly("4");
  }

  static class Price {
    @Published int net;

    @Computed
    int gross() {
      return net * 2;
    }
  }

  class Tag {
    @State final Price price = new Price();

    @OnChange("price.gross")
    void changed(int gross) {
      log(gross);
    }
  }

  @Test
  void aPathCallsTheComputedMethodOfAModelThatIsNotMounted() {
    Tag tag = new Tag();
    PathsIntoModelsTest_TagObserver.of(loop, tag);
    skipFrame();
    tag.price.net = 4;
    assertThat(frame()).containsExactly("8");
  }

  static class Fragile {
    @State int divisor = 1;

    @Computed
    int quotient() {
      return 1 / divisor;
    }
  }

  @Test
  void aValueThatFailsAgainInALaterFrameIsReportedAgain() {
    var observer = PathsIntoModelsTest_FragileObserver.of(loop, new Fragile());
    observer.setDivisor(0);
    for (int i = 0; i < 2; i++) {
      observer.invalidate();
      skipFrame();
      assertThat(failure().member()).isEqualTo("quotient");
    }
  }
}
