package dev.framewise.swing;

import static java.util.Objects.requireNonNull;

import dev.framewise.ListDiff;
import dev.framewise.LiveValue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.IntPredicate;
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

    /** Whether a view keeps the rows in an order of its own. */
    default boolean isSorted() {
      return false;
    }
  }

  /** Something that holds on to a row by its index. */
  interface Follower {
    default void beforeChange() {}

    /** Takes the new index for each old one, which is -1 for a row that has gone, and for -1. */
    void afterChange(IntUnaryOperator newIndex);
  }

  private record Run(int first, int last) {}

  /** Above this many edits, a view is quicker to start anew than to follow each. */
  static final int LARGE_DIFF = 64;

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

  @Nullable Object keyOf(R row) {
    return key.apply(row);
  }

  /** Returns the first index that passes the test, or -1. */
  int first(IntPredicate test) {
    return IntStream.range(0, size()).filter(test).findFirst().orElse(-1);
  }

  /** Returns where a row is in a later list, or -1. */
  int indexIn(List<? extends R> later, int index) {
    return index < later.size() && later.get(index) == shown.get(index)
        ? index
        : IndexMap.of(ListDiff.between(shown, later, key), size()).applyAsInt(index);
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

  void follow(ControlBinding bound, LiveValue<? extends @Nullable List<? extends R>> source) {
    bound.followRows(source, key, this::apply);
  }

  /** Fires an event that moves no row of the model, though a sorter may. */
  void touch(Runnable event) {
    if (changing) {
      event.run();
    } else {
      change(IntUnaryOperator.identity(), event);
    }
  }

  private void apply(ListDiff<R> diff) {
    List<R> next = new ArrayList<>(shown);
    diff.applyTo(next);
    IntUnaryOperator newIndex = IndexMap.of(diff, size());
    change(
        newIndex,
        () -> {
          try {
            replay(diff, newIndex, next);
          } finally {
            shown = next;
          }
        });
  }

  private void change(IntUnaryOperator newIndex, Runnable work) {
    followers.forEach(Follower::beforeChange);
    changing = true;
    try {
      work.run();
    } finally {
      try {
        followers.forEach(follower -> follower.afterChange(newIndex));
      } finally {
        changing = false;
      }
    }
  }

  private void replay(ListDiff<R> diff, IntUnaryOperator newIndex, List<R> next) {
    BitSet leaving = IndexMap.leaving(diff);
    BitSet arriving = IndexMap.arriving(diff);
    BitSet updated = new BitSet();
    diff.updates().forEach(update -> updated.set(update.index()));
    int placements = runs(arriving).size() + runs(updated).size();
    int edits =
        diff.removals().size()
            + diff.insertions().size()
            + diff.moves().size()
            + diff.updates().size();
    if (edits > LARGE_DIFF && runs(leaving).size() + placements > 1) {
      int oldSize = shown.size();
      shown = next;
      events.replaced(oldSize);
      return;
    }
    // A sorter places a row by searching the others, which fails if an edit in place has put one of
    // those out of order. So all updated rows are taken out first.
    if (placements > 1 && !updated.isEmpty() && events.isSorted()) {
      for (int row = 0; row < size(); row++) {
        if (!leaving.get(row) && updated.get(newIndex.applyAsInt(row))) {
          leaving.set(row);
        }
      }
      arriving.or(updated);
      updated.clear();
    }
    fire(runs(leaving), runs(arriving), runs(updated), next);
  }

  private void fire(List<Run> leaving, List<Run> arriving, List<Run> updated, List<R> next) {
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

  private static List<Run> runs(BitSet rows) {
    List<Run> runs = new ArrayList<>();
    for (int first = rows.nextSetBit(0), end; first >= 0; first = rows.nextSetBit(end)) {
      end = rows.nextClearBit(first);
      runs.add(new Run(first, end - 1));
    }
    return runs;
  }
}
