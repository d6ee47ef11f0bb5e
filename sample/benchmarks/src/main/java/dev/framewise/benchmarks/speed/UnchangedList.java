package dev.framewise.benchmarks.speed;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.benchmarks.contenders.Tally;
import dev.framewise.benchmarks.contenders.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** A frame of one model whose list of 10,000 strings has not changed. */
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class UnchangedList extends Workload {
  private static final int ELEMENTS = 10_000;

  @Param({"false", "true"})
  public boolean identity;

  private ManualLoop loop;

  @Benchmark
  public void run() {
    loop.tick();
  }

  @Override
  protected void open() {
    loop = FrameLoop.manual();
    if (identity) {
      UnchangedList_ByIdentityObserver.of(loop, new ByIdentity());
    } else {
      UnchangedList_ByContentsObserver.of(loop, new ByContents());
    }
    loop.tick();
  }

  @Override
  protected long callsPerOperation() {
    return 0;
  }

  private static List<String> rows() {
    return new ArrayList<>(IntStream.range(0, ELEMENTS).mapToObj(i -> "row " + i).toList());
  }

  static final class ByContents {
    @State List<String> rows = rows();

    @OnChange("rows")
    void changed(List<String> before, List<String> after) {
      Tally.changed(before.size(), after.size());
    }
  }

  static final class ByIdentity {
    @State(identity = true)
    List<String> rows = rows();

    @OnChange("rows")
    void changed(List<String> before, List<String> after) {
      Tally.changed(before.size(), after.size());
    }
  }
}
