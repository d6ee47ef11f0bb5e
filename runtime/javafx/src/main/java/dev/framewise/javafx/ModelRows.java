package dev.framewise.javafx;

import dev.framewise.ListDiff;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A model's rows, each in an entry that it keeps through changes. Keys alone may repeat. */
final class ModelRows<R> {
  /** What views have yet to hear of an entry. Each covers those before it. */
  enum News {
    NONE,
    REPLACED,
    EDITED,
    MOVED,
    NEW,
    GONE
  }

  static final class Entry<R> {
    private final long arrival;
    private R row;
    private R toldRow;
    private News news = News.NEW;

    private Entry(long arrival, R row) {
      this.arrival = arrival;
      this.row = row;
      toldRow = row;
    }

    R row() {
      return row;
    }

    /** The object that views were last given for this row. */
    R toldRow() {
      return toldRow;
    }

    News news() {
      return news;
    }

    void note(News latest) {
      news = latest.compareTo(news) > 0 ? latest : news;
    }

    void tell() {
      toldRow = row;
      news = News.NONE;
    }
  }

  private final Function<? super R, ?> key;
  private List<Entry<R>> entries = List.of();
  private long arrivals;

  ModelRows(Function<? super R, ?> key) {
    this.key = key;
  }

  List<Entry<R>> entries() {
    return entries;
  }

  @Nullable Object keyOf(R row) {
    return key.apply(row);
  }

  @SuppressWarnings("ReferenceEquality") // That is how a diff tells of an edit in place.
  void apply(ListDiff<R> diff) {
    diff.removals().forEach(removal -> entries.get(removal.index()).note(News.GONE));
    diff.moves().forEach(move -> entries.get(move.from()).note(News.MOVED));
    entries = Replay.on(entries, diff, row -> new Entry<>(arrivals++, row));
    for (ListDiff.Update<R> update : diff.updates()) {
      Entry<R> entry = entries.get(update.index());
      entry.row = update.after();
      entry.note(update.before() == update.after() ? News.EDITED : News.REPLACED);
    }
  }

  /**
   * Returns what finds an entry's row later among the live rows, which may have writes that no
   * frame has seen. If it has gone, a row that has arrived since with the same key is that row
   * again; one that was already there is another.
   */
  @SuppressWarnings("ReferenceEquality") // Equal rows are still two rows.
  Supplier<Optional<R>> finder(Entry<R> entry, Supplier<List<? extends R>> liveRows) {
    long firstArrival = arrivals;
    Object wanted = keyOf(entry.row);
    return () -> {
      List<R> live = new ArrayList<>(liveRows.get());
      if (live.stream().anyMatch(row -> row == entry.row)) {
        return Optional.of(entry.row);
      }
      ListDiff<R> unseen = ListDiff.between(entries.stream().map(Entry::row).toList(), live, key);
      List<Entry<R>> paired = Replay.on(entries, unseen, row -> new Entry<>(arrivals, row));
      int index = paired.indexOf(entry);
      for (int at = 0; index < 0 && wanted != null && at < live.size(); at++) {
        if (paired.get(at).arrival >= firstArrival && wanted.equals(keyOf(live.get(at)))) {
          index = at;
        }
      }
      return index < 0 ? Optional.empty() : Optional.of(live.get(index));
    };
  }
}
