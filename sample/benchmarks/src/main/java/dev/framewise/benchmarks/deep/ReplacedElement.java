package dev.framewise.benchmarks.deep;

import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.benchmarks.contenders.Side;
import dev.framewise.benchmarks.contenders.Tally;
import dev.framewise.benchmarks.contenders.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * One element of a list of strings is replaced, another in each frame, with undo on. The peer scans
 * the list against an array, which it brings up to date.
 */
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class ReplacedElement extends Workload {
  @Param public Side side;

  @Param("100000")
  public int size;

  final ManualLoop loop = FrameLoop.manual();
  final Document document = new Document();
  History history;
  private String[] seen;

  @Benchmark
  public void run() {
    int value = next();
    document.lines.set(scattered(value, size), Integer.toString(value));
    if (side == Side.FRAMEWISE) {
      loop.tick();
    } else {
      scan(document.lines, seen);
    }
  }

  @Override
  protected void open() {
    for (int i = 0; i < size; i++) {
      document.lines.add("line " + i);
    }
    if (side == Side.FRAMEWISE) {
      history = ReplacedElement_DocumentObserver.of(loop, document).history();
      loop.tick();
    } else {
      seen = document.lines.toArray(String[]::new);
    }
  }

  @Override
  protected long callsPerOperation() {
    return 1;
  }

  private static void scan(List<String> lines, String[] seen) {
    for (int i = 0; i < seen.length; i++) {
      String line = lines.get(i);
      if (!Objects.equals(line, seen[i])) {
        seen[i] = line;
        Tally.changed(0, 1);
      }
    }
  }

  static final class Document {
    @Published final List<String> lines = new ArrayList<>();

    @OnChange("lines")
    void edited() {
      Tally.changed(0, 1);
    }
  }
}
