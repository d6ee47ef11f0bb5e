package dev.framewise.benchmarks;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import joptsimple.OptionException;
import joptsimple.OptionParser;
import joptsimple.OptionSet;

/** The command line. */
record Options(
    List<Suite> suites,
    Collector collector,
    Pattern filter,
    int forks,
    Optional<Integer> warmups,
    Optional<Integer> iterations,
    Optional<Integer> millis,
    Path out) {
  static final String USAGE =
      """
      Usage: java -jar benchmarks.jar [options]

        --suite LIST    screens, deep, handlers, sweeping, memory (default: all)
        --filter REGEX  only the workloads whose names match, such as 'Burst|EditedRow|Memory'
        --gc NAME       G1 (the default) or Parallel
        --forks N       JVMs for each timing (default: 1)
        --warmups N     warm-up iterations in each (default: 4)
        --iterations N  measured iterations in each (default: 6)
        --millis N      the time of an iteration (default: 500)
        --out FOLDER    where results.md and speed.svg go (default: results, beside the jar)
        --help
      """;

  enum Suite {
    SCREENS("Screens"),
    DEEP("Deep state"),
    HANDLERS("Bare handlers"),
    SWEEPING("When to stop sweeping"),
    MEMORY("Memory");

    final String title;

    Suite(String title) {
      this.title = title;
    }
  }

  enum Collector {
    G1("G1"),
    PARALLEL("Parallel");

    final String label;

    Collector(String label) {
      this.label = label;
    }

    String flag() {
      return "-XX:+Use" + label + "GC";
    }
  }

  /** Throws {@link IllegalArgumentException}, with a message for the user, for a wrong option. */
  static Options parse(String... arguments) {
    OptionParser parser = new OptionParser();
    parser.accepts("suite").withRequiredArg().withValuesSeparatedBy(',');
    for (String name : List.of("filter", "gc", "forks", "warmups", "iterations", "millis", "out")) {
      parser.accepts(name).withRequiredArg();
    }
    try {
      OptionSet given = parser.parse(arguments);
      if (!given.nonOptionArguments().isEmpty()) {
        throw new IllegalArgumentException("Not an option: " + given.nonOptionArguments().get(0));
      }
      List<Suite> suites =
          given.valuesOf("suite").stream()
              .map(word -> choice("suite", word, Suite.values()))
              .toList();
      return new Options(
          suites.isEmpty() ? List.of(Suite.values()) : suites,
          choice("gc", text(given, "gc").orElse("G1"), Collector.values()),
          Pattern.compile(text(given, "filter").orElse("")),
          count(given, "forks").orElse(1),
          count(given, "warmups"),
          count(given, "iterations"),
          count(given, "millis"),
          text(given, "out").map(Path::of).orElse(ownJar().resolveSibling("results")));
    } catch (OptionException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static Path ownJar() {
    try {
      return Path.of(Options.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Optional<String> text(OptionSet given, String name) {
    return Optional.ofNullable((String) given.valueOf(name));
  }

  private static Optional<Integer> count(OptionSet given, String name) {
    Optional<String> text = text(given, name);
    if (text.isPresent() && !text.get().matches("[1-9][0-9]{0,5}")) {
      throw new IllegalArgumentException("--" + name + " takes a count from 1, not " + text.get());
    }
    return text.map(Integer::valueOf);
  }

  private static <E extends Enum<E>> E choice(String name, Object word, E[] known) {
    return Stream.of(known)
        .filter(choice -> choice.name().equalsIgnoreCase(word.toString()))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("Unknown --" + name + ": " + word));
  }
}
