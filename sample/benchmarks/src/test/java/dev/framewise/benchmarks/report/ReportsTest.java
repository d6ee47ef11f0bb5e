package dev.framewise.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportsTest {
  private final Chart chart = new Chart();

  @Test
  void eachSizeIsComparedWithItsOwnPeer() {
    List<Timing> timings =
        List.of(
            timing("OrderDiff", 2_000, 64, Map.of("side", "FRAMEWISE", "size", "1000")),
            timing("OrderDiff", 90_000, 0, Map.of("side", "FRAMEWISE", "size", "10000")),
            timing("OrderDiff", 100_000, 4_096, Map.of("side", "PEER", "size", "1000")),
            timing("OrderDiff", 30_000, 0, Map.of("side", "PEER", "size", "10000")));
    assertThat(PeerReport.of(timings, chart))
        .contains(
            "1,000 items, with one difference | 2.00 µs | 64 B | JaVers | 100 µs | 4,096 B | 50.0 times as fast |")
        .contains("| 90.0 µs | 0 B | JaVers | 30.0 µs | 0 B | 3.00 times its time |");
  }

  @Test
  void handlersAreComparedWithTheFastestLibrary() {
    assertThat(HandlerReport.of(handlers(), chart))
        .contains("| Framewise | Compose snapshot state | 6.00 times as fast |")
        .contains("| Framewise | 10.0 µs | 20.0 µs |  |  |")
        .doesNotContain("| Dense | 10,000");
  }

  @Test
  void halfTheSpeedIsHalfTheBar() {
    HandlerReport.of(handlers(), chart);
    assertThat(chart.svg().orElseThrow())
        .containsSubsequence(
            "Hand-written loop", "width='400'", "Framewise", "width='200'", "10.0 µs");
  }

  @Test
  void aSweepIsAShareOfAFrame() {
    Timing idle =
        timing("Idle", 1e9 / 1_200, 0, Map.of("contender", "FRAMEWISE", "size", "100000"));
    assertThat(SweepReport.of(List.of(idle)))
        .contains("| 100,000 models | Framewise | 833 µs | 10.0% |");
  }

  private static List<Timing> handlers() {
    return List.of(
        timing("Burst", 10_000, 0, Map.of("contender", "FRAMEWISE")),
        timing("Burst", 90_000, 0, Map.of("contender", "JAVAFX")),
        timing("Burst", 60_000, 0, Map.of("contender", "COMPOSE")),
        timing("Burst", 5_000, 0, Map.of("contender", "HAND_WRITTEN")),
        timing("Dense", 20_000, 0, Map.of("contender", "FRAMEWISE")));
  }

  private static Timing timing(
      String workload, double nanos, double bytes, Map<String, String> parameters) {
    return new Timing(workload, parameters, nanos, Double.NaN, bytes);
  }
}
