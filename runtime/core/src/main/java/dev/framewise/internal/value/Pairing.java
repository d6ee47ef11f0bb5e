package dev.framewise.internal.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Pairs the elements of two containers, in rounds that each take what the earlier ones left. */
final class Pairing {
  /** For each element of one side, the index of its partner, or -1. */
  final int[] ofBefore;

  final int[] ofAfter;
  private int pairs;

  Pairing(int before, int after) {
    ofBefore = new int[before];
    ofAfter = new int[after];
    Arrays.fill(ofBefore, -1);
    Arrays.fill(ofAfter, -1);
  }

  void pair(int before, int after) {
    ofBefore[before] = after;
    ofAfter[after] = before;
    pairs++;
  }

  /** Whether one side has nothing left. */
  boolean isDone() {
    return pairs == Math.min(ofBefore.length, ofAfter.length);
  }

  /** Whether every element is paired with the one at its own index. */
  boolean isInPlace() {
    for (int i = 0; i < ofBefore.length; i++) {
      if (ofBefore[i] != i) {
        return false;
      }
    }
    return ofBefore.length == ofAfter.length;
  }

  /** Pairs the elements at the two ends that pass the test, which spares most of them a token. */
  void pairEnds(Test same) {
    int shorter = Math.min(ofBefore.length, ofAfter.length);
    int head = 0;
    for (; head < shorter && same.test(head, head); head++) {
      pair(head, head);
    }
    for (int i = ofBefore.length - 1, j = ofAfter.length - 1;
        i >= head && j >= head && same.test(i, j);
        i--, j--) {
      pair(i, j);
    }
  }

  /** Says whether two elements belong together. */
  interface Test {
    boolean test(int before, int after);
  }

  /** Pairs elements with equal tokens, in their order. A null token pairs nothing. */
  void pairEqual(IntFunction<@Nullable Object> before, IntFunction<@Nullable Object> after) {
    if (!isDone()) {
      pairBy(new HashMap<>(2 * (ofBefore.length - pairs)), before, after);
    }
  }

  /** As {@link #pairEqual}, for tokens that are the very same. */
  void pairIdentical(IntFunction<@Nullable Object> before, IntFunction<@Nullable Object> after) {
    if (!isDone()) {
      pairBy(new IdentityHashMap<>(ofBefore.length - pairs), before, after);
    }
  }

  /** Elements with one token form a chain, whose start is put into the empty map {@code first}. */
  private void pairBy(
      Map<Object, Integer> first,
      IntFunction<@Nullable Object> before,
      IntFunction<@Nullable Object> after) {
    int[] next = new int[ofBefore.length];

    for (int i = ofBefore.length - 1; i >= 0; i--) {
      Object token = ofBefore[i] < 0 ? before.apply(i) : null;
      Integer later = token == null ? null : first.put(token, i);
      next[i] = later == null ? -1 : later;
    }
    for (int j = 0; j < ofAfter.length && !first.isEmpty(); j++) {
      Object token = ofAfter[j] < 0 ? after.apply(j) : null;
      Integer i = token == null ? null : first.remove(token);
      if (i != null) {
        pair(i, j);
        if (next[i] >= 0) {
          first.put(token, next[i]);
        }
      }
    }
  }

  /** Pairs elements by keys that occur once on each side. A null key pairs nothing. */
  void pairUnique(IntFunction<@Nullable Object> before, IntFunction<@Nullable Object> after) {
    if (isDone()) {
      return;
    }
    // For each key its index on each side: -1 if it is absent, and -2 if it is repeated.
    Map<Object, int[]> places = new HashMap<>(2 * ofBefore.length);
    for (int side = 0; side < 2; side++) {
      for (int i = 0; i < (side == 0 ? ofBefore : ofAfter).length; i++) {
        Object key = (side == 0 ? before : after).apply(i);
        if (key != null) {
          int[] place = places.computeIfAbsent(key, absent -> new int[] {-1, -1});
          place[side] = place[side] == -1 ? i : -2;
        }
      }
    }
    for (int[] place : places.values()) {
      if (place[0] >= 0 && place[1] >= 0 && ofBefore[place[0]] < 0 && ofAfter[place[1]] < 0) {
        pair(place[0], place[1]);
      }
    }
  }
}
