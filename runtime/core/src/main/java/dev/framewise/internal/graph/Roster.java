package dev.framewise.internal.graph;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An ordered set that may be edited while it is walked, without allocating for the walk. A walker
 * takes {@link #members()} once, and skips nulls and those that are closed.
 */
public final class Roster<T extends Roster.Member> {
  /** What a roster holds; each is in one roster at most. */
  public static class Member {
    public boolean closed;
    private int index;
  }

  private @Nullable Member[] members = new Member[2];
  private int end;
  private int size;

  public @Nullable Member[] members() {
    return members;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void add(T member) {
    if (end == members.length) {
      members = Arrays.copyOf(members, end * 2);
    }
    put(member);
    size++;
  }

  private void put(Member member) {
    member.index = end;
    members[end++] = member;
  }

  /** Closes a member, if it is open. When the gaps are closed, walkers keep their old array. */
  public void remove(Member member) {
    if (member.closed) {
      return;
    }
    member.closed = true;
    members[member.index] = null;
    if (--size * 2 < end) {
      @Nullable Member[] old = members;
      members = new Member[Math.max(2, size * 2)];
      end = 0;
      for (Member open : old) {
        if (open != null) {
          put(open);
        }
      }
    }
  }

  @SuppressWarnings("unchecked") // only add() puts members in
  public void addOpenTo(List<T> list) {
    for (Member member : members) {
      if (member != null) {
        list.add((T) member);
      }
    }
  }
}
