package dev.framewise.benchmarks.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.Patch;
import dev.framewise.ListDiff;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * {@code ListDiff} beside java-diff-utils' default algorithm (Myers), on lists of distinct strings
 * that share their untouched elements, as a handler's before and after do.
 *
 * <p>Myers takes time in the square of the number of edits. So java-diff-utils is not run on
 * 100,000 shuffled elements, where one call would take about a hundred times as long as on 10,000.
 * It finds a shortest script of removals and insertions, and no moves.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-XX:+AlwaysPreTouch"})
public class ListDiffBenchmark {
  /** Two lists to compare. */
  public abstract static class Lists {
    final List<String> before = new ArrayList<>();
    final List<String> after = new ArrayList<>();
    final Random random = new Random(1);

    void fill(int size) {
      for (int i = 0; i < size; i++) {
        before.add("row " + i);
      }
      after.addAll(before);
    }

    void shuffle(int size) {
      fill(size);
      Collections.shuffle(after, random);
    }
  }

  /** One insertion in the middle, or insertions, removals, replacements and moves in turn. */
  @State(Scope.Thread)
  public static class Edited extends Lists {
    @Param({"1000", "10000", "100000"})
    public int size;

    @Param({"one", "percent"})
    public String edits = "";

    @Setup
    public void edit() {
      fill(size);
      if (edits.equals("one")) {
        after.add(size / 2, "new");
        return;
      }
      for (int i = 0; i < size / 100; i++) {
        int at = random.nextInt(after.size());
        switch (i % 4) {
          case 0 -> after.add(at, "new " + i);
          case 1 -> after.remove(at);
          case 2 -> after.set(at, "new " + i);
          default -> after.add(random.nextInt(after.size()), after.remove(at));
        }
      }
    }
  }

  /** The same elements in a random order. */
  @State(Scope.Thread)
  public static class Shuffled extends Lists {
    @Param({"1000", "10000", "100000"})
    public int size;

    @Setup
    public void edit() {
      shuffle(size);
    }
  }

  /** The shuffled lists that a quadratic algorithm gets through in seconds. */
  @State(Scope.Thread)
  public static class ShortShuffled extends Lists {
    @Param({"1000", "10000"})
    public int size;

    @Setup
    public void edit() {
      shuffle(size);
    }
  }

  @Benchmark
  public ListDiff<String> editedFramewise(Edited lists) {
    return ListDiff.between(lists.before, lists.after);
  }

  @Benchmark
  public Patch<String> editedJavaDiffUtils(Edited lists) {
    return DiffUtils.diff(lists.before, lists.after);
  }

  @Benchmark
  public ListDiff<String> shuffledFramewise(Shuffled lists) {
    return ListDiff.between(lists.before, lists.after);
  }

  @Benchmark
  public Patch<String> shuffledJavaDiffUtils(ShortShuffled lists) {
    return DiffUtils.diff(lists.before, lists.after);
  }
}
