package dev.framewise.tests.interactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.State;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnreadableStartTest {
  static class Gauge {
    @State int clicks;
    final List<Integer> heard = new ArrayList<>();

    int level() {
      throw new IllegalStateException("no sensor");
    }

    @OnChange(value = "level", passive = true, initial = true)
    void shown(int level) {
      heard.add(level);
    }
  }

  @Test
  void anInitialHandlerGetsNoMadeUpValueForAPathThatCouldNotBeRead() {
    List<Failure> failures = new ArrayList<>();
    ManualLoop loop = FrameLoop.builder().onError(failures::add).manual();
    Gauge gauge = new Gauge();
    UnreadableStartTest_GaugeObserver.of(loop, gauge);
    loop.tick();

    assertThat(gauge.heard).isEmpty();
    assertThat(failures).extracting(Failure::member).containsExactly("level");
  }
}
