package dev.framewise.internal.value;

import java.util.ArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a container. Many are split into runs of uneven length, so that a version with some
 * replaced, inserted or removed shares the other runs with the one before it. Immutable.
 */
abstract class Cells {

  abstract int size();

  abstract int runCount();

  abstract Run run(int index);

  /** The index of the first cell of a run. */
  abstract int start(int run);

  /** The run that has a cell. */
  abstract int runOf(int cell);

  abstract boolean hasLinks();

  final @Nullable Object value(int cell) {
    int run = runOf(cell);
    return run(run).values[cell - start(run)];
  }

  final int link(int cell) {
    int run = runOf(cell);
    return Node.linkAt(run(run).links, cell - start(run));
  }

  /** Returns a range of the cells, which the caller must not write. */
  final @Nullable Object[] values(int from, int to) {
    if (runCount() == 1 && to - from == size()) {
      return run(0).values;
    }
    @Nullable Object[] range = new Object[to - from];
    for (int at = from; at < to; ) {
      int run = runOf(at);
      int count = Math.min(to, start(run) + run(run).size()) - at;
      System.arraycopy(run(run).values, at - start(run), range, at - from, count);
      at += count;
    }
    return range;
  }

  /** Returns a range of the links, which the caller must not write; null if there are none. */
  final int @Nullable [] links(int from, int to) {
    if (!hasLinks() || (runCount() == 1 && to - from == size())) {
      return run(0).links;
    }
    int[] range = new int[to - from];
    for (int at = from; at < to; ) {
      int run = runOf(at);
      int count = Math.min(to, start(run) + run(run).size()) - at;
      int[] links = run(run).links;
      if (links == null) {
        Arrays.fill(range, at - from, at - from + count, Node.LEAF);
      } else {
        System.arraycopy(links, at - start(run), range, at - from, count);
      }
      at += count;
    }
    return range;
  }

  /** Returns the first cell from {@code from} on that holds another object, or else {@code to}. */
  final int mismatch(Cells other, int from, int to) {
    int at = from;
    while (at < to) {
      int mine = runOf(at);
      int theirs = other.runOf(at);
      @Nullable Object[] a = run(mine).values;
      @Nullable Object[] b = other.run(theirs).values;
      for (int i = at - start(mine), j = at - other.start(theirs);
          at < to && i < a.length && j < b.length;
          at++) {
        if (a[i++] != b[j++]) {
          return at;
        }
      }
    }
    return to;
  }

  /** How many cells at the start are in runs that the two share. */
  final int sharedHead(Cells other) {
    int cells = 0;
    for (int i = 0; i < Math.min(runCount(), other.runCount()) && run(i) == other.run(i); i++) {
      cells += run(i).size();
    }
    return cells;
  }

  /** How many cells at the end are in runs that the two share. */
  final int sharedTail(Cells other) {
    int cells = 0;
    for (int i = runCount() - 1, j = other.runCount() - 1;
        i >= 0 && j >= 0 && run(i) == other.run(j);
        i--, j--) {
      cells += run(i).size();
    }
    return cells;
  }

  /** Cells in a row. A small container has just one. */
  static final class Run extends Cells {
    static final Run NONE = new Run(new Object[0], null);

    final @Nullable Object[] values;
    final int @Nullable [] links;

    Run(@Nullable Object[] values, int @Nullable [] links) {
      this.values = values;
      this.links = links;
    }

    /** Whether the list, which must be long enough, has these very objects at {@code from}. */
    @SuppressWarnings("NonApiType") // With a known class, the loop is a scan of two arrays.
    boolean isAt(ArrayList<?> list, int from) {
      for (int i = 0; i < values.length; i++) {
        if (values[i] != list.get(from + i)) {
          return false;
        }
      }
      return true;
    }

    @Override
    int size() {
      return values.length;
    }

    @Override
    int runCount() {
      return 1;
    }

    @Override
    Run run(int index) {
      return this;
    }

    @Override
    int start(int run) {
      return 0;
    }

    @Override
    int runOf(int cell) {
      return 0;
    }

    @Override
    boolean hasLinks() {
      return links != null;
    }
  }

  /** Two or more runs, none of them empty. */
  static final class Runs extends Cells {
    private final Run[] runs;

    /** The start of each run, and then the size. */
    private final int[] starts;

    private final boolean hasLinks;

    Runs(Run[] runs) {
      this.runs = runs;
      starts = new int[runs.length + 1];
      boolean any = false;
      for (int i = 0; i < runs.length; i++) {
        starts[i + 1] = starts[i] + runs[i].size();
        any |= runs[i].links != null;
      }
      hasLinks = any;
    }

    @Override
    int size() {
      return starts[runs.length];
    }

    @Override
    int runCount() {
      return runs.length;
    }

    @Override
    Run run(int index) {
      return runs[index];
    }

    @Override
    int start(int run) {
      return starts[run];
    }

    @Override
    int runOf(int cell) {
      int found = Arrays.binarySearch(starts, cell);
      return found >= 0 ? found : -found - 2;
    }

    @Override
    boolean hasLinks() {
      return hasLinks;
    }
  }
}
