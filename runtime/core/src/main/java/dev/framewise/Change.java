package dev.framewise;

import dev.framewise.internal.value.ValuePolicy;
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
        && same(before, change.before)
        && same(after, change.after);
  }

  @Override
  public int hashCode() {
    return (path.hashCode() * 31 + hash(before)) * 31 + hash(after);
  }

  /** Compares two of users' values by their contents. */
  static boolean same(@Nullable Object one, @Nullable Object other) {
    return one == other || ValuePolicy.DYNAMIC.matches(ValuePolicy.DYNAMIC.keep(null, one), other);
  }

  private static int hash(@Nullable Object value) {
    return ValuePolicy.DYNAMIC.hash(ValuePolicy.DYNAMIC.keep(null, value));
  }

  @Override
  public String toString() {
    return path + ": " + before + " -> " + after;
  }
}
