package dev.framewise.jackson.tests;

import com.sun.management.ThreadMXBean;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.jackson.JsonFile;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Prints the manual's table of what a save costs. */
final class SaveCost {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int ROUNDS = 21;

  private record Cost(long nanos, long bytes) {
    static Cost of(Runnable work) {
      long nanos = THREADS.getCurrentThreadCpuTime();
      long bytes = THREADS.getCurrentThreadAllocatedBytes();
      work.run();
      return new Cost(
          THREADS.getCurrentThreadCpuTime() - nanos,
          THREADS.getCurrentThreadAllocatedBytes() - bytes);
    }

    static String median(List<Cost> costs) {
      Cost cost =
          costs.stream().sorted(Comparator.comparingLong(Cost::nanos)).toList().get(ROUNDS / 2);
      return String.format(Locale.ROOT, "%.0f ms, %.0f MB", cost.nanos / 1e6, cost.bytes / 1e6);
    }
  }

  private SaveCost() {}

  public static void main(String[] args) throws IOException {
    Path file = Files.createTempFile("cost", ".json");
    measure(file, 10_000); // To warm up.
    System.out.println(measure(file, 10_000));
    System.out.println(measure(file, 100_000));
    Files.delete(file);
  }

  private static String measure(Path file, int rows) throws IOException {
    write(file, rows);
    List<Cost> keeps = new ArrayList<>();
    List<Cost> frames = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      try (ManualLoop loop = FrameLoop.manual()) {
        Page page = new Page();
        PageObserver observer = PageObserver.of(loop, page);
        keeps.add(Cost.of(() -> JsonFile.keep(observer, file)));
        page.rows.get(round).text += "!";
        loop.tick();
        frames.add(Cost.of(() -> loop.tick(Duration.ofMillis(500))));
      }
    }
    return String.format(
        Locale.ROOT,
        "| %,d | %.1f MB | %s | %s |",
        rows,
        Files.size(file) / 1e6,
        Cost.median(keeps),
        Cost.median(frames));
  }

  private static void write(Path file, int rows) throws IOException {
    Files.write(file, new byte[0]);
    Page page = new Page();
    for (int id = 0; id < rows; id++) {
      page.rows.add(new Row(id, "row " + id));
    }
    try (ManualLoop loop = FrameLoop.manual()) {
      JsonFile.keep(PageObserver.of(loop, page), file);
    }
  }
}
