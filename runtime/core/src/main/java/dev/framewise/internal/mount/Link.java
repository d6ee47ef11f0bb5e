package dev.framewise.internal.mount;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A member of a list that is known by its first member, and may be edited while it is walked: one
 * that is removed still leads on to the rest. Nothing is allocated, and no array lies in between.
 */
public abstract class Link<T extends Link<T>> {
  private @Nullable T next;

  /** For the first member, the last. Null unless it is in a list. */
  private @Nullable T previous;

  /** The next member that is still in the list. */
  public final @Nullable T next() {
    T found = next;
    while (found != null && !found.isLinked()) {
      found = link(found).next;
    }
    return found;
  }

  public final boolean isLinked() {
    return previous != null;
  }

  /** The members of a list, for callers that are not on a frame's hot path. */
  public static <T extends Link<T>> Stream<T> stream(@Nullable T first) {
    return Stream.iterate(first, Objects::nonNull, Link::next);
  }

  /** Adds a member at the end, and returns the list. */
  public static <T extends Link<T>> T append(@Nullable T first, T added) {
    link(added).next = null;
    if (first == null) {
      link(added).previous = added;
      return added;
    }
    T last = requireNonNull(link(first).previous);
    link(added).previous = last;
    link(last).next = added;
    link(first).previous = added;
    return first;
  }

  /** Removes a member unless that was done before, and returns the list. */
  public static <T extends Link<T>> @Nullable T remove(@Nullable T first, T removed) {
    T before = link(removed).previous;
    T after = link(removed).next;
    if (first == null || before == null) {
      return first;
    }
    link(after == null ? first : after).previous = before;
    link(removed).previous = null;
    if (removed == first) {
      return after;
    }
    link(before).next = after;
    return first;
  }

  /** A type variable has no private members. */
  private static <T extends Link<T>> Link<T> link(T member) {
    return member;
  }
}
