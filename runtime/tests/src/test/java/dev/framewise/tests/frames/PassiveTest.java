package dev.framewise.tests.frames;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.OnChange;
import dev.framewise.Render;
import dev.framewise.State;
import org.junit.jupiter.api.Test;

class PassiveTest extends LoopFixture {
  class Clock {
    int time = 1;
    int reads;
    @State int clicks;

    int now() {
      reads++;
      return time;
    }

    @Render
    void render() {
      log("render");
    }

    @OnChange(value = "now", passive = true)
    void passed(int before, int after) {
      log(before, after);
    }
  }

  final Clock clock = new Clock();
  final PassiveTest_ClockObserver observer = PassiveTest_ClockObserver.of(loop, clock);

  @Test
  void aPassivePathIsReadOnMounting() {
    assertThat(clock.reads).isEqualTo(1);
    skipFrame();
    clock.time = 2;
    clock.clicks++;
    assertThat(frame()).containsExactly("render", "1 2");
  }

  @Test
  void itIsNotReadWhileItsObjectIsUnchanged() {
    skipFrame();
    clock.reads = 0;
    clock.time = 2;
    observer.setClicks(0);
    assertThat(frame()).isEmpty();
    assertThat(clock.reads).isZero();
  }

  @Test
  void invalidatingCountsAsAChangeOfTheObject() {
    skipFrame();
    clock.time = 2;
    observer.invalidate();
    assertThat(frame()).containsExactly("render", "1 2");
  }

  static final class Data {
    int t;
  }

  class Inside {
    @State final Data data = new Data();
    @State int clicks;

    @Render
    void render() {
      log("inside");
    }

    @OnChange(value = "data.t", passive = true)
    void changed(int after) {
      log("t", after);
    }
  }

  @Test
  void aPassivePathFromAWatchedMemberCausesNoRender() {
    Inside inside = new Inside();
    PassiveTest_InsideObserver.of(loop, inside);
    skipFrame();
    inside.data.t = 1;
    assertThat(frame()).isEmpty();
    inside.clicks++;
    assertThat(frame()).containsExactly("inside", "t 1");
  }
}
