package dev.framewise.internal.value;

import java.util.BitSet;

/**
 * A shortcut for diffs. It recognises two small trees with equal leaves in the same order, which
 * most rows of two long lists are, and allocates next to nothing for that.
 */
final class EqualTrees {
  /** It recurses this deep, and leaves the rest to the diff's own walk. */
  private static final int DEPTH = 4;

  /** A longer container is left to that walk too, which would go through it again at a miss. */
  private static final int WIDTH = 64;

  private final Kept before;
  private final Kept after;
  private final BitSet shared;

  /** The pairs of ids in the trees that were last found equal. */
  final Ints pairs = new Ints();

  /** Takes the nodes of {@code before} that several cells link to. No tree has one. */
  EqualTrees(Kept before, Kept after, BitSet shared) {
    this.before = before;
    this.after = after;
    this.shared = shared;
  }

  /** If it says no, the two may still be equal. */
  boolean areEqual(int idBefore, int idAfter) {
    pairs.clear();
    return nodes(idBefore, idAfter, DEPTH);
  }

  private boolean nodes(int idBefore, int idAfter, int depth) {
    Node a = before.node(idBefore);
    Node b = after.node(idAfter);
    if (depth == 0 || a.size() > WIDTH || shared.get(idBefore) || !(a == b || a.hasLeavesOf(b))) {
      return false;
    }
    pairs.add(idBefore);
    pairs.add(idAfter);
    int[] linksA = a.links();
    int[] linksB = b.links();
    for (int i = 0; linksA != null && i < linksA.length; i++) {
      if (linksA[i] != Node.LEAF && !nodes(linksA[i], Node.linkAt(linksB, i), depth - 1)) {
        return false;
      }
    }
    return true;
  }
}
