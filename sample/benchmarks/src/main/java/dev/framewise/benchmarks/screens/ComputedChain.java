package dev.framewise.benchmarks.screens;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.Published;
import dev.framewise.benchmarks.contenders.Side;
import dev.framewise.benchmarks.contenders.Workload;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableIntegerValue;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * The start of a chain of 1,000 derived values is edited, and each has a handler. The peer is a
 * chain of JavaFX bindings, each with a change listener.
 */
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class ComputedChain extends Workload {
  private static final int LINKS = 1_000;

  @Param public Side side;

  private final ManualLoop loop = FrameLoop.manual();
  private final Start start = new Start();
  private final IntegerProperty property = new SimpleIntegerProperty();

  @SuppressWarnings("UnusedVariable") // JavaFX holds a binding only weakly.
  private ObservableIntegerValue lastBinding;

  @Benchmark
  public void run() {
    if (side == Side.FRAMEWISE) {
      start.value = next();
      loop.tick();
    } else {
      property.set(next());
    }
  }

  @Override
  protected void open() {
    List<ScreenModels> classes = ScreenModels.all();
    if (side == Side.FRAMEWISE) {
      Link last = start;
      for (int i = 0; i < LINKS; i++) {
        last = classes.get(i % classes.size()).link(last);
      }
      ComputedChain_EndObserver.of(loop, new End(last));
      loop.tick();
    } else {
      lastBinding = property;
      for (int i = 0; i < LINKS; i++) {
        lastBinding = classes.get(i % classes.size()).binding(lastBinding);
      }
    }
  }

  @Override
  protected long callsPerOperation() {
    return LINKS;
  }

  static final class Start implements Link {
    @Published int value;

    @Override
    public int latest() {
      return value;
    }
  }

  /** Keeps the chain mounted. */
  static final class End {
    @Observed final Link last;

    End(Link last) {
      this.last = last;
    }
  }
}
