package dev.framewise;

import dev.framewise.internal.effect.RowFollower;
import dev.framewise.internal.mount.Lifetime.Stage;
import dev.framewise.internal.mount.ScopeRef;
import dev.framewise.internal.mount.ValueSource;
import dev.framewise.internal.value.Alignment;
import dev.framewise.internal.value.EditedRows;
import dev.framewise.internal.value.RowKeys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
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
   * An element that kept its key but is no longer equal, or, from {@link #follow}, was edited or
   * replaced. It may have moved too.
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

  private ListDiff(@Nullable Function<? super T, ?> key, @Nullable Object[] oldKeys) {
    this.key = key;
    this.oldKeys = oldKeys;
  }

  /** Takes the edits of parts of the two lists, which both start at {@code offset}. */
  private Alignment.Edits edits(T[] before, T[] after, int offset, BiPredicate<T, T> isUpdate) {
    return new Alignment.Edits() {
      @Override
      public void removed(int from) {
        removals.add(new Removal<>(offset + from, before[offset + from]));
      }

      @Override
      public void inserted(int to) {
        insertions.add(new Insertion<>(offset + to, after[offset + to]));
      }

      @Override
      public void paired(int start, int newStart, int length, boolean moved) {
        for (int i = 0; i < length; i++) {
          int from = offset + start + i;
          int to = offset + newStart + i;
          if (moved) {
            moves.add(new Move<>(from, to, after[to]));
          }
          if (isUpdate.test(before[from], after[to])) {
            updates.add(new Update<>(to, before[from], after[to]));
          }
        }
      }
    };
  }

  @SuppressWarnings("unchecked") // The array holds the elements of a list of T.
  private static <T extends @Nullable Object> T[] arrayOf(List<? extends T> list, String name) {
    return (T[]) Objects.requireNonNull(list, name).toArray();
  }

  /** Compares two lists by their elements' {@code equals}. Duplicates are fine. */
  public static <T extends @Nullable Object> ListDiff<T> between(
      List<? extends T> before, List<? extends T> after) {
    T[] old = arrayOf(before, "before");
    T[] now = arrayOf(after, "after");
    ListDiff<T> diff = new ListDiff<>(null, old);
    Alignment.align(old, now, diff.edits(old, now, 0, (a, b) -> false));
    return diff;
  }

  /**
   * Compares two lists by their elements' keys, and finds {@link #updates} too. Keys may be null or
   * repeated: elements that share a key are paired by identity, then as equals, or else by their
   * place.
   */
  public static <T extends @Nullable Object> ListDiff<T> between(
      List<? extends T> before, List<? extends T> after, Function<? super T, ?> key) {
    Objects.requireNonNull(key, "key");
    T[] old = arrayOf(before, "before");
    T[] now = arrayOf(after, "after");
    RowKeys oldKeys = new RowKeys(old, key);
    ListDiff<T> diff = new ListDiff<>(key, oldKeys.keys());
    RowKeys.align(
        oldKeys, new RowKeys(now, key), diff.edits(old, now, 0, (a, b) -> !Objects.equals(a, b)));
    return diff;
  }

  /**
   * Gives {@code listener} a diff that inserts the present rows, and then one at the end of each
   * pass in which they changed. The diffs hold the live objects, never copies. A null list has no
   * rows.
   *
   * <pre>{@code
   * ListDiff.follow(scope, book.contactsValue(), Contact::getId, diff -> diff.applyTo(shown));
   * }</pre>
   *
   * <p>Among the {@link #updates} is a tracked object that was edited in place, at any depth, and a
   * mounted model that has published a change; its {@code before} and {@code after} are then one
   * object. So is a row that another object with its key has replaced, even an equal one, unless
   * both are equal strings, numbers or records of such.
   *
   * <p>The listener runs on the thread of the rows' loop, where the first call is made at once. It
   * ends when the subscription or {@code scope} is closed, or the observer or scope that made
   * {@code rows}.
   */
  @SuppressWarnings("unchecked") // The arrays hold the elements of lists of R.
  public static <R extends @Nullable Object> Subscription follow(
      Scope scope,
      LiveValue<? extends @Nullable List<? extends R>> rows,
      Function<? super R, ?> key,
      Consumer<? super ListDiff<R>> listener) {
    Objects.requireNonNull(key, "key");
    Objects.requireNonNull(listener, "listener");
    ScopeRef ref = LoopApiAdapter.refOf(scope);
    ValueSource source = Objects.requireNonNull(rows, "rows").feed;
    RowFollower follower =
        new RowFollower(
            source,
            (before, after, edited, first) -> {
              ListDiff<R> diff = ofLive((R[]) before, (R[]) after, key, edited);
              return diff.isEmpty() && !first ? null : () -> listener.accept(diff);
            });
    Runnable close = () -> source.scope().services().loop().release(follower::close);
    Subscription owned = LoopApiAdapter.own(ref, Stage.WITH, close::run);
    source.scope().write(() -> follower.open(owned::close));
    return new Subscription(close);
  }

  /** Asks for keys only between the first and the last place at which the objects differ. */
  private static <R extends @Nullable Object> ListDiff<R> ofLive(
      R[] before, R[] after, Function<? super R, ?> key, Set<@Nullable Object> edited) {
    int shorter = Math.min(before.length, after.length);
    int head = 0;
    while (head < shorter && before[head] == after[head]) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && before[before.length - 1 - tail] == after[after.length - 1 - tail]) {
      tail++;
    }
    int oldEnd = before.length - tail;
    int newEnd = after.length - tail;
    // An edit may change a row's key, so it is the old rows themselves that a list must fit.
    ListDiff<R> diff = new ListDiff<>(null, before);
    Predicate<@Nullable Object> isEdited = EditedRows.among(edited);
    BiPredicate<R, R> isUpdate = (a, b) -> !EditedRows.interchangeable(a, b) || isEdited.test(b);
    Alignment.Edits ends = diff.edits(before, after, 0, isUpdate);
    ends.paired(0, 0, head, false);
    RowKeys.align(
        new RowKeys(Arrays.copyOfRange(before, head, oldEnd), key),
        new RowKeys(Arrays.copyOfRange(after, head, newEnd), key),
        diff.edits(before, after, head, isUpdate));
    ends.paired(oldEnd, newEnd, tail, false);
    return diff;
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
