package dev.framewise;

import dev.framewise.internal.value.Alignment;
import dev.framewise.internal.value.RowKeys;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The edits that turn one list into another, found in O(n log n). Immutable.
 *
 * <pre>{@code
 * @OnChange("rows")
 * void rowsChanged(List<Row> before, List<Row> after) {
 *   ListDiff<Row> diff = ListDiff.between(before, after, Row::id);
 *   diff.removals().forEach(removal -> fadeOut(removal.element()));
 *   diff.applyTo(shownRows);
 * }
 * }</pre>
 *
 * <p>Each index is a place in the old or the new list, never in a list half edited. To replay a
 * diff, take out the removed and moved elements from the highest old index down, then put in the
 * inserted and moved ones from the lowest new index up. Where no two elements are equal, there are
 * as few moves as possible.
 *
 * @param <T> the type of the elements, which may be null
 */
public final class ListDiff<T extends @Nullable Object> {
  /** Above this many edits, shifting a list's tail for each costs more than one replacement. */
  private static final int SINGLE_EDITS = 64;

  /**
   * An element that only the old list has.
   *
   * <pre>{@code
   * diff.removals().forEach(removal -> fadeOut(removal.index(), removal.element()));
   * }</pre>
   *
   * @param <T> the type of the element
   * @param index its place in the old list
   * @param element the element
   */
  public record Removal<T extends @Nullable Object>(int index, T element) {}

  /**
   * An element that only the new list has.
   *
   * <pre>{@code
   * diff.insertions().forEach(insertion -> fadeIn(insertion.index(), insertion.element()));
   * }</pre>
   *
   * @param <T> the type of the element
   * @param index its place in the new list
   * @param element the element
   */
  public record Insertion<T extends @Nullable Object>(int index, T element) {}

  /**
   * An element that changed places with others.
   *
   * <pre>{@code
   * diff.moves().forEach(move -> slide(move.element(), move.from(), move.to()));
   * }</pre>
   *
   * @param <T> the type of the element
   * @param from its place in the old list
   * @param to its place in the new list
   * @param element the element as the new list has it
   */
  public record Move<T extends @Nullable Object>(int from, int to, T element) {}

  /**
   * An element that kept its key but is no longer equal. It may have moved too.
   *
   * <pre>{@code
   * diff.updates().forEach(update -> repaint(update.index(), update.after()));
   * }</pre>
   *
   * @param <T> the type of the element
   * @param index its place in the new list
   * @param before the old element
   * @param after the new element
   */
  public record Update<T extends @Nullable Object>(int index, T before, T after) {}

  private final List<Removal<T>> removals = new ArrayList<>();
  private final List<Insertion<T>> insertions = new ArrayList<>();
  private final List<Move<T>> moves = new ArrayList<>();
  private final List<Update<T>> updates = new ArrayList<>();
  private final @Nullable Function<? super T, ?> key;
  private final @Nullable Object[] oldKeys;

  @SuppressWarnings("unchecked") // The arrays hold the elements of lists of T.
  private ListDiff(List<?> oldList, List<?> newList, @Nullable Function<? super T, ?> key) {
    T[] before = (T[]) Objects.requireNonNull(oldList, "before").toArray();
    T[] after = (T[]) Objects.requireNonNull(newList, "after").toArray();
    this.key = key;
    Alignment.Edits edits =
        new Alignment.Edits() {
          @Override
          public void removed(int from) {
            removals.add(new Removal<>(from, before[from]));
          }

          @Override
          public void inserted(int to) {
            insertions.add(new Insertion<>(to, after[to]));
          }

          @Override
          public void paired(int from, int to, int length, boolean moved) {
            for (int i = 0; moved && i < length; i++) {
              moves.add(new Move<>(from + i, to + i, after[to + i]));
            }
            for (int i = 0; key != null && i < length; i++) {
              if (!Objects.equals(before[from + i], after[to + i])) {
                updates.add(new Update<>(to + i, before[from + i], after[to + i]));
              }
            }
          }
        };
    if (key == null) {
      oldKeys = before;
      Alignment.align(before, after, edits);
    } else {
      RowKeys old = new RowKeys(before, key);
      oldKeys = old.keys();
      RowKeys.align(old, new RowKeys(after, key), edits);
    }
  }

  /** Compares two lists by their elements' {@code equals}. Duplicates are fine. */
  public static <T extends @Nullable Object> ListDiff<T> between(
      List<? extends T> before, List<? extends T> after) {
    return new ListDiff<>(before, after, null);
  }

  /**
   * Compares two lists by their elements' keys, and finds {@link #updates} too. Keys may be null or
   * repeated: elements that share a key are paired by identity, then as equals, or else by their
   * place.
   */
  public static <T extends @Nullable Object> ListDiff<T> between(
      List<? extends T> before, List<? extends T> after, Function<? super T, ?> key) {
    return new ListDiff<>(before, after, Objects.requireNonNull(key, "key"));
  }

  /** Returns the removals, by ascending index in the old list. */
  public List<Removal<T>> removals() {
    return Collections.unmodifiableList(removals);
  }

  /** Returns the insertions, by ascending index in the new list. */
  public List<Insertion<T>> insertions() {
    return Collections.unmodifiableList(insertions);
  }

  /** Returns the moves, by ascending index in the new list. */
  public List<Move<T>> moves() {
    return Collections.unmodifiableList(moves);
  }

  /** Returns the updates, by ascending index in the new list. Without keys there are none. */
  public List<Update<T>> updates() {
    return Collections.unmodifiableList(updates);
  }

  /** Whether the two lists are equal. */
  public boolean isEmpty() {
    return removals.isEmpty() && insertions.isEmpty() && moves.isEmpty() && updates.isEmpty();
  }

  /**
   * Edits a list that is like the old one, in place, until it is like the new one. If the list
   * refuses an edit, it is left as it was.
   *
   * @throws IllegalArgumentException if its elements, or their keys, are not those of the old list
   */
  public void applyTo(List<T> list) {
    List<T> original = new ArrayList<>(list);
    requireFit(original);
    try {
      edit(list, original);
    } catch (RuntimeException refused) {
      if (!original.equals(list)) {
        list.clear();
        list.addAll(original);
      }
      throw refused;
    }
  }

  private void requireFit(List<T> list) {
    String misfit = "The diff does not fit this list: ";
    if (list.size() != oldKeys.length) {
      throw new IllegalArgumentException(
          misfit + "its size is " + list.size() + ", and the old list's was " + oldKeys.length);
    }
    for (int i = 0; i < oldKeys.length; i++) {
      if (!Objects.equals(oldKeys[i], key == null ? list.get(i) : key.apply(list.get(i)))) {
        throw new IllegalArgumentException(misfit + "it differs from the old list at index " + i);
      }
    }
  }

  private void edit(List<T> list, List<T> original) {
    boolean[] leaves = new boolean[original.size()];
    boolean[] arrives = new boolean[original.size() - removals.size() + insertions.size()];
    List<T> result = new ArrayList<>(Collections.<T>nCopies(arrives.length, null));
    for (Removal<T> removal : removals) {
      leaves[removal.index] = true;
    }
    for (Insertion<T> insertion : insertions) {
      arrives[insertion.index] = true;
      result.set(insertion.index, insertion.element);
    }
    for (Move<T> move : moves) {
      leaves[move.from] = true;
      arrives[move.to] = true;
      result.set(move.to, original.get(move.from));
    }
    for (int from = 0, to = 0; to < arrives.length; to++) {
      if (!arrives[to]) {
        while (leaves[from]) {
          from++;
        }
        result.set(to, original.get(from++));
      }
    }
    for (Update<T> update : updates) {
      result.set(update.index, update.after);
    }
    if (removals.size() + insertions.size() + moves.size() > SINGLE_EDITS) {
      list.clear();
      list.addAll(result);
      return;
    }
    for (int from = leaves.length - 1; from >= 0; from--) {
      if (leaves[from]) {
        list.remove(from);
      }
    }
    for (int to = 0; to < arrives.length; to++) {
      if (arrives[to]) {
        list.add(to, result.get(to));
      }
    }
    // An iterator, because a linked list would be walked from its end for each update.
    ListIterator<T> place = list.listIterator();
    for (Update<T> update : updates) {
      if (list instanceof RandomAccess) {
        list.set(update.index, update.after);
      } else {
        while (place.nextIndex() <= update.index) {
          place.next();
        }
        place.set(update.after);
      }
    }
  }

  @Override
  public String toString() {
    return "ListDiff"
        + Stream.of(removals, insertions, moves, updates).flatMap(List::stream).toList();
  }
}
