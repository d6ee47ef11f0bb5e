package dev.framewise.benchmarks;

import dev.framewise.benchmarks.report.Table;
import dev.framewise.benchmarks.report.Target;
import dev.framewise.benchmarks.report.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times javac on classes of ten fields. What a processor adds includes compiling its output. */
final class CompileSuite {
  private static final int RUNS = 1; // A thousand classes take each processor tens of seconds.
  private static final int FEW = 100;
  private static final int MANY = 1_000;
  private static final List<String> TYPES =
      List.of(
          "int",
          "int",
          "int",
          "long",
          "double",
          "boolean",
          "boolean",
          "String",
          "String",
          "java.util.List<String>");

  private enum Generator {
    FRAMEWISE(
        "Framewise",
        "framewise-runtime",
        "framewise-processor",
        "class",
        "@dev.framewise.State private %s field%d;"),
    AUTO_VALUE(
        "AutoValue",
        "auto-value-annotations",
        "auto-value",
        "@com.google.auto.value.AutoValue abstract class",
        "abstract %s field%d();");

    final String label;
    final String annotations;
    final String processor;
    final String declaration;
    final String member;

    Generator(
        String label, String annotations, String processor, String declaration, String member) {
      this.label = label;
      this.annotations = annotations;
      this.processor = processor;
      this.declaration = declaration;
      this.member = member;
    }

    String source(String name) {
      return IntStream.range(0, TYPES.size())
          .mapToObj(i -> String.format(Locale.ROOT, member, TYPES.get(i), i))
          .collect(
              Collectors.joining(
                  "\n", "package app;\n" + declaration + " " + name + " {\n", "\n}\n"));
    }
  }

  private final Options.Collector collector;
  private final int runs;
  private final Table times = new Table("processor", "classes", "without", "with", "added");

  private CompileSuite(Options.Collector collector, int runs) {
    this.collector = collector;
    this.runs = runs;
  }

  static String run(Options options, Options.Collector collector) throws IOException {
    CompileSuite suite = new CompileSuite(collector, options.forks().orElse(RUNS));
    Table targets = Target.table();
    double few = suite.compare(FEW, targets);
    double many = suite.compare(MANY, targets);
    Target.atMost((double) MANY / FEW)
        .judge(targets, "Added time: 1,000 models over 100", many / few);
    return targets.toString()
        + suite.times
        + "Whole javac processes; runs of each: "
        + suite.runs
        + ", of which the median.\n\n";
  }

  /** Returns the time that Framewise adds. */
  private double compare(int classes, Table targets) throws IOException {
    double ours = added(Generator.FRAMEWISE, classes);
    String figure =
        String.format(Locale.ROOT, "Added time for %,d models: times AutoValue's", classes);
    Target.atMost(1).judge(targets, figure, ours / added(Generator.AUTO_VALUE, classes));
    return ours;
  }

  private double added(Generator generator, int classes) throws IOException {
    System.out.println("Compiling " + classes + " classes for " + generator.label);
    Path folder = Jdk.scratch("sources");
    List<String> files = new ArrayList<>();
    for (int i = 0; i < classes; i++) {
      Path file =
          Files.writeString(folder.resolve("Model" + i + ".java"), generator.source("Model" + i));
      files.add('"' + file.toString().replace('\\', '/') + '"');
    }
    Path list = Files.write(folder.resolve("files"), files);
    List<Long> without = new ArrayList<>();
    List<Long> with = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      without.add(compile(generator, "-proc:none", list, 0));
      with.add(
          compile(
              generator, "--processor-path=" + Jdk.library(generator.processor), list, classes));
    }
    double added = Jdk.median(with) - Jdk.median(without);
    times.row(
        generator.label,
        String.format(Locale.ROOT, "%,d", classes),
        Units.time(Jdk.median(without)),
        Units.time(Jdk.median(with)),
        Units.time(added));
    return added;
  }

  private long compile(Generator generator, String processing, Path list, int expectedSources)
      throws IOException {
    Path out = Jdk.scratch("classes");
    Jdk.Run run =
        Jdk.run(
            "javac",
            "-J" + collector.flag(),
            processing,
            "-cp",
            Jdk.library(generator.annotations),
            "-d",
            out.toString(),
            "@" + list);
    try (Stream<Path> files = Files.walk(out)) {
      long generated = files.filter(file -> file.toString().endsWith(".java")).count();
      if (generated != expectedSources) {
        throw new IllegalStateException(
            generator.label + " wrote " + generated + " sources, not " + expectedSources);
      }
    }
    return run.nanos();
  }
}
