package dev.framewise.benchmarks;

import dev.framewise.benchmarks.contenders.Contender;
import dev.framewise.benchmarks.report.SpeedReport;
import dev.framewise.benchmarks.report.Table;
import dev.framewise.benchmarks.report.Target;
import dev.framewise.benchmarks.report.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The suites that JMH runs, each a package. Defaults are in the benchmarks' annotations. */
final class JmhSuites {
  private JmhSuites() {}

  static String speed(Options options, Options.Collector collector)
      throws IOException, RunnerException {
    SpeedReport report = new SpeedReport(measure("speed", options, collector));
    Optional<String> chart = report.chart();
    if (chart.isEmpty() || collector != options.collectorsFor(Options.Suite.SPEED).get(0)) {
      return report.markdown();
    }
    Files.writeString(options.out().resolve("speed.svg"), chart.get());
    return "![The speed of Framewise and its peers](speed.svg)\n\n" + report.markdown();
  }

  static String tree(Options options, Options.Collector collector) throws RunnerException {
    List<Timing> timings = measure("tree", options, collector);
    Table targets = Target.table();
    if (!timings.isEmpty()) {
      double growth = total(timings, "100000") / total(timings, "10000");
      Target.atMost(15)
          .judge(
              targets, "Mounting, changing and unmounting: 100,000 children over 10,000", growth);
    }
    // No garbage column: the profiler would count the untimed preparation too.
    Table times = new Table("step", "children", "time of the frame");
    timings.forEach(t -> times.row(t.parameter("step"), t.parameter("size"), t.time()));
    return targets.toString() + times;
  }

  static String diff(Options options, Options.Collector collector) throws RunnerException {
    return Timing.table(measure("diff", options, collector)).toString();
  }

  private static double total(List<Timing> timings, String size) {
    return timings.stream()
        .filter(timing -> timing.parameter("size").equals(size))
        .mapToDouble(Timing::nanos)
        .sum();
  }

  private static List<Timing> measure(String suite, Options options, Options.Collector collector)
      throws RunnerException {
    String prefix = JmhSuites.class.getPackageName() + '.' + suite + '.';
    ChainedOptionsBuilder jmh =
        new OptionsBuilder()
            .include("^" + Pattern.quote(prefix) + ".*(?:" + options.filter() + ")")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .jvmArgsPrepend(collector.flag())
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true);
    options.warmups().ifPresent(jmh::warmupIterations);
    options.iterations().ifPresent(jmh::measurementIterations);
    if (!options.contenders().isEmpty()) {
      jmh.param(
          "contender", options.contenders().stream().map(Contender::name).toArray(String[]::new));
    }
    List<RunResult> runs;
    try {
      runs = inRounds(jmh, options.forks().orElse(1));
    } catch (NoBenchmarksException e) {
      return List.of();
    }
    String json = options.out().resolve(suite + '-' + collector.label + ".json").toString();
    ResultFormatFactory.getInstance(ResultFormatType.JSON, json).writeOut(runs);
    return runs.stream().map(run -> timing(run, prefix)).toList();
  }

  /**
   * Gives each benchmark one fork in each round. JMH would run a benchmark's forks in a row, so
   * that a slow minute of a shared machine fell on one contender alone.
   */
  private static List<RunResult> inRounds(ChainedOptionsBuilder jmh, int rounds)
      throws RunnerException {
    Map<String, RunResult> merged = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      for (RunResult run : new Runner(jmh.forks(1).build()).run()) {
        merged.merge(run.getParams().id(), run, JmhSuites::together);
      }
    }
    return List.copyOf(merged.values());
  }

  private static RunResult together(RunResult earlier, RunResult later) {
    List<BenchmarkResult> forks = new ArrayList<>(earlier.getBenchmarkResults());
    forks.addAll(later.getBenchmarkResults());
    return new RunResult(earlier.getParams(), forks);
  }

  private static Timing timing(RunResult run, String prefix) {
    BenchmarkParams benchmark = run.getParams();
    Map<String, String> parameters = new LinkedHashMap<>();
    benchmark.getParamsKeys().forEach(key -> parameters.put(key, benchmark.getParam(key)));
    Result<?> time = run.getPrimaryResult();
    Result<?> garbage = run.getSecondaryResults().get("gc.alloc.rate.norm");
    if (garbage == null) {
      throw new IllegalStateException("This JVM does not count allocated bytes");
    }
    return new Timing(
        benchmark.getBenchmark().substring(prefix.length()),
        parameters,
        time.getScore(),
        time.getScoreError(),
        garbage.getScore());
  }
}
