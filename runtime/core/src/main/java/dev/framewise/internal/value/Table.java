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
    return Objects.requireNonNull(books[id >>> 2 * BITS][id >>> BITS & MASK][id & MASK]);
  }

  @Nullable Node find(int id) {
    @Nullable Node[] page = pageIn(books, id);
    return (id & MASK) < page.length ? page[id & MASK] : null;
  }

  private static @Nullable Node[][] bookIn(@Nullable Node[][][] books, int id) {
    return id >>> 2 * BITS < books.length ? books[id >>> 2 * BITS] : NO_PAGES;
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

    /** Returns an id that has no node, and another each time. */
    int reserve() {
      while (firstFree < end && Table.this.find(firstFree) != null) {
        firstFree++;
      }
      editedEnd = Math.max(editedEnd, firstFree + 1);
      return firstFree++;
    }

    void set(int id, @Nullable Node node) {
      @Nullable Node[][] book =
          owned(bookIn(edited, id), bookIn(books, id), id >>> BITS & MASK, NO_NODES);
      @Nullable Node[] page = owned(pageIn(edited, id), pageIn(books, id), id & MASK, null);
      if (id >>> 2 * BITS >= edited.length) {
        int had = edited.length;
        edited = Arrays.copyOf(edited, (id >>> 2 * BITS) + 1);
        Arrays.fill(edited, had, edited.length, NO_PAGES);
      }
      page[id & MASK] = node;
      book[id >>> BITS & MASK] = page;
      edited[id >>> 2 * BITS] = book;
    }

    /** Returns an array that may be written at {@code index}. */
    private <T extends @Nullable Object> T[] owned(T[] array, T[] shared, int index, T filler) {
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
