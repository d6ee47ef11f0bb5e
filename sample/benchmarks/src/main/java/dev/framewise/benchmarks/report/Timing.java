package dev.framewise.benchmarks.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The result of one JMH benchmark, for one operation.
 *
 * @param benchmark the class's simple name, a dot and the method's name
 * @param error half the width of the 99.9% confidence interval, or NaN
 */
public record Timing(
    String benchmark, Map<String, String> parameters, double nanos, double error, double bytes) {
  public String parameter(String name) {
    return parameters.getOrDefault(name, "");
  }

  public String time() {
    return Units.time(nanos)
        + (Double.isNaN(error) ? "" : " ± " + Math.round(100 * error / nanos) + "%");
  }

  /** Lists any benchmarks with their parameters. */
  public static Table table(List<Timing> timings) {
    Table table = new Table("benchmark", "parameters", "time", "garbage");
    for (Timing timing : timings) {
      String parameters =
          timing.parameters.entrySet().stream()
              .map(Object::toString)
              .collect(Collectors.joining(", "));
      table.row(timing.benchmark, parameters, timing.time(), Units.bytes(timing.bytes));
    }
    return table;
  }
}
