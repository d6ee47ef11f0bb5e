package dev.framewise.benchmarks.report;

import java.util.List;

/** What an idle frame costs at each size, and how much of a screen's frame that is. */
public final class SweepReport {
  private static final double NANOS_OF_A_FRAME = 1e9 / 120;

  private SweepReport() {}

  public static String of(List<Timing> timings) {
    Table table = new Table("an idle frame of", "with", "time", "of a frame at 120 a second");
    for (Timing timing : Timing.of("Idle", timings).toList()) {
      row(table, timing.size() + " models", timing.contender().label(), timing);
    }
    for (Timing timing : Timing.of("UnchangedList", timings).toList()) {
      String option = "identity = " + timing.parameter("identity");
      row(table, "a list of " + timing.size() + " strings", option, timing);
    }
    return table.toString();
  }

  private static void row(Table table, String subject, String option, Timing timing) {
    table.row(
        subject,
        option,
        timing.time(),
        Units.number(100 * timing.nanos() / NANOS_OF_A_FRAME) + "%");
  }
}
