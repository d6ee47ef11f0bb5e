package dev.framewise.benchmarks.tree;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.benchmarks.contenders.Tally;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One frame that mounts, changes or unmounts all the children of one parent. A frame takes
 * milliseconds, so preparing each one outside the timing does not distort it.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 4, time = 750, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 6, time = 750, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class Children {
  /** What the timed frame does to every child. */
  public enum Step {
    MOUNT,
    CHANGE,
    UNMOUNT
  }

  @Param public Step step;

  @Param({"10000", "100000"})
  public int size;

  private final Parent parent = new Parent();
  private List<Part> parts;
  private ManualLoop loop;

  @Setup
  public void setUp() {
    parts = Stream.generate(Part::new).limit(size).toList();
    loop = FrameLoop.manual();
    ParentObserver.of(loop, parent);
  }

  @Setup(Level.Invocation)
  public void prepare() {
    if (step == Step.MOUNT) {
      parent.parts.clear();
    } else if (parent.parts.isEmpty()) {
      parent.parts.addAll(parts);
    }
    loop.tick();
    Tally.reset();
  }

  @Benchmark
  public void run() {
    switch (step) {
      case MOUNT -> parent.parts.addAll(parts);
      case CHANGE -> parts.forEach(part -> part.value++);
      case UNMOUNT -> parent.parts.clear();
    }
    loop.tick();
    Tally.expect(size);
  }
}
