package dev.framewise.internal.value;

import java.util.BitSet;

/** The removals, insertions and moves between two sequences, with indexes that apply in order. */
final class Rearrangement implements Alignment.Edits {
  /** Takes the edits. An element is named by its earlier index if it is removed, else its later. */
  interface Steps {
    default void removed(int element, int at) {}

    default void inserted(int element, int at) {}

    void moved(int element, int from, int to);
  }

  private final Pairing pairing;

  /** The later indexes of the elements that move. */
  private final BitSet moving = new BitSet();

  private Rearrangement(int before, int after) {
    pairing = new Pairing(before, after);
  }

  /** Pairs equal tokens, and lets as many as possible stay. */
  static Rearrangement between(Object[] before, Object[] after) {
    Rearrangement edits = new Rearrangement(before.length, after.length);
    Alignment.align(before, after, edits);
    return edits;
  }

  @Override
  public void removed(int from) {}

  @Override
  public void inserted(int to) {}

  @Override
  public void paired(int from, int to, int length, boolean moved) {
    for (int i = 0; i < length; i++) {
      pairing.pair(from + i, to + i);
    }
    moving.set(to, to + length, moved);
  }

  private boolean staysFrom(int index) {
    return pairing.ofBefore[index] >= 0 && !moving.get(pairing.ofBefore[index]);
  }

  private boolean staysAt(int index) {
    return pairing.ofAfter[index] >= 0 && !moving.get(index);
  }

  /** Pairs what would be removed with what would be inserted between the same two that stay. */
  void pairTheRestByPlace() {
    for (int i = 0, j = 0; i < pairing.ofBefore.length && j < pairing.ofAfter.length; ) {
      if (pairing.ofBefore[i] < 0 && pairing.ofAfter[j] < 0) {
        pairing.pair(i++, j++);
      } else if (staysFrom(i) && staysAt(j)) {
        i++;
        j++;
      } else if (!staysFrom(i) && (pairing.ofBefore[i] >= 0 || staysAt(j))) {
        i++;
      } else {
        j++;
      }
    }
  }

  void copyPairsTo(Pairing target) {
    System.arraycopy(pairing.ofBefore, 0, target.ofBefore, 0, target.ofBefore.length);
    System.arraycopy(pairing.ofAfter, 0, target.ofAfter, 0, target.ofAfter.length);
  }

  /**
   * Gives each element a slot for where it is and one for where it goes, in one row. An index is
   * then the number of taken slots before a slot, which a Fenwick tree counts.
   */
  void play(Steps steps) {
    int[] source = new int[pairing.ofBefore.length];
    int[] destination = new int[pairing.ofAfter.length];
    int slots = 0;
    for (int i = 0, j = 0; i < source.length || j < destination.length; ) {
      if (i < source.length && !staysFrom(i)) {
        source[i++] = slots++;
      } else if (!staysAt(j)) {
        destination[j++] = slots++;
      } else {
        source[i++] = slots++;
        j++;
      }
    }
    int[] taken = new int[slots + 1];
    for (int slot : source) {
      count(taken, slot, 1);
    }
    for (int i = 0; i < source.length; i++) {
      if (pairing.ofBefore[i] < 0) {
        steps.removed(i, count(taken, source[i], -1));
      }
    }
    for (int j = 0; j < destination.length; j++) {
      if (pairing.ofAfter[j] < 0) {
        steps.inserted(j, count(taken, destination[j], 1));
      } else if (moving.get(j)) {
        int from = count(taken, source[pairing.ofAfter[j]], -1);
        int to = count(taken, destination[j], 1);
        if (from != to) {
          steps.moved(j, from, to);
        }
      }
    }
  }

  /** Takes or frees a slot, and returns how many before it are taken. */
  private static int count(int[] taken, int slot, int change) {
    for (int i = slot + 1; i < taken.length; i += i & -i) {
      taken[i] += change;
    }
    int before = 0;
    for (int i = slot; i > 0; i &= i - 1) {
      before += taken[i];
    }
    return before;
  }
}
