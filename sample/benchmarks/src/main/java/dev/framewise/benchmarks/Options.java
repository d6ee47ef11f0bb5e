package dev.framewise.benchmarks;

import dev.framewise.benchmarks.contenders.Contender;
import java.nio.file.Path;
import java.util.ArrayList;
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
    List<Collector> collectors,
    String filter,
    List<Contender> contenders,
    Optional<Integer> forks,
    Optional<Integer> warmups,
    Optional<Integer> iterations,
    Path out) {
  static final String USAGE =
      """
      Usage: java -jar benchmarks.jar [options]

        --suite LIST      speed, memory, startup, tree, diff, compile (default: all)
        --gc LIST         G1, Parallel (default: both for speed, G1 for the others)
        --filter REGEX    only the JMH benchmarks whose names match, such as 'Burst|Dense'
        --contender LIST  framewise, framewise_setters, javafx, beans, named_beans, rxjava,
                          compose, hand_written (default: those of each workload)
        --forks N         JVMs for each measurement
        --warmups N       JMH's warm-up iterations
        --iterations N    JMH's measured iterations
        --out FOLDER      where results.md and speed.svg go (default: results, beside the jar)
        --help
      """;

  enum Suite {
    SPEED,
    MEMORY,
    STARTUP,
    TREE,
    DIFF,
    COMPILE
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
    for (String name : List.of("suite", "gc", "contender")) {
      parser.accepts(name).withRequiredArg().withValuesSeparatedBy(',');
    }
    for (String name : List.of("filter", "forks", "warmups", "iterations", "out")) {
      parser.accepts(name).withRequiredArg();
    }
    try {
      OptionSet given = parser.parse(arguments);
      if (!given.nonOptionArguments().isEmpty()) {
        throw new IllegalArgumentException("Not an option: " + given.nonOptionArguments().get(0));
      }
      List<Suite> suites = choices(given, "suite", Suite.values());
      return new Options(
          suites.isEmpty() ? List.of(Suite.values()) : suites,
          choices(given, "gc", Collector.values()),
          Pattern.compile(text(given, "filter").orElse("")).pattern(),
          choices(given, "contender", Contender.values()),
          count(given, "forks"),
          count(given, "warmups"),
          count(given, "iterations"),
          text(given, "out")
              .map(Path::of)
              .orElse(Jdk.locationOf(Options.class).resolveSibling("results")));
    } catch (OptionException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  List<Collector> collectorsFor(Suite suite) {
    if (!collectors.isEmpty()) {
      return collectors;
    }
    return suite == Suite.SPEED ? List.of(Collector.values()) : List.of(Collector.G1);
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

  private static <E extends Enum<E>> List<E> choices(OptionSet given, String name, E[] known) {
    List<E> chosen = new ArrayList<>();
    for (Object word : given.valuesOf(name)) {
      chosen.add(
          Stream.of(known)
              .filter(choice -> choice.name().equalsIgnoreCase(word.toString()))
              .findFirst()
              .orElseThrow(() -> new IllegalArgumentException("Unknown --" + name + ": " + word)));
    }
    return chosen;
  }
}
