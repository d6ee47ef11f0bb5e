package dev.framewise.benchmarks.report;

import dev.framewise.benchmarks.contenders.Contender;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The result of one JMH benchmark, for one operation.
 *
 * @param workload the simple name of the benchmark's class
 * @param error half the width of the 99.9% confidence interval, or NaN
 */
public record Timing(
    String workload, Map<String, String> parameters, double nanos, double error, double bytes) {
  String parameter(String name) {
    return parameters.getOrDefault(name, "");
  }

  /** The size with its thousands marked, or nothing for a workload that has only one. */
  String size() {
    String size = parameter("size");
    return size.isEmpty() ? "" : String.format(Locale.ROOT, "%,d", Integer.parseInt(size));
  }

  Contender contender() {
    return Contender.valueOf(parameter("contender"));
  }

  String time() {
    return Units.time(nanos)
        + (Double.isNaN(error) ? "" : " ± " + Math.round(100 * error / nanos) + "%");
  }

  String garbage() {
    return Units.bytes(bytes);
  }

  /** Says how this time compares with another's, by a factor of at least one. */
  String against(Timing other) {
    return nanos >= other.nanos
        ? Units.number(nanos / other.nanos) + " times its time"
        : Units.number(other.nanos / nanos) + " times as fast";
  }

  static Stream<Timing> of(String workload, List<Timing> timings) {
    return timings.stream().filter(timing -> timing.workload.equals(workload));
  }
}
