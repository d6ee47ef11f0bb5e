package dev.framewise.internal.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One object as it was at one moment, one level deep. Immutable.
 *
 * <p>Its <i>cells</i> are what the object held: the properties of a tracked object, the elements of
 * a collection, or the keys and values of a map in turns. A cell that holds an object with a node
 * of its own has a <i>link</i>, which is the id of that node in the same {@link Table}. The other
 * cells are <i>leaves</i>. Since a node names others only by id, an edit deep down replaces one
 * node.
 */
abstract class Node {
  /** The link of a leaf. */
  static final int LEAF = -1;

  private static final int[] NO_CELLS = {};

  /** Nodes of different forms are never equal. */
  enum Form {
    OBJECT,
    SEQUENCE,
    ARRAY,
    SET,
    HEAP,
    MAP,
    /** A value that is compared and written whole. */
    ATOM
  }

  /** The object that it was read from. */
  final Object live;

  /** Where that object was first met. */
  final Place place;

  Node(Object live, Place place) {
    this.live = live;
    this.place = place;
  }

  abstract Form form();

  Class<?> liveClass() {
    return live.getClass();
  }

  /** Whether the live object still holds the very same cells. Allocates nothing. */
  abstract boolean isCurrent(Cursor cursor) throws Throwable;

  /** Reads the live object again, and shares what it can with this node. */
  abstract Node reread(Recorder recorder) throws Throwable;

  /** The number of cells. */
  abstract int size();

  /** Returns the cells, which the caller must not write. */
  abstract @Nullable Object[] cells();

  @Nullable Object cell(int index) {
    return cells()[index];
  }

  /** Returns the link of each cell, which the caller must not write; null if all are leaves. */
  int @Nullable [] links() {
    return null;
  }

  boolean hasLinks() {
    return links() != null;
  }

  /** Whether the leaf in a cell compares by {@code ==}. */
  boolean isReference(int cell) {
    return false;
  }

  /** Whether the leaf in a cell is a reference or a key, and so may be the object of a node. */
  boolean mayNameANode(int cell) {
    return isReference(cell);
  }

  /** Returns this node with other links, for a table with other ids. */
  Node withLinks(int[] links) {
    return this;
  }

  /** Whether the order of the cells counts. */
  boolean isOrdered() {
    return true;
  }

  /** Whether it is of a tracked object or a mutable value, as opposed to what only holds others. */
  boolean isTracked() {
    return false;
  }

  /** Whether the two could be equal, going by their classes alone. */
  boolean isLike(Node other) {
    return form() == other.form() && live.getClass() == other.live.getClass();
  }

  /** Whether another node is like this one, with equal leaves and with links in the same cells. */
  abstract boolean hasLeavesOf(Node other);

  /** Whether edits in place can give the object the cells of a node that is like this one. */
  boolean canBecome(Node other) {
    return true;
  }

  /** Returns the cells that an object of this kind holds at present. */
  abstract @Nullable Object[] read(Object target) throws Throwable;

  /** Whether an object with the cells {@code now} needs no write to hold {@code wanted}. */
  abstract boolean holds(@Nullable Object[] now, @Nullable Object[] wanted);

  /**
   * Makes {@code target}, which holds {@code now}, hold {@code wanted}.
   *
   * @throws UnsupportedOperationException if it can't be edited
   */
  abstract void write(Object target, @Nullable Object[] now, @Nullable Object[] wanted)
      throws Throwable;

  /** Returns the cells without which {@link #create} can't make an object. */
  int[] needs() {
    return NO_CELLS;
  }

  /** Returns a new object of this kind, which may still have to be written. */
  abstract Object create(@Nullable Object[] cells) throws Throwable;

  /**
   * Returns a new object that takes the place of the live one in the state, and may be unwritten.
   */
  Object replacement() throws Throwable {
    return create(cells());
  }

  static int linkAt(int @Nullable [] links, int cell) {
    return links == null ? LEAF : links[cell];
  }

  /** Sets a link in an array that is made only for the first that is no leaf. */
  static int @Nullable [] withLink(int @Nullable [] links, int size, int cell, int link) {
    if (link == LEAF) {
      return links;
    }
    if (links == null) {
      links = new int[size];
      Arrays.fill(links, LEAF);
    }
    links[cell] = link;
    return links;
  }
}
