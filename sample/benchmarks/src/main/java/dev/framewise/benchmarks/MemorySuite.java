package dev.framewise.benchmarks;

import dev.framewise.benchmarks.contenders.Contender;
import dev.framewise.benchmarks.contenders.Population;
import dev.framewise.benchmarks.contenders.Tally;
import dev.framewise.benchmarks.report.Table;
import dev.framewise.benchmarks.report.Units;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import javax.management.JMException;
import javax.management.ObjectName;

/** Measures the heap that a model keeps alive, in a JVM for each contender. */
public final class MemorySuite {
  private static final int MODELS = 100_000;

  private MemorySuite() {}

  static String run(Options options) throws IOException {
    Table table = new Table("contender", "bytes a model");
    for (Contender contender : Contender.values()) {
      System.out.println("Measuring the heap of " + contender.label());
      String output = inOwnJvm(contender, options.collector());
      Files.writeString(options.out().resolve("heap-" + contender + ".txt"), output);
      double each = Double.parseDouble(output.substring(0, output.indexOf('\n')));
      table.row(label(contender), Units.number(each));
    }
    return table
        + """
        Live bytes of 100,000 models after their first frame, by the JVM's class histogram: the model, its \
        handlers, its share of every table, and one reference to it.

        """;
  }

  private static String inOwnJvm(Contender contender, Options.Collector collector)
      throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                collector.flag(),
                "-Xmx1g",
                // Else a full collection leaves fillers, which count as live.
                "-XX:MarkSweepDeadRatio=0",
                "-cp",
                System.getProperty("java.class.path"),
                MemorySuite.class.getName(),
                contender.name())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = process.inputReader().lines().collect(Collectors.joining("\n"));
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException("Measuring the heap of " + contender.label() + " failed:\n" + output);
    }
    return output;
  }

  private static String label(Contender contender) {
    return contender.label()
        + switch (contender) {
          case FRAMEWISE -> " (the program drops the observer)";
          case FRAMEWISE_SETTERS -> " (the program keeps the observer)";
          default -> "";
        };
  }

  /** Prints the bytes of one model of the named contender, and then the histogram. */
  public static void main(String[] arguments) throws JMException {
    Contender contender = Contender.valueOf(arguments[0]);
    // Loads the classes of the contender and of the histogram, which are not the models' cost.
    Population.mixed(contender, Population.CLASSES).close();
    liveBytes(histogram());

    long before = liveBytes(histogram());
    try (Population population = Population.mixed(contender, MODELS)) {
      String histogram = histogram();
      Tally.reset();
      population.writeAll(0, 1);
      population.frame();
      Tally.expect(MODELS);
      System.out.println((liveBytes(histogram) - before) / (double) MODELS);
      System.out.println(histogram);
    }
  }

  private static String histogram() throws JMException {
    return (String)
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "gcClassHistogram",
                new Object[] {new String[0]},
                new String[] {String[].class.getName()});
  }

  private static long liveBytes(String histogram) {
    String text = histogram.strip();
    return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1));
  }
}
