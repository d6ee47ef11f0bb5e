package dev.framewise.internal.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the equal elements of two arrays, and finds the most pairs that can stay in place, in O(n
 * log n). Only the part between the common beginning and the common end is described.
 */
public final class Alignment {
  /** In {@link #sources}, an element that has no partner. */
  public static final int NEW = -1;

  /** How many elements a walk may skip to get back in step. */
  private static final int LOOKAHEAD = 16;

  /** The length of the common beginning. The arrays below are indexed from here. */
  public final int start;

  /** For each new element, the index of its partner among the old ones. */
  public final int[] sources;

  /** For each old element, whether it has a partner. */
  public final boolean[] paired;

  /** For each new element, whether it changed places with those that stay; null if none did. */
  public final boolean @Nullable [] moved;

  private final @Nullable Object[] before;
  private final @Nullable Object[] after;

  public Alignment(@Nullable Object[] before, @Nullable Object[] after) {
    this.before = before;
    this.after = after;
    int shorter = Math.min(before.length, after.length);
    int head = 0;
    while (head < shorter && Objects.equals(before[head], after[head])) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && Objects.equals(before[before.length - 1 - tail], after[after.length - 1 - tail])) {
      tail++;
    }
    start = head;
    sources = new int[after.length - head - tail];
    paired = new boolean[before.length - head - tail];
    Arrays.fill(sources, NEW);
    int unpaired = paired.length - pairInStep();
    moved = unpaired > 0 && pairByHash(unpaired) ? outsideLongestRun() : null;
  }

  private boolean equal(int old, int now) {
    return Objects.equals(before[start + old], after[start + now]);
  }

  /** Walks both arrays side by side, so that scattered edits need next to no hashing. */
  private int pairInStep() {
    int pairs = 0;
    int old = 0;
    int now = 0;
    while (old < paired.length && now < sources.length) {
      if (!equal(old, now)) {
        int skip = nearestPair(old, now);
        if (skip < 0) {
          break;
        }
        old += skip / LOOKAHEAD;
        now += skip % LOOKAHEAD;
      }
      paired[old] = true;
      sources[now++] = old++;
      pairs++;
    }
    return pairs;
  }

  /** Returns the two distances to the nearest equal elements as digits of one number, or -1. */
  private int nearestPair(int old, int now) {
    for (int distance = 1; distance < LOOKAHEAD; distance++) {
      for (int x = 0; x <= distance; x++) {
        int y = distance - x;
        if (old + x < paired.length && now + y < sources.length && equal(old + x, now + y)) {
          return x * LOOKAHEAD + y;
        }
      }
    }
    return -1;
  }

  /** Pairs what is left, equal elements in their order, and says whether there was any pair. */
  private boolean pairByHash(int unpaired) {
    Map<@Nullable Object, Twins> waiting = new HashMap<>(unpaired + unpaired / 3 + 1);
    for (int old = paired.length - 1; old >= 0; old--) {
      if (!paired[old]) {
        Twins twins = new Twins(old);
        twins.next = waiting.put(before[start + old], twins);
      }
    }
    boolean any = false;
    for (int now = 0; now < sources.length; now++) {
      Twins twins = sources[now] == NEW ? waiting.remove(after[start + now]) : null;
      if (twins != null) {
        sources[now] = twins.index;
        paired[twins.index] = true;
        any = true;
        if (twins.next != null) {
          waiting.put(after[start + now], twins.next);
        }
      }
    }
    return any;
  }

  /** Patience sorting: marks the pairs outside a longest increasing run of sources. */
  private boolean[] outsideLongestRun() {
    boolean[] outside = new boolean[sources.length];
    // The length of the longest run that ends at each element, and the least end for each length.
    int[] lengths = new int[sources.length];
    int[] ends = new int[sources.length];
    int longest = 0;
    for (int now = 0; now < sources.length; now++) {
      int source = sources[now];
      if (source != NEW) {
        boolean appends = longest == 0 || ends[longest - 1] < source;
        int place = appends ? longest++ : -1 - Arrays.binarySearch(ends, 0, longest, source);
        ends[place] = source;
        lengths[now] = place + 1;
      }
    }
    for (int now = sources.length - 1; now >= 0; now--) {
      if (longest > 0 && lengths[now] == longest) {
        longest--;
      } else {
        outside[now] = sources[now] != NEW;
      }
    }
    return outside;
  }

  /** The places of equal old elements that have no partner yet. */
  private static final class Twins {
    final int index;
    @Nullable Twins next;

    Twins(int index) {
      this.index = index;
    }
  }
}
