package dev.framewise;

import dev.framewise.internal.plan.Plan;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * Those of a handler's paths that have a new value, in the order named; for a handler with no path,
 * the members, in source order.
 *
 * <pre>{@code
 * @OnChange({"name", "email"})
 * void edited(Changes changes) {
 *   if (changes.has("email") && !changes.isRestore()) verified = false;
 * }
 * }</pre>
 */
public final class Changes implements Iterable<Change<?>> {
  private final Plan plan;
  private final List<Change<?>> changes;
  private final boolean restore;

  Changes(Plan plan, List<Change<?>> changes, boolean restore) {
    this.plan = plan;
    this.changes = Collections.unmodifiableList(changes);
    this.restore = restore;
  }

  /**
   * Whether that path is among these changes.
   *
   * @throws IllegalArgumentException if the class watches nothing of that name
   */
  public boolean has(String path) {
    for (Change<?> change : changes) {
      if (change.path().equals(path)) {
        return true;
      }
    }
    plan.checkWatches(path);
    return false;
  }

  /**
   * Whether there is none: in a first pass, say, or when only an observed model's inside changed.
   */
  public boolean isEmpty() {
    return changes.isEmpty();
  }

  /** Whether a snapshot was restored, as by undo, redo or revert. */
  public boolean isRestore() {
    return restore;
  }

  @Override
  public Iterator<Change<?>> iterator() {
    return changes.iterator();
  }

  @Override
  public String toString() {
    return changes.toString();
  }
}
