package dev.framewise.benchmarks.screens;

import dev.framewise.Child;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Provide;
import dev.framewise.benchmarks.contenders.Side;
import dev.framewise.benchmarks.contenders.Tally;
import dev.framewise.benchmarks.contenders.Workload;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * An idle frame of 5,000 children that each take a model from their environment. The peer is the
 * same children without it.
 */
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class IdleEnvironment extends Workload {
  private static final int CHILDREN = 5_000;
  private static final int BUSY_FRAMES = 20;

  @Param public Side side;

  private final ManualLoop loop = FrameLoop.manual();

  @Benchmark
  public void run() {
    loop.tick();
  }

  @Override
  protected void open() {
    boolean themed = side == Side.FRAMEWISE;
    List<ScreenModels> classes = ScreenModels.all();
    Window window = new Window();
    for (int i = 0; i < CHILDREN; i++) {
      ScreenModels models = classes.get(i % classes.size());
      window.children.add(themed ? models.themedChild() : models.plainChild());
    }
    IdleEnvironment_WindowObserver.of(loop, window);
    loop.tick();

    // A program that is idle has been busy. This also shows who follows the theme.
    for (int frame = 1; frame <= BUSY_FRAMES; frame++) {
      Tally.reset();
      for (Row child : window.children) {
        child.write(frame);
      }
      loop.tick();
      window.theme.fontSize = frame;
      loop.tick();
      Tally.expect(themed ? 2 * CHILDREN : CHILDREN);
    }
  }

  @Override
  protected long callsPerOperation() {
    return 0;
  }

  static final class Window {
    @Provide final Theme theme = new Theme();
    @Child final List<Row> children = new ArrayList<>();
  }
}
