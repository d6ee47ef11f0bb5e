package dev.framewise.benchmarks;

import dev.framewise.benchmarks.report.Table;
import dev.framewise.benchmarks.report.Target;
import dev.framewise.benchmarks.report.Units;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times whole processes: a counter's first frame, and a program with no jar that only prints. */
final class StartupSuite {
  private static final int RUNS = 100;

  // Neither joins strings or has a lambda, which would start the JDK's method handles on its own.
  private static final String BARE =
      """
      class Bare {
        public static void main(String[] arguments) {
          System.out.println(0);
        }
      }
      """;
  private static final String COUNTER =
      """
      import dev.framewise.*;

      class Counter {
        @State private int count;

        @Render void render() { System.out.println(count); }

        @OnChange("count") void changed(int before, int after) { System.out.println(after); }

        public static void main(String[] arguments) {
          ManualLoop loop = FrameLoop.manual();
          CounterObserver.of(loop, new Counter());
          loop.tick();
        }
      }
      """;

  private StartupSuite() {}

  static String run(Options options, Options.Collector collector) throws IOException {
    System.out.println("Timing start-up");
    Path folder = Jdk.scratch("startup");
    String runtime = Jdk.library("framewise-runtime");
    Jdk.run(
        "javac",
        "-cp",
        runtime,
        "-processorpath",
        Jdk.library("framewise-processor"),
        "-d",
        folder.toString(),
        Files.writeString(folder.resolve("Bare.java"), BARE).toString(),
        Files.writeString(folder.resolve("Counter.java"), COUNTER).toString());
    int runs = options.forks().orElse(RUNS);
    List<Long> bare = new ArrayList<>();
    List<Long> counter = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      bare.add(time(collector, folder.toString(), "Bare"));
      counter.add(time(collector, folder + File.pathSeparator + runtime, "Counter"));
    }

    Table targets = Target.table();
    Target.atMost(50)
        .judge(
            targets,
            "Start-up: ms that the first frame adds",
            (Jdk.median(counter) - Jdk.median(bare)) / 1e6);
    Target.atMost(200).judge(targets, "Runtime jar: KiB", Files.size(Path.of(runtime)) / 1024.0);
    Table times = new Table("process", "median of " + runs + " runs");
    times.row("A bare JVM that prints a line", Units.time(Jdk.median(bare)));
    times.row("The counter's first frame", Units.time(Jdk.median(counter)));
    return targets.toString() + times;
  }

  private static long time(Options.Collector collector, String classPath, String main)
      throws IOException {
    Jdk.Run run = Jdk.run("java", collector.flag(), "-cp", classPath, main);
    if (!run.output().equals("0")) {
      throw new IllegalStateException(main + " should print 0, but printed: " + run.output());
    }
    return run.nanos();
  }
}
