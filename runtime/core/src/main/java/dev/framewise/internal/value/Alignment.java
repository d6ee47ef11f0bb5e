package dev.framewise.internal.value;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the equal elements of two arrays, and finds the most pairs that can stay in place, in O(n
 * log n). It works on runs of pairs, so a stretch without edits costs one comparison an element.
 */
public final class Alignment {
  /** Takes the edits; each kind comes by ascending index, the new one where there are two. */
  public interface Edits {
    void removed(int from);

    void inserted(int to);

    /** Takes {@code length} pairs in a row, which together either stay or move. */
    void paired(int from, int to, int length, boolean moved);
  }

  /** How many elements the walk may skip to get back in step. */
  private static final int LOOKAHEAD = 16;

  /** Each run is three numbers: old index, new index, length. Ordered by new index. */
  private int[] runs;

  private int end;

  private Alignment(int capacity) {
    runs = new int[capacity * 3];
  }

  public static void align(@Nullable Object[] before, @Nullable Object[] after, Edits edits) {
    Alignment inStep = walk(before, after);
    Alignment all = inStep.pairTheRest(before, after, edits);
    boolean[] stays = all.end == inStep.end ? null : all.heaviestChain(before.length);
    for (int run = 0; run < all.end; run += 3) {
      boolean moved = stays != null && !stays[run / 3];
      edits.paired(all.runs[run], all.runs[run + 1], all.runs[run + 2], moved);
    }
  }

  private void add(int from, int to, int length) {
    if (end == runs.length) {
      runs = Arrays.copyOf(runs, end * 2);
    }
    runs[end++] = from;
    runs[end++] = to;
    runs[end++] = length;
  }

  /** Walks both arrays side by side. The last run is their common end, even if that is empty. */
  private static Alignment walk(@Nullable Object[] before, @Nullable Object[] after) {
    Alignment walk = new Alignment(16);
    int shorter = Math.min(before.length, after.length);
    int head = common(before, 0, after, 0, shorter);
    int tail = 0;
    while (tail < shorter - head
        && Objects.equals(before[before.length - 1 - tail], after[after.length - 1 - tail])) {
      tail++;
    }
    walk.add(0, 0, head);
    int oldEnd = before.length - tail;
    int newEnd = after.length - tail;
    int from = head;
    int to = head;
    // Tries every way to skip `distance` elements, until the arrays are back in step.
    for (int distance = 1; distance < LOOKAHEAD; distance++) {
      for (int x = 0; x <= distance; x++) {
        int y = distance - x;
        int room = Math.min(oldEnd - from - x, newEnd - to - y);
        int length = common(before, from + x, after, to + y, room);
        if (length > 0) {
          walk.add(from + x, to + y, length);
          from += x + length;
          to += y + length;
          distance = 0;
          break;
        }
      }
    }
    walk.add(oldEnd, newEnd, tail);
    return walk;
  }

  private static int common(@Nullable Object[] a, int i, @Nullable Object[] b, int j, int limit) {
    int length = 0;
    while (length < limit && Objects.equals(a[i + length], b[j + length])) {
      length++;
    }
    return length;
  }

  /** Returns the indexes between the runs, on the old side (0) or the new (1). */
  private int[] gaps(int side, int size) {
    for (int run = 0; run < end; run += 3) {
      size -= runs[run + 2];
    }
    int[] gaps = new int[size];
    for (int run = 3, count = 0; run < end; run += 3) {
      for (int i = runs[run - 3 + side] + runs[run - 1]; i < runs[run + side]; i++) {
        gaps[count++] = i;
      }
    }
    return gaps;
  }

  /** Pairs what the walk left, equal elements in their order, and reports what has no partner. */
  private Alignment pairTheRest(@Nullable Object[] before, @Nullable Object[] after, Edits edits) {
    int[] olds = gaps(0, before.length);
    int[] news = gaps(1, after.length);
    int[] partners = partners(before, olds, after, news);
    boolean[] paired = new boolean[before.length];
    Alignment all = new Alignment(end / 3 + Math.min(olds.length, news.length));
    for (int run = 0, i = 0; run < end; run += 3) {
      for (; i < news.length && news[i] < runs[run + 1]; i++) {
        if (partners[i] < 0) {
          edits.inserted(news[i]);
        } else {
          all.add(partners[i], news[i], 1);
          paired[partners[i]] = true;
        }
      }
      all.add(runs[run], runs[run + 1], runs[run + 2]);
    }
    for (int from : olds) {
      if (!paired[from]) {
        edits.removed(from);
      }
    }
    return all;
  }

  /**
   * Returns an old index, or -1, for each of {@code news}. Each step is a short loop of its own, so
   * that the processor fetches many scattered elements at once.
   */
  private static int[] partners(
      @Nullable Object[] before, int[] olds, @Nullable Object[] after, int[] news) {
    int[] partners = new int[news.length];
    if (olds.length == 0 || news.length == 0) {
      Arrays.fill(partners, -1);
      return partners;
    }
    Index index = new Index(before, olds.length);
    int[] hashes = hashes(before, olds);
    // Equal elements form a ring in ascending order. The index knows the last, which is the way in.
    int[] next = new int[before.length];
    for (int i = olds.length - 1; i >= 0; i--) {
      int from = olds[i];
      int last = index.find(before[from], hashes[i], from);
      next[from] = last == from ? from : next[last];
      next[last] = from;
    }
    hashes = hashes(after, news);
    for (int i = 0; i < news.length; i++) {
      partners[i] = index.find(after[news[i]], hashes[i], -1);
    }
    for (int i = 0; i < news.length; i++) {
      int last = partners[i];
      int first = last < 0 ? -1 : next[last];
      if (first >= 0) {
        next[last] = first == last ? -1 : next[first];
      }
      partners[i] = first;
    }
    return partners;
  }

  private static int[] hashes(@Nullable Object[] elements, int[] indexes) {
    int[] hashes = new int[indexes.length];
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = Objects.hashCode(elements[indexes[i]]);
    }
    return hashes;
  }

  /** Marks the runs with ascending old indexes that have the most elements between them. */
  private boolean[] heaviestChain(int size) {
    // A Fenwick tree of maxima by old index: a chain's weight above its last run plus one.
    long[] best = new long[size + 1];
    int[] previous = new int[end / 3];
    long heaviest = 0;
    for (int run = 0; run < previous.length; run++) {
      int from = runs[run * 3];
      int length = runs[run * 3 + 2];
      if (length > 0) {
        long below = 0;
        for (int i = from; i > 0; i &= i - 1) {
          below = Math.max(below, best[i]);
        }
        previous[run] = (int) below - 1;
        long chain = (((below >> 32) + length) << 32) | (run + 1);
        for (int i = from + 1; i <= size && best[i] < chain; i += i & -i) {
          best[i] = chain;
        }
        heaviest = Math.max(heaviest, chain);
      }
    }
    boolean[] stays = new boolean[previous.length];
    for (int run = (int) heaviest - 1; run >= 0; run = previous[run]) {
      stays[run] = true;
    }
    return stays;
  }
}
