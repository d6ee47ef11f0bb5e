package dev.framewise;

import dev.framewise.internal.value.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The old and the new value of one path.
 *
 * <pre>{@code
 * @OnChange({"name", "email"})
 * void edited(Changes changes) {
 *   for (Change<?> change : changes) {
 *     System.out.println(change.path() + ": " + change.before() + " -> " + change.after());
 *   }
 * }
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Change<T extends @Nullable Object> {
  private final String path;
  private final T before;
  private final T after;

  Change(String path, T before, T after) {
    this.path = path;
    this.before = before;
    this.after = after;
  }

  /** Returns the path that changed; in a {@code MapDiff}, the key as a string. */
  public String path() {
    return path;
  }

  /** Returns the old value. */
  public T before() {
    return before;
  }

  /** Returns the new value. */
  public T after() {
    return after;
  }

  /** Whether {@code other} is a change of the same path between values with the same contents. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Change<?> change
        && path.equals(change.path)
        && Kind.DYNAMIC.same(before, change.before)
        && Kind.DYNAMIC.same(after, change.after);
  }

  @Override
  public int hashCode() {
    return (path.hashCode() * 31 + Kind.DYNAMIC.hash(before)) * 31 + Kind.DYNAMIC.hash(after);
  }

  @Override
  public String toString() {
    return path + ": " + before + " -> " + after;
  }
}
