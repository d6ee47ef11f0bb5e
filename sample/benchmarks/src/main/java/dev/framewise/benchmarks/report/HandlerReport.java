package dev.framewise.benchmarks.report;

import dev.framewise.benchmarks.contenders.Contender;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The bare handlers: ratios to the fastest peer, and then every contender's time and garbage. */
public final class HandlerReport {
  private record Load(String workload, String title) {}

  private static final List<Load> LOADS =
      List.of(
          new Load("Burst", "1,000 models, ten writes to each of two fields"),
          new Load("Dense", "10,000 models, one write each"),
          new Load("Sparse", "100 of 100,000 models, one write each"),
          new Load("Single", "one model, one write, one frame"));

  private HandlerReport() {}

  /** Returns the tables, and draws each workload on the chart. */
  public static String of(List<Timing> timings, Chart chart) {
    Table ratios =
        new Table("workload", "what it does", "with", "fastest peer", "against that peer");
    for (Load load : LOADS) {
      List<Timing> all = Timing.of(load.workload, timings).toList();
      all.stream()
          .filter(timing -> timing.contender().isPeer())
          .min(Comparator.comparingDouble(Timing::nanos))
          .ifPresent(fastest -> compare(ratios, load, all, fastest));
      chart.panel("bare handlers: " + load.title, all.stream().map(HandlerReport::bar).toList());
    }
    return ratios
        + grid("time of a frame", timings, Timing::time)
        + grid("garbage of a frame", timings, Timing::garbage);
  }

  private static void compare(Table table, Load load, List<Timing> all, Timing peer) {
    for (Timing timing : all) {
      if (timing.contender().isFramewise()) {
        table.row(
            load.workload,
            load.title,
            timing.contender().label(),
            peer.contender().label(),
            timing.against(peer));
      }
    }
  }

  private static Chart.Bar bar(Timing timing) {
    Contender contender = timing.contender();
    return new Chart.Bar(contender.label(), timing.nanos(), contender.isFramewise());
  }

  private static String grid(String corner, List<Timing> timings, Function<Timing, String> cell) {
    Table table = new Table(line(corner, Load::workload));
    for (Contender contender : Contender.values()) {
      List<Timing> own = timings.stream().filter(t -> t.contender() == contender).toList();
      if (!own.isEmpty()) {
        table.row(
            line(
                contender.label(),
                load -> Timing.of(load.workload, own).findFirst().map(cell).orElse("")));
      }
    }
    return table.toString();
  }

  private static String[] line(String first, Function<Load, String> cell) {
    return Stream.concat(Stream.of(first), LOADS.stream().map(cell)).toArray(String[]::new);
  }
}
