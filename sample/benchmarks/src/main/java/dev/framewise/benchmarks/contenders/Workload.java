package dev.framewise.benchmarks.contenders;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The settings of a trial, and its check that the handlers were called as often as they should. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 6, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public abstract class Workload {
  private static final long PRIME = 7_919;

  private long operations;

  protected abstract void open();

  protected abstract long callsPerOperation();

  /** Counts an operation, and gives it a value that differs from those before it. */
  public final int next() {
    return (int) ++operations;
  }

  /**
   * Gives each operation an index far from the last one. All indices of a round size get a turn.
   */
  protected static int scattered(int operation, int size) {
    return Math.floorMod(operation * PRIME, size);
  }

  @Setup
  public void setUp() {
    open();
    Tally.reset();
    System.gc(); // Models are long-lived: every contender starts with them in the old generation.
  }

  /** Closes nothing: the profiler would count that as the garbage of the last iteration. */
  @TearDown
  public void tearDown() {
    Tally.expect(operations * callsPerOperation());
  }
}
