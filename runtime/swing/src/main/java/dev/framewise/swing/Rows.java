package dev.framewise.swing;

import static java.util.Objects.requireNonNull;

import dev.framewise.ListDiff;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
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

  /** Something that holds on to a row by its index. */
  interface Follower {
    default void beforeChange() {}

    /** Takes the new index for each old one, which is -1 for a row that has gone, and for -1. */
    void afterChange(IntUnaryOperator newIndex);
  }

  private record Run(int first, int last) {}

  /** Above this many edits, a view is quicker to start anew than to follow each. */
  private static final int LARGE_DIFF = 64;

  private final List<Follower> followers = new CopyOnWriteArrayList<>();
  private final Function<? super R, ?> key;
  private final Events events;
  private List<R> shown = new ArrayList<>();
  private boolean changing;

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

  boolean hasKey(int index, @Nullable Object wanted) {
    return index >= 0 && index < size() && Objects.equals(keyAt(index), wanted);
  }

  /** Returns the first row with the key, or -1. */
  int indexOf(Object wanted) {
    return IntStream.range(0, size()).filter(i -> hasKey(i, wanted)).findFirst().orElse(-1);
  }

  /** Returns where a row is in a later list, or -1. */
  int indexIn(List<? extends R> later, int index) {
    return newIndex(ListDiff.between(shown, later, key), index);
  }

  void addFollower(Follower follower) {
    followers.add(follower);
  }

  void removeFollower(Follower follower) {
    followers.remove(follower);
  }

  boolean isChanging() {
    return changing;
  }

  void update(@Nullable List<? extends R> rows) {
    List<R> next = rows == null ? new ArrayList<>() : new ArrayList<>(rows);
    ListDiff<R> diff = ListDiff.between(shown, next, key);
    if (diff.isEmpty()) {
      shown = next;
      return;
    }
    followers.forEach(Follower::beforeChange);
    changing = true;
    try {
      replay(diff, next);
    } finally {
      shown = next;
      changing = false;
      followers.forEach(follower -> follower.afterChange(index -> newIndex(diff, index)));
    }
  }

  private static int newIndex(ListDiff<?> diff, int index) {
    for (ListDiff.Move<?> move : diff.moves()) {
      if (move.from() == index) {
        return move.to();
      }
    }
    if (index < 0 || leaving(diff).anyMatch(from -> from == index)) {
      return -1;
    }
    int place = index - (int) leaving(diff).filter(from -> from < index).count();
    for (int to : arriving(diff).sorted().toArray()) {
      if (to <= place) {
        place++;
      }
    }
    return place;
  }

  private static IntStream leaving(ListDiff<?> diff) {
    return IntStream.concat(
        diff.removals().stream().mapToInt(ListDiff.Removal::index),
        diff.moves().stream().mapToInt(ListDiff.Move::from));
  }

  private static IntStream arriving(ListDiff<?> diff) {
    return IntStream.concat(
        diff.insertions().stream().mapToInt(ListDiff.Insertion::index),
        diff.moves().stream().mapToInt(ListDiff.Move::to));
  }

  private void replay(ListDiff<R> diff, List<R> next) {
    List<Run> leaving = runs(leaving(diff));
    List<Run> arriving = runs(arriving(diff));
    List<Run> updated = runs(diff.updates().stream().mapToInt(ListDiff.Update::index));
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

  private static List<Run> runs(IntStream unsorted) {
    int[] indices = unsorted.sorted().toArray();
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
