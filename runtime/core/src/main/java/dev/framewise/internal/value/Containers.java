package dev.framewise.internal.value;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/** Says which values are containers, and in which of them order counts. */
final class Containers {
  private static final int MAX_DEPTH = 300;

  private Containers() {}

  /** The copy of a nested set whose order is kept but does not count. */
  static final class UnorderedSet extends LinkedHashSet<@Nullable Object> {
    private static final long serialVersionUID = 1;
  }

  /** The copy of a nested map whose order is kept but does not count. */
  static final class UnorderedMap extends LinkedHashMap<@Nullable Object, @Nullable Object> {
    private static final long serialVersionUID = 1;
  }

  static boolean isContainer(@Nullable Object value) {
    // The commonest elements go first, because a failing test for an interface is slow.
    if (value == null || value instanceof String || value instanceof Number) {
      return false;
    }
    return value instanceof Collection || value instanceof Map || value.getClass().isArray();
  }

  /**
   * Whether a nested value is copied. A user's own collection class is not, since the type of its
   * place may name it. No type names an anonymous class.
   */
  static boolean isCopied(@Nullable Object value) {
    if (value == null || !isContainer(value)) {
      return false;
    }
    Class<?> type = value.getClass();
    return Kind.isCopied(type)
        || value instanceof UnorderedSet
        || value instanceof UnorderedMap
        || value instanceof IdentitySet
        || (type.isAnonymousClass() && Kind.isCopied(type.getSuperclass()));
  }

  static boolean promisesOrder(Class<?> type) {
    return List.class.isAssignableFrom(type)
        || SortedSet.class.isAssignableFrom(type)
        || SortedMap.class.isAssignableFrom(type)
        || LinkedHashSet.class.isAssignableFrom(type)
        || LinkedHashMap.class.isAssignableFrom(type)
        || type.getName().startsWith("java.util.Sequenced");
  }

  /** Whether order counts in a container whatever its declared type. */
  static boolean isSequence(Object container) {
    return !(container instanceof Set
        || container instanceof Map
        || container instanceof PriorityQueue
        || container instanceof PriorityBlockingQueue
        || container instanceof DelayQueue);
  }

  /** Whether order counts in a nested container. */
  static boolean isOrdered(Object container) {
    return isSequence(container)
        || (promisesOrder(container.getClass())
            && !(container instanceof UnorderedSet || container instanceof UnorderedMap));
  }

  /** Returns the depth of the elements of a container at {@code depth}. */
  static int inside(int depth) {
    if (depth == MAX_DEPTH) {
      throw new IllegalArgumentException(
          "An array, collection or map contains itself, or is nested over "
              + MAX_DEPTH
              + " deep, so it can't be copied or compared; watch it with identity = true");
    }
    return depth + 1;
  }
}
