package dev.framewise.benchmarks.report;

import dev.framewise.benchmarks.contenders.Contender;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The speed suite's results under one collector. A ratio needs both of its sides to have run. */
public final class SpeedReport {
  private static final Map<String, String> TITLES = titles();

  private final List<Timing> timings;

  public SpeedReport(List<Timing> timings) {
    this.timings = timings;
  }

  private static Map<String, String> titles() {
    Map<String, String> titles = new LinkedHashMap<>();
    titles.put("Burst", "1,000 models, ten writes to each of two fields");
    titles.put("Dense", "10,000 models, one write each");
    titles.put("Sparse", "100 of 100,000 models, one write each");
    titles.put("Single", "one model, one write, one frame");
    return titles;
  }

  public String markdown() {
    return targets().toString()
        + grid(Timing::time, "time of a frame")
        + grid(timing -> Units.bytes(timing.bytes()), "garbage of a frame")
        + Timing.table(of("UnchangedList").toList());
  }

  /** Draws the workloads in which all contenders take part, if any of them ran. */
  public Optional<String> chart() {
    Chart chart = new Chart();
    TITLES.forEach(
        (workload, title) -> {
          Map<Contender, Double> nanos = new EnumMap<>(Contender.class);
          of(workload).forEach(timing -> nanos.put(contender(timing), timing.nanos()));
          if (!nanos.isEmpty()) {
            chart.panel(workload + ": " + title, nanos);
          }
        });
    return chart.svg();
  }

  private Table targets() {
    Table table = Target.table();
    againstPeers(table, "Burst", Target.atLeast(5, 10));
    againstPeers(table, "Dense", Target.atLeast(1.25, 2));
    againstPeers(table, "Sparse", Target.atLeast(1.25, 2));
    againstPeers(table, "Single", Target.atMost(2.5, 1));
    find("Idle", Contender.HAND_WRITTEN)
        .ifPresent(limit -> compare(table, "Idle", limit, Target.atMost(2, 1.25)));
    TITLES.keySet().stream()
        .flatMap(workload -> find(workload, ours(workload)).stream())
        .mapToDouble(this::garbage)
        .max()
        .ifPresent(
            bytes -> Target.atMost(0).judge(table, "Garbage: bytes a frame, at worst", bytes));
    return table;
  }

  /**
   * JMH's own allocation goes by time, so a slower frame shows more of it. The hand-written loop
   * allocates nothing, and gives its rate.
   */
  private double garbage(Timing timing) {
    double bytesPerNano =
        find(timing.benchmark().split("\\.", -1)[0], Contender.HAND_WRITTEN)
            .map(bare -> bare.bytes() / bare.nanos())
            .orElse(0.0);
    return Math.floor(Math.max(0, timing.bytes() - bytesPerNano * timing.nanos()));
  }

  private void againstPeers(Table table, String workload, Target target) {
    of(workload)
        .filter(timing -> contender(timing).isPeer())
        .min(Comparator.comparingDouble(Timing::nanos))
        .ifPresent(fastest -> compare(table, workload, fastest, target));
  }

  private void compare(Table table, String workload, Timing other, Target target) {
    Optional<Timing> timing = find(workload, ours(workload));
    if (timing.isPresent()) {
      double cost = timing.get().nanos() / other.nanos();
      String relation = target.higherIsBetter() ? ": times as fast as " : ": times the time of ";
      target.judge(
          table,
          workload + relation + contender(other).label(),
          target.higherIsBetter() ? 1 / cost : cost);
    }
  }

  private Table grid(Function<Timing, String> cell, String corner) {
    List<String> workloads = Stream.concat(TITLES.keySet().stream(), Stream.of("Idle")).toList();
    Table table =
        new Table(Stream.concat(Stream.of(corner), workloads.stream()).toArray(String[]::new));
    for (Contender contender : Contender.values()) {
      List<String> cells =
          workloads.stream()
              .map(workload -> find(workload, contender).map(cell).orElse(""))
              .toList();
      if (!cells.stream().allMatch(String::isEmpty)) {
        table.row(
            Stream.concat(Stream.of(contender.label()), cells.stream()).toArray(String[]::new));
      }
    }
    return table;
  }

  private Optional<Timing> find(String workload, Contender contender) {
    return of(workload).filter(timing -> contender(timing) == contender).findFirst();
  }

  private Stream<Timing> of(String workload) {
    return timings.stream().filter(timing -> timing.benchmark().startsWith(workload + '.'));
  }

  /** The contender that a workload's targets are for. */
  private static Contender ours(String workload) {
    return workload.equals("Sparse") ? Contender.FRAMEWISE_SETTERS : Contender.FRAMEWISE;
  }

  private static Contender contender(Timing timing) {
    return Contender.valueOf(timing.parameter("contender"));
  }
}
