package dev.framewise.benchmarks.report;

import dev.framewise.benchmarks.contenders.Side;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The workloads that have one peer each: a row and a panel for each, at each size. */
public final class PeerReport {
  /** A workload, whose title has a place for the size if it has several. */
  private record Comparison(String workload, String title, String peer) {}

  private static final List<Comparison> COMPARISONS =
      List.of(
          new Comparison(
              "BoundModels",
              "10,000 models with a render and a bound listener, one write each",
              "JavaFX properties with listeners"),
          new Comparison(
              "ComputedChain",
              "a chain of 1,000 derived values with handlers; the first is edited",
              "a chain of JavaFX bindings"),
          new Comparison(
              "EditedRow",
              "one of 10,000 observed rows is edited",
              "a JavaFX list with an extractor"),
          new Comparison(
              "IdleEnvironment",
              "an idle frame of 5,000 children with a model from their environment",
              "the same children without it"),
          new Comparison(
              "IdleOrder", "an idle frame of an order of %s items", "a hand-written compare"),
          new Comparison(
              "EditedOrder",
              "one deep edit in an order of %s items, with undo on",
              "a hand-written compare"),
          new Comparison(
              "OrderDiff", "the diff of two orders of %s items, with one difference", "JaVers"),
          new Comparison(
              "ReplacedElement",
              "one element of a list of %s is replaced, with undo on",
              "one scan by hand"));

  private PeerReport() {}

  /** Returns the table, and draws its rows on the chart. */
  public static String of(List<Timing> timings, Chart chart) {
    Table table =
        new Table(
            "workload",
            "Framewise",
            "garbage",
            "peer",
            "its time",
            "its garbage",
            "against the peer");
    for (Comparison comparison : COMPARISONS) {
      Map<String, Map<Side, Timing>> bySize = new LinkedHashMap<>();
      for (Timing timing : Timing.of(comparison.workload, timings).toList()) {
        bySize
            .computeIfAbsent(timing.size(), size -> new LinkedHashMap<>())
            .put(Side.valueOf(timing.parameter("side")), timing);
      }
      bySize.forEach(
          (size, sides) -> {
            String title = comparison.title.replace("%s", size);
            Timing ours = Objects.requireNonNull(sides.get(Side.FRAMEWISE));
            Timing peer = Objects.requireNonNull(sides.get(Side.PEER));
            table.row(
                title,
                ours.time(),
                ours.garbage(),
                comparison.peer,
                peer.time(),
                peer.garbage(),
                ours.against(peer));
            chart.panel(
                title,
                List.of(
                    new Chart.Bar("Framewise", ours.nanos(), true),
                    new Chart.Bar(comparison.peer, peer.nanos(), false)));
          });
    }
    return table.toString();
  }
}
