package dev.framewise.sample.sevenguis.timer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class StopwatchTest {
  final ManualLoop loop = FrameLoop.builder().verify(true).manual();
  final StopwatchObserver watch = StopwatchObserver.of(loop, new Stopwatch(loop));

  int after(int seconds) {
    loop.advance(Duration.ofSeconds(seconds));
    return watch.getElapsedMillis();
  }

  @Test
  void itStopsAtTheLimitAndGoesOnFromThereWhenTheLimitIsRaised() {
    assertThat(after(2)).isEqualTo(2_000);
    assertThat(watch.getPermille()).isEqualTo(133);
    assertThat(after(60)).isEqualTo(15_000);
    assertThat(watch.model().ticks).isNull();
    watch.setLimitMillis(20_000);
    assertThat(after(1)).isEqualTo(16_000);
  }

  @Test
  void aLowerLimitStopsItAndResetStartsItAnew() {
    after(5);
    watch.setLimitMillis(3_000);
    assertThat(after(5)).isEqualTo(5_000);
    watch.update(Stopwatch::reset);
    assertThat(after(1)).isEqualTo(1_000);
  }

  @Test
  void aLateFrameLosesNoTime() {
    loop.tick();
    loop.tick(Duration.ofMillis(1_234));
    assertThat(watch.getElapsedMillis()).isEqualTo(1_234);
  }
}
