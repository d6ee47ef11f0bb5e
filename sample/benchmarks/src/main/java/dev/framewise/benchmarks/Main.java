package dev.framewise.benchmarks;

import dev.framewise.benchmarks.report.Chart;
import dev.framewise.benchmarks.report.HandlerReport;
import dev.framewise.benchmarks.report.PeerReport;
import dev.framewise.benchmarks.report.SweepReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the chosen suites, and writes {@code results.md} and {@code speed.svg}. */
public final class Main {
  private static final String GARBAGE =
      """
      Garbage is the bytes that one operation allocates. It includes JMH's own, about 5 KB an \
      iteration, so a slow operation that allocates nothing shows a few bytes.

      """;

  private Main() {}

  public static void main(String[] arguments) throws IOException, RunnerException {
    if (List.of(arguments).contains("--help")) {
      System.out.print(Options.USAGE);
      return;
    }
    Options options;
    try {
      options = Options.parse(arguments);
    } catch (IllegalArgumentException e) {
      System.err.print(e.getMessage() + "\n\n" + Options.USAGE);
      System.exit(2);
      return;
    }
    Path results = Files.createDirectories(options.out()).resolve("results.md");
    StringBuilder report = new StringBuilder("# Results\n\n" + machine(options) + "\n\n" + GARBAGE);
    Chart chart = new Chart();
    for (Options.Suite suite : options.suites()) {
      String tables = run(suite, options, chart);
      if (!tables.isEmpty()) {
        report.append("## " + suite.title + "\n\n" + tables);
      }
      // After each suite, so that a failure loses no other.
      Files.writeString(results, report);
      Optional<String> svg = chart.svg();
      if (svg.isPresent()) {
        Files.writeString(results.resolveSibling("speed.svg"), svg.get());
      }
    }
    if (report.indexOf("## ") < 0) {
      System.err.println("No workload matches --filter " + options.filter());
      System.exit(2);
    }
    System.out.println("\n" + report + "Written to " + results);
  }

  private static String run(Options.Suite suite, Options options, Chart chart)
      throws IOException, RunnerException {
    return switch (suite) {
      case SCREENS, DEEP -> PeerReport.of(JmhSuites.measure(suite, options), chart);
      case HANDLERS -> HandlerReport.of(JmhSuites.measure(suite, options), chart);
      case SWEEPING -> SweepReport.of(JmhSuites.measure(suite, options));
      case MEMORY -> options.filter().matcher("Memory").find() ? MemorySuite.run(options) : "";
    };
  }

  private static String machine(Options options) {
    return String.format(
        Locale.ROOT,
        "%s %s on %s %s, %d processors, %s collector.",
        System.getProperty("java.vm.name"),
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        options.collector().label);
  }
}
