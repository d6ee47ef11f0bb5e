package dev.framewise.internal.graph;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An ordered set that may be edited while it is walked, without allocating for the walk. A walker
 * takes {@link #members()} once, stops at the first null, and skips those that are closed.
 */
public final class Roster<T extends Roster.Member> {
  /** What a roster holds. Closing one removes it. */
  public static class Member {
    public boolean closed;
  }

  private @Nullable Member[] members = new Member[2];
  private int size;
  private int closed;

  public @Nullable Member[] members() {
    return members;
  }

  public boolean isEmpty() {
    return size == closed;
  }

  public void add(T member) {
    if (size == members.length) {
      members = Arrays.copyOf(members, size * 2);
    }
    members[size++] = member;
  }

  /** Notes that one member has closed. Walkers keep the array that they have. */
  public void memberClosed() {
    if (++closed * 2 <= size) {
      return;
    }
    @Nullable Member[] open = new Member[Math.max(2, size)];
    int count = 0;
    for (Member member : members) {
      if (member != null && !member.closed) {
        open[count++] = member;
      }
    }
    members = open;
    size = count;
    closed = 0;
  }

  @SuppressWarnings("unchecked") // only add() puts members in
  public void addOpenTo(List<T> list) {
    for (Member member : members) {
      if (member != null && !member.closed) {
        list.add((T) member);
      }
    }
  }
}
