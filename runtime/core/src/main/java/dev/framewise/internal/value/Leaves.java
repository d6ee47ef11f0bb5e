package dev.framewise.internal.value;

import java.net.URL;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares the values that are not entered, and are kept by reference. */
final class Leaves {
  private Leaves() {}

  /** Stands for an object in a hash table, and equals only another that stands for that object. */
  static final class Identity {
    private final @Nullable Object object;

    Identity(@Nullable Object object) {
      this.object = object;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity identity && identity.object == object;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(object);
    }
  }

  /** Stands for a URL, whose own {@code equals} asks the network and confuses sites. */
  private record Address(String text) {}

  /** Whether it is one of the commonest immutable classes, which need no look-up. */
  static boolean isPlain(Class<?> type) {
    return type == String.class
        || type == Integer.class
        || type == Long.class
        || type == Double.class
        || type == Boolean.class
        || type == Float.class
        || type == Character.class
        || type == Short.class
        || type == Byte.class;
  }

  /** Compares by {@code equals}. */
  static boolean equal(@Nullable Object before, @Nullable Object after) {
    if (before == after || before == null || after == null) {
      return before == after;
    } else if (before instanceof URL || after instanceof URL) {
      return Objects.equals(token(before, false), token(after, false));
    }
    // This way round, because a map's equals reorders its argument if that is in access order.
    return after.equals(before);
  }

  /** Compares two leaves inside a value, where a model is a reference too. */
  static boolean same(@Nullable Object before, @Nullable Object after, boolean references) {
    return before == after || (!references && !isModel(after) && equal(before, after));
  }

  /** Whether nobody could tell the two apart, so that a restore need not write. */
  static boolean identical(@Nullable Object a, @Nullable Object b) {
    return a == b || (a != null && isPlain(a.getClass()) && a.equals(b));
  }

  /** Returns an object whose {@code equals} and {@code hashCode} agree with {@link #same}. */
  static Object token(@Nullable Object leaf, boolean reference) {
    if (leaf == null || reference || isModel(leaf)) {
      return new Identity(leaf);
    }
    return leaf instanceof URL url ? new Address(url.toExternalForm()) : leaf;
  }

  static boolean isModel(@Nullable Object value) {
    return value != null
        && !isPlain(value.getClass())
        && ClassFacts.of(value.getClass()).sort == ClassFacts.Sort.MODEL;
  }
}
