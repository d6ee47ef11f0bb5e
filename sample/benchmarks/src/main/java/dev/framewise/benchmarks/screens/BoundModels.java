package dev.framewise.benchmarks.screens;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.benchmarks.contenders.Side;
import dev.framewise.benchmarks.contenders.Workload;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * 10,000 models, each with a render and a bound listener, get one write each. The peer is a JavaFX
 * property with an invalidation listener that renders, and a change listener.
 */
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class BoundModels extends Workload {
  private static final int MODELS = 10_000;

  @Param public Side side;

  private final ManualLoop loop = FrameLoop.manual();
  private List<Fields> classes;

  @Benchmark
  public void run() {
    int value = next();
    for (Fields fields : classes) {
      fields.writeAll(value);
    }
    if (side == Side.FRAMEWISE) {
      loop.tick();
    }
  }

  @Override
  protected void open() {
    classes =
        ScreenModels.all().stream()
            .map(models -> side == Side.FRAMEWISE ? models.fields(loop) : models.properties())
            .toList();
    for (int i = 0; i < MODELS; i++) {
      classes.get(i % classes.size()).add();
    }
    loop.tick();
  }

  @Override
  protected long callsPerOperation() {
    return 2L * MODELS;
  }
}
