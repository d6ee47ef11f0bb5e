package dev.framewise.internal.value;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a state, by id. It is a tree of small arrays, three deep, so a table with one node
 * replaced shares nearly all of them with the one before it. Immutable.
 */
final class Table {
  static final Table EMPTY = new Table(new Node[0][][], 0);

  private static final int BITS = 5;
  private static final int BOOK_BITS = 2 * BITS;
  private static final int WIDTH = 1 << BITS;
  private static final int MASK = WIDTH - 1;
  private static final @Nullable Node[] NO_NODES = {};
  private static final @Nullable Node[][] NO_PAGES = {};

  /** Books of pages of nodes. The last of each may be short, and a free id has null. */
  private final @Nullable Node[][][] books;

  /** A number above every id. */
  final int end;

  private Table(@Nullable Node[][][] books, int end) {
    this.books = books;
    this.end = end;
  }

  Node get(int id) {
    return Objects.requireNonNull(books[id >>> BOOK_BITS][id >>> BITS & MASK][id & MASK]);
  }

  @Nullable Node find(int id) {
    @Nullable Node[] page = pageIn(books, id);
    return (id & MASK) < page.length ? page[id & MASK] : null;
  }

  private static @Nullable Node[][] bookIn(@Nullable Node[][][] books, int id) {
    return id >>> BOOK_BITS < books.length ? books[id >>> BOOK_BITS] : NO_PAGES;
  }

  private static @Nullable Node[] pageIn(@Nullable Node[][][] books, int id) {
    @Nullable Node[][] book = bookIn(books, id);
    return (id >>> BITS & MASK) < book.length ? book[id >>> BITS & MASK] : NO_NODES;
  }

  /**
   * Returns the first id from {@code from} on whose object has changed or can't be read, or -1.
   * This is all that a frame does for a value that has not changed.
   */
  int nextStale(int from, Cursor cursor) {
    int id = from;
    try {
      while (id < end) {
        @Nullable Node[] page = pageIn(books, id);
        int first = id & ~MASK;
        for (; id - first < page.length; id++) {
          Node node = page[id - first];
          if (node != null && !node.isCurrent(cursor)) {
            return id;
          }
        }
        id = first + WIDTH;
      }
      return -1;
    } catch (Throwable thrownAgainByWhoeverReadsIt) {
      return id;
    }
  }

  /** Searches all nodes for that of an object, and returns its id or -1. */
  int idOf(Object live, Place.Mode mode) {
    for (int first = 0; first < end; first += WIDTH) {
      @Nullable Node[] page = pageIn(books, first);
      for (int i = 0; i < page.length; i++) {
        Node node = page[i];
        if (node != null && node.live == live && node.place.mode == mode) {
          return first + i;
        }
      }
    }
    return -1;
  }

  /** Returns the first id from {@code from} on at which the tables have different nodes, or -1. */
  int nextDifference(Table other, int from) {
    for (int id = from; id < Math.max(end, other.end); id++) {
      if (pageIn(books, id) == pageIn(other.books, id)) {
        id |= MASK;
      } else if (find(id) != other.find(id)) {
        return id;
      }
    }
    return -1;
  }

  /** Makes the next table, and copies an array of this one only when it first writes into it. */
  final class Editor {
    private @Nullable Node[][][] edited = books.clone();
    private int editedEnd = end;

    /** No id below this is free. */
    private int firstFree;

    int end() {
      return editedEnd;
    }

    @Nullable Node find(int id) {
      @Nullable Node[] page = pageIn(edited, id);
      return (id & MASK) < page.length ? page[id & MASK] : null;
    }

    /** Returns the id that {@link #reserve} gives next. */
    int nextFree() {
      while (firstFree < end && Table.this.find(firstFree) != null) {
        firstFree++;
      }
      return firstFree;
    }

    /** Returns an id that has no node, and another each time. */
    int reserve() {
      editedEnd = Math.max(editedEnd, nextFree() + 1);
      return firstFree++;
    }

    void set(int id, @Nullable Node node) {
      @Nullable Node[] page = pageIn(edited, id);
      if ((id & MASK) >= page.length || page == pageIn(books, id)) {
        page = ownPage(id);
      }
      page[id & MASK] = node;
    }

    private @Nullable Node[] ownPage(int id) {
      @Nullable Node[][] book =
          owned(bookIn(edited, id), bookIn(books, id), id >>> BITS & MASK, NO_NODES);
      // Only a first page grows in steps, since most tables have just a node or two.
      @Nullable Node[] page =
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
    private <T extends @Nullable Object> T[] owned(
        T[] array, T[] shared, int index, @Nullable T filler) {
      if (array != shared && index < array.length) {
        return array;
      }
      int length = index < array.length ? array.length : Math.min(WIDTH, 4 * index + 1);
      T[] copy = Arrays.copyOf(array, length);
      Arrays.fill(copy, array.length, length, filler);
      return copy;
    }

    Table finish() {
      while (editedEnd > 0 && find(editedEnd - 1) == null) {
        editedEnd--;
      }
      return new Table(edited, editedEnd);
    }
  }
}
