package dev.framewise.internal.graph;

import java.util.ArrayList;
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
    int index;
  }

  private @Nullable T[] members;
  private int end;
  private int size;

  /** Takes an array of nulls, which is not empty. */
  public Roster(@Nullable T[] members) {
    this.members = members;
  }

  public @Nullable T[] members() {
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

  private void put(T member) {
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
      @Nullable T[] old = members;
      members = Arrays.copyOf(Arrays.copyOf(old, 0), Math.max(2, size * 2));
      end = 0;
      for (T open : old) {
        if (open != null) {
          put(open);
        }
      }
    }
  }

  /** A copy, for callers that are not on a frame's hot path. */
  public List<T> open() {
    List<T> open = new ArrayList<>(size);
    for (T member : members) {
      if (member != null) {
        open.add(member);
      }
    }
    return open;
  }
}
