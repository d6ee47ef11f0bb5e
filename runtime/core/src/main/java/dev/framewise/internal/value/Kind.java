package dev.framewise.internal.value;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the values of one declared type are compared and kept. Immutable. */
public final class Kind {
  /** Compares by {@code ==}, and never copies. */
  public static final Kind IDENTITY = new Kind(null, false);

  /** Goes by each value's class at run time, as all kinds do for what is inside a container. */
  public static final Kind DYNAMIC = new Kind(null, false);

  private static final Kind PLAIN = new Kind(null, false);

  /** Null unless the declared type is an array, a collection or a map. */
  private final @Nullable Class<?> container;

  private final boolean models;

  /** Whether the declared type promises an order, which then counts even in a set or a map. */
  private final boolean ordered;

  private Kind(@Nullable Class<?> container, boolean models) {
    this.container = container;
    this.models = models;
    this.ordered = container != null && Containers.promisesOrder(container);
  }

  /** Returns the kind for the erasure of a declared type. */
  public static Kind of(Class<?> declared) {
    return isCopied(declared) ? new Kind(declared, false) : PLAIN;
  }

  /** Returns the kind for a collection or map whose elements or values compare by identity. */
  public static Kind ofModels(Class<?> declared) {
    return new Kind(declared, true);
  }

  /** Whether {@code type} is an array, or one of the JDK's own collections and maps. */
  static boolean isCopied(Class<?> type) {
    if (type.isArray()) {
      return true;
    }
    if (!Collection.class.isAssignableFrom(type) && !Map.class.isAssignableFrom(type)) {
      return false;
    }
    String home = type.getPackageName();
    return home.equals("java.util") || home.equals("java.util.concurrent");
  }

  /**
   * Compares a result of {@link #copy} with a user's value or another copy, and alters neither.
   * Throws what an {@code equals} method throws.
   */
  public boolean same(@Nullable Object kept, @Nullable Object live) {
    if (kept == live) {
      return true;
    }
    if (kept == null || live == null || this == IDENTITY) {
      return false;
    }
    if (container != null) {
      boolean inOrder = ordered || Containers.isSequence(kept) || Containers.isSequence(live);
      return Contents.same(kept, live, inOrder, models, 0);
    }
    // This way round, because a map's equals reorders its argument if that is in access order.
    return this == PLAIN ? live.equals(kept) : Contents.sameElement(kept, live, false, 0);
  }

  /**
   * Returns a fresh, modifiable, deep copy of a container, and any other value as it is.
   *
   * @throws IllegalArgumentException if a container contains itself
   */
  public @Nullable Object copy(@Nullable Object value) {
    if (value == null) {
      return null;
    }
    if (container != null) {
      return Copies.copy(value, container, models, 0);
    }
    return this == DYNAMIC ? Copies.copyElement(value, false, 0) : value;
  }

  /** Whether the declared type is an array, a collection or a map. */
  public boolean isContainer() {
    return container != null;
  }

  /** Makes the container of a final field hold fresh copies of the contents of {@code kept}. */
  public void refill(Object target, Object kept) {
    if (!same(kept, target)) {
      Copies.refill(target, kept);
    }
  }

  /** Returns a hash code that agrees with {@link #same}. */
  public int hash(@Nullable Object kept) {
    if (kept == null || this == IDENTITY) {
      return System.identityHashCode(kept);
    }
    return this == PLAIN ? kept.hashCode() : Contents.hash(kept, models, 0);
  }
}
