package dev.framewise.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the chosen suites, and writes {@code results.md} and {@code speed.svg}. */
public final class Main {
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
    StringBuilder report = new StringBuilder("# Results\n\n" + machine() + "\n\n");
    for (Options.Suite suite : options.suites()) {
      for (Options.Collector collector : options.collectorsFor(suite)) {
        String section = run(suite, collector, options);
        report.append(
            "## " + suite.name().toLowerCase(Locale.ROOT) + ", " + collector.label + "\n\n");
        report.append(section.isEmpty() ? "No benchmark matches the filter.\n\n" : section);
        Files.writeString(results, report); // After each suite, so that a failure loses no other.
      }
    }
    System.out.println("\n" + report + "Written to " + results);
  }

  private static String run(Options.Suite suite, Options.Collector collector, Options options)
      throws IOException, RunnerException {
    return switch (suite) {
      case SPEED -> JmhSuites.speed(options, collector);
      case MEMORY -> MemorySuite.run(options, collector);
      case STARTUP -> StartupSuite.run(options, collector);
      case TREE -> JmhSuites.tree(options, collector);
      case DIFF -> JmhSuites.diff(options, collector);
      case COMPILE -> CompileSuite.run(options, collector);
    };
  }

  private static String machine() {
    return String.format(
        Locale.ROOT,
        "%s %s on %s %s, %d processors.",
        System.getProperty("java.vm.name"),
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
  }
}
