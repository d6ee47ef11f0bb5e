package dev.framewise.internal.value;

import dev.framewise.internal.value.Cells.Run;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records what a container holds, in the runs of its earlier cells wherever those still occur. */
@SuppressWarnings("NonApiType") // See Run.isAt.
final class CellsWriter {
  private static final int SHORTEST_RUN = 64;

  /** How often a run is tried in vain before it counts as edited. It bounds the time. */
  private static final int TRIES = 4;

  /** Finds the link of a cell that is new. */
  interface Linker {
    int link(@Nullable Object value, int cell, int replaced);
  }

  private final ArrayList<?> now;
  private final Cells earlier;
  private final Linker linker;

  /** A cell can take the link of one that is a multiple of this away: 2 in a map, else 1. */
  private final int stride;

  /** About the square root of the size, which makes an edit keep least. */
  private final int runLength;

  private final List<Run> runs;

  /** How many cells are in {@link #runs}. */
  private int done;

  /** How far the last run that was found had moved. */
  private int shift;

  private CellsWriter(ArrayList<?> now, Cells earlier, int stride, Linker linker) {
    this.now = now;
    this.earlier = earlier;
    this.stride = stride;
    this.linker = linker;
    this.runLength = Math.max(SHORTEST_RUN, (int) Math.sqrt(now.size()));
    this.runs = new ArrayList<>(Math.max(earlier.runCount(), now.size() / runLength) + 1);
  }

  /** Records the cells, of which the first {@code unchanged} are known to be the earlier ones. */
  static Cells write(ArrayList<?> now, Cells earlier, int unchanged, int stride, Linker linker) {
    if (now.isEmpty()) {
      return Cells.Run.NONE;
    } else if (now.size() > SHORTEST_RUN || earlier.hasLinks()) {
      return new CellsWriter(now, earlier, stride, linker).all(unchanged);
    }
    return run(now, 0, now.size(), linker);
  }

  private static Run run(ArrayList<?> list, int from, int length, Linker linker) {
    @Nullable Object[] values = new Object[length];
    int[] links = null;
    for (int i = 0; i < length; i++) {
      values[i] = list.get(from + i);
      links = Node.withLink(links, length, i, linker.link(values[i], from + i, Node.LEAF));
    }
    return new Run(values, links);
  }

  private Cells all(int unchanged) {
    for (int i = 0; i < earlier.runCount() && earlier.size() > 0; i++) {
      Run run = earlier.run(i);
      int start = earlier.start(i);
      int at = start + run.size() <= unchanged ? start : find(run, start);
      // A few new cells join a short neighbour, or many small edits would leave many small runs.
      if (at == done || (at > done && at - done + run.size() > runLength)) {
        writeUpTo(at, at - start);
        runs.add(run);
        done = at + run.size();
        shift = at - start;
      }
    }
    writeUpTo(now.size(), now.size() - earlier.size());
    return runs.size() == 1 ? runs.get(0) : new Cells.Runs(runs.toArray(new Run[0]));
  }

  /** Returns where a run that began at {@code start} is now, or -1. */
  private int find(Run run, int start) {
    int expected = start + shift;
    int fromTheEnd = start + now.size() - earlier.size();
    if (isAt(run, start, expected)) {
      return expected;
    } else if (fromTheEnd != expected && isAt(run, start, fromTheEnd)) {
      return fromTheEnd;
    }
    int last = Math.min(now.size() - 1, expected + runLength);
    for (int at = Math.max(done, expected - runLength), tries = 0;
        at <= last && tries < TRIES;
        at++) {
      if (now.get(at) == run.values[0]) {
        if (isAt(run, start, at)) {
          return at;
        }
        tries++;
      }
    }
    return -1;
  }

  private boolean isAt(Run run, int start, int at) {
    return at >= done
        && at + run.size() <= now.size()
        && (at - start) % stride == 0
        && run.isAt(now, at);
  }

  /** Writes new runs up to {@code end}, where the earlier cells have moved by {@code nextShift}. */
  private void writeUpTo(int end, int nextShift) {
    if (done == end) {
      return;
    }
    if (!runs.isEmpty() && runs.get(runs.size() - 1).size() + end - done <= runLength) {
      done -= runs.remove(runs.size() - 1).size();
    }
    for (int left = (end - done + runLength - 1) / runLength; left > 0; left--) {
      int length = (end - done) / left;
      runs.add(run(now, done, length, (value, cell, none) -> linkOf(value, cell, nextShift)));
      done += length;
    }
  }

  /** A cell that has only shifted keeps its link, which spares the search for its node. */
  private int linkOf(@Nullable Object value, int cell, int nextShift) {
    if (!earlier.hasLinks()) {
      return linker.link(value, cell, Node.LEAF);
    }
    int here = cell - shift;
    int there = cell - nextShift;
    if (isEarlier(here) && earlier.value(here) == value) {
      return earlier.link(here);
    } else if (isEarlier(there) && earlier.value(there) == value) {
      return earlier.link(there);
    }
    return linker.link(value, cell, isEarlier(here) ? earlier.link(here) : Node.LEAF);
  }

  private boolean isEarlier(int cell) {
    return cell >= 0 && cell < earlier.size();
  }
}
