package dev.framewise.javafx;

import static java.util.Objects.requireNonNull;

import dev.framewise.ListDiff;
import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.ObservableListBase;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import org.jspecify.annotations.Nullable;

/** An unmodifiable list of rows that have keys, which changes as little as a diff allows. */
final class KeyedList<R> extends ObservableListBase<R> {
  /** Above this many edits, a view is quicker to start anew than to follow each. */
  private static final int LARGE_DIFF = 64;

  private final ObservableList<R> shown = FXCollections.observableArrayList();
  private final Function<? super R, ?> key;

  KeyedList(Function<? super R, ?> key) {
    this.key = requireNonNull(key, "key");
    shown.addListener(this::passOn);
  }

  /** Finds the keys of a view's items, beneath any sorting and filtering. */
  @SuppressWarnings("unchecked") // Sorting and filtering keep the elements of their source.
  static <R> @Nullable Function<? super R, ?> keyOf(@Nullable List<R> items) {
    if (items instanceof SortedList<R> sorted) {
      return keyOf((List<R>) sorted.getSource());
    }
    if (items instanceof FilteredList<R> filtered) {
      return keyOf((List<R>) filtered.getSource());
    }
    return items instanceof KeyedList<R> keyed ? keyed.key : null;
  }

  @Override
  public R get(int index) {
    return shown.get(index);
  }

  @Override
  public int size() {
    return shown.size();
  }

  void update(@Nullable List<? extends R> rows) {
    List<? extends R> next = rows == null ? List.of() : rows;
    ListDiff<R> diff = ListDiff.between(shown, next, key);
    int edits =
        diff.removals().size()
            + diff.insertions().size()
            + diff.moves().size()
            + diff.updates().size();
    if (edits > LARGE_DIFF) {
      shown.setAll(next);
    } else if (edits > 0) {
      diff.applyTo(shown);
    }
  }

  private void passOn(ListChangeListener.Change<? extends R> change) {
    beginChange();
    while (change.next()) {
      nextRemove(change.getFrom(), change.getRemoved());
      if (change.wasAdded()) {
        nextAdd(change.getFrom(), change.getTo());
      }
    }
    endChange();
  }
}
