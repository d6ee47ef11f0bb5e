package dev.framewise.javafx;

import static java.util.Objects.requireNonNull;

import dev.framewise.ListDiff;
import dev.framewise.LiveValue;
import dev.framewise.Subscription;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.ObservableListBase;
import javafx.collections.transformation.TransformationList;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable list of a model's rows, which changes as little as a diff allows.
 *
 * <p>A view closes its cell's editor at any change that its items fire. So while one is open this
 * list fires none: it keeps its rows in their places, and gives the newest version of each.
 */
final class KeyedList<R> extends ObservableListBase<R> {
  /** Above this many edits, a view is quicker to start anew than to follow each. */
  private static final int LARGE_DIFF = 64;

  final ModelRows<R> model;
  final OpenEditors editors;
  private final ControlBinding tie;
  private final LiveValue<? extends List<? extends R>> source;

  /** What the listeners have been told. */
  private final ObservableList<ModelRows.Entry<R>> told = FXCollections.observableArrayList();

  /** The newer versions of those rows, of which they have not been told. */
  private final IdentityHashMap<R, R> newer = new IdentityHashMap<>();

  KeyedList(
      ControlBinding tie,
      LiveValue<? extends List<? extends R>> source,
      Function<? super R, ?> key) {
    this.tie = tie;
    this.source = source;
    model = new ModelRows<>(requireNonNull(key, "key"));
    editors = new OpenEditors(this, tie::showAfterFrame);
    told.addListener(this::passOn);
    tie.follow(source, this::update);
  }

  /** Finds the list beneath any sorting and filtering of a view's items. */
  @SuppressWarnings("unchecked") // Sorting and filtering keep the elements of their source.
  static <R> @Nullable KeyedList<R> beneath(@Nullable List<R> items) {
    if (items instanceof TransformationList<R, ?> view) {
      return beneath((List<R>) view.getSource());
    }
    return items instanceof KeyedList<R> keyed ? keyed : null;
  }

  /** Returns the entry that a view shows at an index of its items, which are made of this list. */
  ModelRows.Entry<R> entryAt(List<?> items, int index) {
    return items instanceof TransformationList<?, ?> view
        ? entryAt(view.getSource(), view.getSourceIndex(index))
        : told.get(index);
  }

  @Override
  public R get(int index) {
    return newest(told.get(index).row());
  }

  @Override
  public int size() {
    return told.size();
  }

  /** A sorted list keeps the rows that it was told of, so what it gives may be out of date. */
  R newest(R row) {
    return newer.getOrDefault(row, row);
  }

  /** Runs work when the model of the rows begins to leave. */
  Subscription beforeClose(Runnable work) {
    return source.beforeClose(work);
  }

  /** Reads writes that no frame has seen into {@link #model}. */
  void catchUp() {
    model.update(source.get());
    tie.showAfterFrame();
  }

  private void update(@Nullable List<? extends R> rows) {
    model.update(rows);
    ListDiff<ModelRows.Entry<R>> diff =
        ListDiff.between(told, model.entries(), ModelRows.Entry::id);
    newer.clear();
    if (diff.isEmpty()) {
      editors.showOtherRows();
    } else if (editors.holdBack(diff)) {
      for (ListDiff.Update<ModelRows.Entry<R>> update : diff.updates()) {
        if (!editors.isEditing(update.before())) {
          newer.put(update.before().row(), update.after().row());
        }
      }
      editors.showOtherRows();
    } else if (size(diff) > LARGE_DIFF) {
      told.setAll(model.entries());
    } else {
      diff.applyTo(told);
    }
  }

  private static int size(ListDiff<?> diff) {
    return diff.removals().size()
        + diff.insertions().size()
        + diff.moves().size()
        + diff.updates().size();
  }

  private void passOn(ListChangeListener.Change<? extends ModelRows.Entry<R>> change) {
    beginChange();
    while (change.next()) {
      nextRemove(change.getFrom(), change.getRemoved().stream().map(ModelRows.Entry::row).toList());
      if (change.wasAdded()) {
        nextAdd(change.getFrom(), change.getTo());
      }
    }
    endChange();
  }
}
