package dev.framewise.benchmarks;

import dev.framewise.benchmarks.report.Timing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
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
import org.openjdk.jmh.runner.options.TimeValue;

/** The suites that JMH runs, each a package. Defaults are in the benchmarks' annotations. */
final class JmhSuites {
  private JmhSuites() {}

  /** Runs the suite's workloads that match the filter, which may be none. */
  static List<Timing> measure(Options.Suite suite, Options options) throws RunnerException {
    String name = suite.name().toLowerCase(Locale.ROOT);
    String prefix = JmhSuites.class.getPackageName() + '.' + name + '.';
    ChainedOptionsBuilder jmh =
        new OptionsBuilder()
            .include("^" + Pattern.quote(prefix) + ".*(?:" + options.filter() + ")")
            .jvmArgsPrepend(options.collector().flag())
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true);
    options.warmups().ifPresent(jmh::warmupIterations);
    options.iterations().ifPresent(jmh::measurementIterations);
    options
        .millis()
        .map(TimeValue::milliseconds)
        .ifPresent(time -> jmh.warmupTime(time).measurementTime(time));
    List<RunResult> runs;
    try {
      runs = inRounds(jmh, options.forks());
    } catch (NoBenchmarksException e) {
      return List.of();
    }
    String json = options.out().resolve(name + ".json").toString();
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
        benchmark
            .getBenchmark()
            .substring(prefix.length(), benchmark.getBenchmark().lastIndexOf('.')),
        parameters,
        time.getScore(),
        time.getScoreError(),
        garbage.getScore());
  }
}
