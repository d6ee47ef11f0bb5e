package dev.framewise.internal.value;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a state, by id. It is a tree of small arrays, three deep, so a table with one
 * entry replaced shares nearly all of them with the one before it. Immutable.
 */
final class Table<T> {
  private static final Table<Object> EMPTY = new Table<>(new Object[0][][], 0);
  private static final int BITS = 5;
  private static final int BOOK_BITS = 2 * BITS;
  static final int WIDTH = 1 << BITS;
  private static final int MASK = WIDTH - 1;
  private static final @Nullable Object[] NO_ENTRIES = {};
  private static final @Nullable Object[][] NO_PAGES = {};

  /** Books of pages of entries. The last of each may be short, and a free id has null. */
  private final @Nullable Object[][][] books;

  /** A number above every id. */
  final int end;

  private Table(@Nullable Object[][][] books, int end) {
    this.books = books;
    this.end = end;
  }

  @SuppressWarnings("unchecked") // It has no entries.
  static <T> Table<T> empty() {
    return (Table<T>) EMPTY;
  }

  /** Starts a table with no entries. It takes room only near the ids that are set. */
  static <T> Table<T>.Editor blank() {
    return Table.<T>empty().new Editor();
  }

  @SuppressWarnings("unchecked") // Only an editor's set puts entries in.
  T get(int id) {
    return (T) Objects.requireNonNull(books[id >>> BOOK_BITS][id >>> BITS & MASK][id & MASK]);
  }

  @Nullable T find(int id) {
    return entryIn(books, id);
  }

  /** Returns the entries of the page that an id is on, which the caller must not write. */
  @Nullable Object[] pageOf(int id) {
    return pageIn(books, id);
  }

  @SuppressWarnings("unchecked") // As in get.
  private @Nullable T entryIn(@Nullable Object[][][] among, int id) {
    @Nullable Object[] page = pageIn(among, id);
    return (id & MASK) < page.length ? (T) page[id & MASK] : null;
  }

  private static @Nullable Object[][] bookIn(@Nullable Object[][][] books, int id) {
    return id >>> BOOK_BITS < books.length ? books[id >>> BOOK_BITS] : NO_PAGES;
  }

  private static @Nullable Object[] pageIn(@Nullable Object[][][] books, int id) {
    @Nullable Object[][] book = bookIn(books, id);
    return (id >>> BITS & MASK) < book.length ? book[id >>> BITS & MASK] : NO_ENTRIES;
  }

  /**
   * Returns the first id from {@code from} on at which the tables have different entries, or -1.
   */
  int nextDifference(Table<T> other, int from) {
    for (int id = from; id < Math.max(end, other.end); id++) {
      if (bookIn(books, id) == bookIn(other.books, id)) {
        id |= WIDTH * WIDTH - 1;
      } else if (pageIn(books, id) == pageIn(other.books, id)) {
        id |= MASK;
      } else if (find(id) != other.find(id)) {
        return id;
      }
    }
    return -1;
  }

  /** Returns the ids at which the tables have different entries, ascending. */
  int[] differences(Table<T> other) {
    Ints ids = new Ints();
    for (int id = nextDifference(other, 0); id >= 0; id = nextDifference(other, id + 1)) {
      ids.add(id);
    }
    return ids.toArray();
  }

  /** Makes the next table, and copies an array of this one only when it first writes into it. */
  final class Editor {
    private @Nullable Object[][][] edited = books.clone();
    private int editedEnd = end;

    /** No id below this is free. */
    private int firstFree;

    /** The page that was last written, and its number. */
    private @Nullable Object[] open = NO_ENTRIES;

    private int openNumber;

    int end() {
      return editedEnd;
    }

    @Nullable T find(int id) {
      return entryIn(edited, id);
    }

    /** Returns the id that {@link #reserve} gives next. */
    int nextFree() {
      while (firstFree < end && Table.this.find(firstFree) != null) {
        firstFree++;
      }
      return firstFree;
    }

    /** Returns an id that has no entry, and another each time. */
    int reserve() {
      editedEnd = Math.max(editedEnd, nextFree() + 1);
      return firstFree++;
    }

    void set(int id, @Nullable T entry) {
      editedEnd = Math.max(editedEnd, id + 1);
      if (id >>> BITS != openNumber || (id & MASK) >= open.length) {
        open = ownPage(id);
        openNumber = id >>> BITS;
      }
      open[id & MASK] = entry;
    }

    private @Nullable Object[] ownPage(int id) {
      @Nullable Object[][] book =
          owned(bookIn(edited, id), bookIn(books, id), id >>> BITS & MASK, NO_ENTRIES);
      // Only a first page grows in steps, since most tables have just an entry or two.
      @Nullable Object[] page =
          owned(pageIn(edited, id), pageIn(books, id), Math.min(id, MASK), null);
      if (id >>> BOOK_BITS >= edited.length) {
        int had = edited.length;
        edited = Arrays.copyOf(edited, (id >>> BOOK_BITS) + 1);
        Arrays.fill(edited, had, edited.length, NO_PAGES);
      }
      book[id >>> BITS & MASK] = page;
      edited[id >>> BOOK_BITS] = book;
      return page;
    }

    /** Returns an array that may be written at {@code index}. */
    private <E extends @Nullable Object> E[] owned(
        E[] array, E[] shared, int index, @Nullable E filler) {
      if (array != shared && index < array.length) {
        return array;
      }
      int length = index < array.length ? array.length : Math.min(WIDTH, 4 * index + 1);
      E[] copy = Arrays.copyOf(array, length);
      Arrays.fill(copy, array.length, length, filler);
      return copy;
    }

    Table<T> finish() {
      while (editedEnd > 0 && find(editedEnd - 1) == null) {
        editedEnd--;
      }
      return new Table<>(edited, editedEnd);
    }
  }
}
