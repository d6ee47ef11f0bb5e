package dev.framewise.internal.value;

/**
 * The ids that a walk has met. A {@code BitSet} would take room for all lower ids too, which makes
 * a walk from each row of a large state quadratic.
 */
final class IdSet {
  private final Table<Boolean>.Editor ids = Table.blank();

  boolean contains(int id) {
    return ids.find(id) != null;
  }

  /** Adds an id, and says whether it is new. */
  boolean add(int id) {
    boolean isNew = !contains(id);
    ids.set(id, true);
    return isNew;
  }
}
