package dev.framewise.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.benchmarks.contenders.Contender;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SpeedReportTest {
  private final SpeedReport report =
      new SpeedReport(
          List.of(
              timing("Burst", Contender.FRAMEWISE, 10_000, 0.2),
              timing("Burst", Contender.JAVAFX, 90_000, 0),
              timing("Burst", Contender.COMPOSE, 60_000, 0),
              timing("Burst", Contender.HAND_WRITTEN, 5_000, 0),
              timing("Dense", Contender.FRAMEWISE, 10_000, 0),
              timing("Single", Contender.FRAMEWISE, 30, 16),
              timing("Single", Contender.JAVAFX, 10, 32)));

  @Test
  void ratiosAreAgainstTheFastestPeerAndSayWhenTheyMiss() {
    assertThat(report.markdown())
        .contains("| Burst: times as fast as Compose snapshot state | 6.00 | ≥ 5 | ≥ 10 | met |")
        .contains(
            "| Single: times the time of JavaFX properties | 3.00 | ≤ 2.5 | ≤ 1 | **missed** |")
        .contains("| Garbage: bytes a frame, at worst | 16.0 | ≤ 0 |  | **missed** |")
        .doesNotContain("Dense: times");
  }

  @Test
  void whatTheHarnessAllocatesIsNoGarbageOfTheFrame() {
    Timing bare = timing("Dense", Contender.HAND_WRITTEN, 100_000, 2);
    assertThat(
            new SpeedReport(List.of(bare, timing("Dense", Contender.FRAMEWISE, 400_000, 8)))
                .markdown())
        .contains("| Garbage: bytes a frame, at worst | 0");
    assertThat(
            new SpeedReport(List.of(bare, timing("Dense", Contender.FRAMEWISE, 400_000, 24)))
                .markdown())
        .contains("| Garbage: bytes a frame, at worst | 16.0 |");
  }

  @Test
  void halfTheSpeedIsHalfTheBar() {
    assertThat(report.chart().orElseThrow())
        .containsSubsequence(
            "Hand-written loop", "width='400'", "Framewise", "width='200'", "10.0 µs");
  }

  private static Timing timing(String workload, Contender contender, double nanos, double bytes) {
    return new Timing(
        workload + ".run", Map.of("contender", contender.name()), nanos, Double.NaN, bytes);
  }
}
