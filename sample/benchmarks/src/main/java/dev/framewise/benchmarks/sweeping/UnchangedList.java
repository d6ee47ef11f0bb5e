package dev.framewise.benchmarks.sweeping;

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

/** A frame of one model whose list of strings has not changed. */
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class UnchangedList extends Workload {
  @Param({"false", "true"})
  public boolean identity;

  @Param({"10000", "100000"})
  public int size;

  private ManualLoop loop;

  @Benchmark
  public void run() {
    loop.tick();
  }

  @Override
  protected void open() {
    loop = FrameLoop.manual();
    if (identity) {
      UnchangedList_ByIdentityObserver.of(loop, new ByIdentity(rows()));
    } else {
      UnchangedList_ByContentsObserver.of(loop, new ByContents(rows()));
    }
    loop.tick();
  }

  @Override
  protected long callsPerOperation() {
    return 0;
  }

  private List<String> rows() {
    return new ArrayList<>(IntStream.range(0, size).mapToObj(i -> "row " + i).toList());
  }

  static final class ByContents {
    @State List<String> rows;

    ByContents(List<String> rows) {
      this.rows = rows;
    }

    @OnChange("rows")
    void changed(List<String> before, List<String> after) {
      Tally.changed(before.size(), after.size());
    }
  }

  static final class ByIdentity {
    @State(identity = true)
    List<String> rows;

    ByIdentity(List<String> rows) {
      this.rows = rows;
    }

    @OnChange("rows")
    void changed(List<String> before, List<String> after) {
      Tally.changed(before.size(), after.size());
    }
  }
}
