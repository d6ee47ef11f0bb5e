package dev.framewise;

import dev.framewise.internal.value.Difference;
import dev.framewise.internal.value.ValuePolicy;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The edits that turn one graph of {@link Tracked} objects into another. Immutable.
 *
 * <pre>{@code
 * Order before = DeepDiff.copy(order);
 * order.lines.get(2).quantity++;
 * System.out.println(DeepDiff.between(before, order)); // lines[2].quantity: 1 -> 2
 * }</pre>
 *
 * <p>Edits are as deep and as few as can be found quickly. Elements are paired by identity, else by
 * their key, else by equal contents, else by place; an object of another class or key is replaced
 * whole. A shared object's edits appear once. Edits apply in order, so each index counts the edits
 * before it.
 */
public final class DeepDiff implements Iterable<DeepDiff.Edit> {
  /**
   * What an edit does.
   *
   * <pre>{@code
   * if (edit.kind() == DeepDiff.Kind.REMOVE) database.delete(edit.key());
   * }</pre>
   */
  public enum Kind {
    /** Gives a property, an element or a map's entry another value. */
    SET,
    /** Adds an element, or an entry to a map. */
    INSERT,
    /** Takes away an element or an entry. */
    REMOVE,
    /** Takes an element out at one index, and puts it in at another. */
    MOVE
  }

  private final List<Edit> edits;
  private final Supplier<@Nullable Object> before;
  private final Supplier<@Nullable Object> after;

  DeepDiff(
      List<Difference> differences,
      Supplier<@Nullable Object> before,
      Supplier<@Nullable Object> after) {
    this.edits = differences.stream().map(Edit::new).toList();
    this.before = before;
    this.after = after;
  }

  /**
   * Compares two tracked objects, or containers of them, as they are now. Either may be null.
   *
   * @throws IllegalArgumentException if one is anything else
   */
  public static DeepDiff between(@Nullable Object before, @Nullable Object after) {
    Object old = keep(before);
    Object fresh = keep(after);
    return new DeepDiff(
        ValuePolicy.DYNAMIC.diff(old, fresh),
        () -> ValuePolicy.copy(old),
        () -> ValuePolicy.copy(fresh));
  }

  /**
   * Returns a whole copy of a tracked object, or of a container, with the same sharing and cycles.
   * Ignored properties hold the same objects, and a reference leads to the copy of its target if
   * there is one. The copy of null is null.
   *
   * @throws IllegalArgumentException if the value is anything else
   */
  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // A copy has the real class, and only null's is null.
  public static <T extends @Nullable Object> T copy(T value) {
    return (T) ValuePolicy.copy(keep(value));
  }

  private static @Nullable Object keep(@Nullable Object value) {
    Object kept = ValuePolicy.DYNAMIC.keep(null, value);
    if (value != null && !ValuePolicy.isRecord(kept) && !(value instanceof Optional)) {
      throw new IllegalArgumentException(
          "Expected a tracked object or a container, but got a "
              + value.getClass().getName()
              + ". Mark its class or record @Tracked; for a model, use its snapshots");
    }
    return kept;
  }

  /** Whether there is no edit. */
  public boolean isEmpty() {
    return edits.isEmpty();
  }

  /** Returns the number of edits. */
  public int size() {
    return edits.size();
  }

  /** Returns the whole earlier state, as a new copy or as a {@link Snapshot}. */
  public @Nullable Object before() {
    return before.get();
  }

  /** Returns the whole later state, as a new copy or as a {@link Snapshot}. */
  public @Nullable Object after() {
    return after.get();
  }

  @Override
  public Iterator<Edit> iterator() {
    return edits.iterator();
  }

  /** Returns a line for each edit. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n");
    edits.forEach(edit -> lines.add(edit.toString()));
    return lines.toString();
  }

  /**
   * One edit of a {@link DeepDiff}. Immutable.
   *
   * <pre>{@code
   * for (DeepDiff.Edit edit : diff) audit.add(edit.key(), edit.path(), edit.before(), edit.after());
   * }</pre>
   */
  public static final class Edit {
    private final Difference difference;

    private Edit(Difference difference) {
      this.difference = difference;
    }

    /** Returns what the edit does. */
    public Kind kind() {
      return Kind.valueOf(difference.kind.name());
    }

    /**
     * Returns where it applies, such as {@code lines[2].quantity} or {@code prices[tea]}. An
     * element of a set is named by its key, or else its text. A move has the index of its
     * destination.
     */
    public String path() {
      return difference.path();
    }

    /**
     * Returns the key of the innermost keyed object, an inserted or removed one included, or null.
     */
    public @Nullable Object key() {
      return difference.key();
    }

    /** Returns a new copy of the old value; null for an insertion. */
    public @Nullable Object before() {
      return difference.before();
    }

    /** Returns a new copy of the new value; null for a removal. */
    public @Nullable Object after() {
      return difference.after();
    }

    /** Returns the index that a move takes its element from, and -1 for any other edit. */
    public int from() {
      return difference.from;
    }

    @Override
    public String toString() {
      return difference.toString();
    }
  }
}
