package dev.framewise;

import dev.framewise.internal.value.Blanks;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one set has gained and lost against another. Immutable.
 *
 * <pre>{@code
 * @OnChange("topics")
 * void topicsChanged(Set<String> before, Set<String> after) {
 *   SetDiff<String> diff = SetDiff.between(before, after);
 *   diff.removed().forEach(broker::unsubscribe);
 *   diff.added().forEach(broker::subscribe);
 * }
 * }</pre>
 *
 * @param <T> the type of the elements
 */
public final class SetDiff<T extends @Nullable Object> {
  private final Set<T> added;
  private final Set<T> removed;

  private SetDiff(Set<? extends T> before, Set<? extends T> after) {
    added = onlyIn(after, before);
    removed = onlyIn(before, after);
  }

  /** Compares two sets, each by its own idea of which elements it contains. */
  public static <T extends @Nullable Object> SetDiff<T> between(
      Set<? extends T> before, Set<? extends T> after) {
    return new SetDiff<>(
        Objects.requireNonNull(before, "before"), Objects.requireNonNull(after, "after"));
  }

  private Set<T> onlyIn(Set<? extends T> set, Set<?> other) {
    Set<T> only = Blanks.like(set);
    for (T element : set) {
      if (!has(other, element)) {
        only.add(element);
      }
    }
    return Collections.unmodifiableSet(only);
  }

  /** Many sets throw when they are asked for null. */
  static boolean has(Set<?> set, @Nullable Object element) {
    return element == null ? set.stream().anyMatch(Objects::isNull) : set.contains(element);
  }

  /** Returns the elements that only the new set has, in its order. */
  public Set<T> added() {
    return added;
  }

  /** Returns the elements that only the old set has, in its order. */
  public Set<T> removed() {
    return removed;
  }

  /** Whether nothing was added or removed. */
  public boolean isEmpty() {
    return added.isEmpty() && removed.isEmpty();
  }

  @Override
  public String toString() {
    return "SetDiff[added=" + added + ", removed=" + removed + "]";
  }
}
