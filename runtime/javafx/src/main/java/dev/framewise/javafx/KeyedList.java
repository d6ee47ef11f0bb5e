package dev.framewise.javafx;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.framewise.LiveValue;
import dev.framewise.Subscription;
import dev.framewise.javafx.ModelRows.Entry;
import dev.framewise.javafx.ModelRows.News;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
  final Keepers keepers = new Keepers();
  private final LiveValue<? extends @Nullable List<? extends R>> source;

  /** What the listeners have been told. */
  private final List<Entry<R>> told = new ArrayList<>();

  private boolean hasNews;

  /** The newer versions of those rows, of which they have not been told. */
  private final IdentityHashMap<R, R> newer = new IdentityHashMap<>();

  KeyedList(
      ControlBinding tie,
      LiveValue<? extends @Nullable List<? extends R>> source,
      Function<? super R, ?> key) {
    this.source = source;
    model = new ModelRows<>(requireNonNull(key, "key"));
    editors = new OpenEditors(this, tie::showAfterFrame);
    tie.showBy(this::catchUp);
    tie.<R>followRows(
        source,
        key,
        diff -> {
          model.apply(diff);
          hasNews = true;
          catchUp();
        });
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
  Entry<R> entryAt(List<?> items, int index) {
    return items instanceof TransformationList<?, ?> view
        ? entryAt(view.getSource(), view.getSourceIndex(index))
        : told.get(index);
  }

  /** Returns where such items have an entry, or -1. */
  int indexIn(List<?> items, Entry<?> entry) {
    return viewIndex(items, told.indexOf(entry));
  }

  /** Returns where such items have the row that is at an index of this list, or -1. */
  static int viewIndex(List<?> items, int index) {
    if (items instanceof TransformationList<?, ?> view) {
      int below = viewIndex(view.getSource(), index);
      return below < 0 ? -1 : Math.max(-1, view.getViewIndex(below));
    }
    return index;
  }

  @Override
  public R get(int index) {
    return newest(told.get(index).toldRow());
  }

  @Override
  public int size() {
    return told.size();
  }

  /** A sorted list keeps the rows that it was told of, so what it gives may be out of date. */
  R newest(R row) {
    return newer.isEmpty() ? row : newer.getOrDefault(row, row);
  }

  /** Runs work when the model of the rows begins to leave. */
  Subscription beforeClose(Runnable work) {
    return source.beforeClose(work);
  }

  /** Returns what later finds an entry's row in the model, as it is by then. */
  Supplier<Optional<R>> finder(Entry<R> entry) {
    return model.finder(entry, () -> requireNonNullElse(source.get(), List.<R>of()));
  }

  private void catchUp() {
    if (!hasNews) {
      return;
    }
    newer.clear();
    if (editors.holdBack()) {
      for (Entry<R> entry : told) {
        if (entry.news() != News.NONE && !editors.isEditing(entry)) {
          newer.put(entry.toldRow(), entry.row());
        }
      }
      editors.showOtherRows();
    } else {
      hasNews = false;
      keepers.around(this::tell);
    }
  }

  private void tell() {
    List<Entry<R>> next = model.entries();
    int[] changed = withNews(told);
    long gone = IntStream.of(changed).filter(at -> told.get(at).news() == News.GONE).count();
    long came = next.size() - told.size() + gone;
    if (changed.length + came > LARGE_DIFF) {
      replace(0, told.size(), next);
      return;
    }
    List<Entry<R>> edited =
        IntStream.of(changed).mapToObj(told::get).filter(e -> e.news() == News.EDITED).toList();
    // A sorted list places a row by binary search, which any other edited row may lead astray. So
    // they all leave first, if the selection will be put back, and else it is made to sort again.
    boolean misleading = edited.size() > 1;
    if (misleading && keepers.any()) {
      edited.forEach(entry -> entry.note(News.MOVED));
    }
    for (int i = changed.length - 1; i >= 0; i--) {
      if (told.get(changed[i]).news().compareTo(News.MOVED) >= 0) {
        replace(changed[i], changed[i] + 1, List.of());
      }
    }
    int[] standing = withNews(told);
    replaceWhereTheyStand(standing, News.EDITED);
    replaceWhereTheyStand(standing, News.REPLACED);
    for (int at = 0; told.size() < next.size(); at++) {
      if (next.get(at).news() != News.NONE) {
        replace(at, at, List.of(next.get(at)));
      }
    }
    if (misleading && !keepers.any()) {
      beginChange();
      edited.forEach(entry -> nextUpdate(told.indexOf(entry)));
      endChange();
    }
  }

  /** An update event would have a sorted list compare all its rows again. */
  private void replaceWhereTheyStand(int[] places, News news) {
    for (int at : places) {
      if (told.get(at).news() == news) {
        replace(at, at + 1, List.of(told.get(at)));
      }
    }
  }

  private static int[] withNews(List<? extends Entry<?>> entries) {
    return IntStream.range(0, entries.size())
        .filter(at -> entries.get(at).news() != News.NONE)
        .toArray();
  }

  private void replace(int from, int to, List<Entry<R>> arrivals) {
    List<Entry<R>> leaving = told.subList(from, to);
    beginChange();
    nextRemove(from, leaving.stream().map(Entry::toldRow).toList());
    leaving.clear();
    arrivals.forEach(Entry::tell);
    told.addAll(from, arrivals);
    if (!arrivals.isEmpty()) {
      nextAdd(from, from + arrivals.size());
    }
    endChange();
  }
}
