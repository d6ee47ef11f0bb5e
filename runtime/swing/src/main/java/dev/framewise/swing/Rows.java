package dev.framewise.swing;

import static java.util.Objects.requireNonNull;

import dev.framewise.ListDiff;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a list or table model. At each event they are as the events so far have said. */
final class Rows<R> {
  /** The events of a model, with inclusive ranges. */
  interface Events {
    void removed(int first, int last);

    void inserted(int first, int last);

    void updated(int first, int last);

    void replaced(int oldSize);
  }

  private record Run(int first, int last) {}

  /** Above this many edits, a view is quicker to start anew than to follow each. */
  private static final int LARGE_DIFF = 64;

  /** Run when an update has ended. */
  final List<Runnable> afterUpdate = new CopyOnWriteArrayList<>();

  private final Function<? super R, ?> key;
  private final Events events;
  private List<R> shown = new ArrayList<>();
  private boolean updating;

  Rows(Function<? super R, ?> key, Events events) {
    this.key = requireNonNull(key, "key");
    this.events = events;
  }

  int size() {
    return shown.size();
  }

  R get(int index) {
    return shown.get(index);
  }

  @Nullable Object keyAt(int index) {
    return key.apply(shown.get(index));
  }

  /** Returns -1 if no row has the key. It looks at {@code guess} first. */
  int indexOf(Object wanted, int guess) {
    if (guess >= 0 && guess < size() && Objects.equals(keyAt(guess), wanted)) {
      return guess;
    }
    return IntStream.range(0, size()).filter(i -> wanted.equals(keyAt(i))).findFirst().orElse(-1);
  }

  boolean isUpdating() {
    return updating;
  }

  void update(@Nullable List<? extends R> rows) {
    List<R> next = rows == null ? new ArrayList<>() : new ArrayList<>(rows);
    ListDiff<R> diff = ListDiff.between(shown, next, key);
    updating = true;
    try {
      replay(diff, next);
    } finally {
      shown = next;
      updating = false;
    }
    if (!diff.isEmpty()) {
      afterUpdate.forEach(Runnable::run);
    }
  }

  private void replay(ListDiff<R> diff, List<R> next) {
    List<Run> leaving =
        runs(
            diff.removals().stream().mapToInt(ListDiff.Removal::index),
            diff.moves().stream().mapToInt(ListDiff.Move::from));
    List<Run> arriving =
        runs(
            diff.insertions().stream().mapToInt(ListDiff.Insertion::index),
            diff.moves().stream().mapToInt(ListDiff.Move::to));
    List<Run> updated =
        runs(diff.updates().stream().mapToInt(ListDiff.Update::index), IntStream.empty());
    int edits =
        diff.removals().size()
            + diff.insertions().size()
            + diff.moves().size()
            + diff.updates().size();
    if (edits > LARGE_DIFF && leaving.size() + arriving.size() + updated.size() > 1) {
      int oldSize = shown.size();
      shown = next;
      events.replaced(oldSize);
      return;
    }
    for (int i = leaving.size() - 1; i >= 0; i--) {
      Run run = leaving.get(i);
      shown.subList(run.first, run.last + 1).clear();
      events.removed(run.first, run.last);
    }
    for (Run run : arriving) {
      shown.addAll(run.first, next.subList(run.first, run.last + 1));
      events.inserted(run.first, run.last);
    }
    // One run at a time, since a row sorter takes the rows of which it has not heard to be sorted.
    for (Run run : updated) {
      for (int i = run.first; i <= run.last; i++) {
        shown.set(i, next.get(i));
      }
      events.updated(run.first, run.last);
    }
  }

  private static List<Run> runs(IntStream some, IntStream more) {
    int[] indices = IntStream.concat(some, more).sorted().toArray();
    List<Run> runs = new ArrayList<>();
    for (int start = 0, end = 1; end <= indices.length; end++) {
      if (end == indices.length || indices[end] != indices[end - 1] + 1) {
        runs.add(new Run(indices[start], indices[end - 1]));
        start = end;
      }
    }
    return runs;
  }
}
