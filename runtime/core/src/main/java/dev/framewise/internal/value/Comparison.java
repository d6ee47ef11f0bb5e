package dev.framewise.internal.value;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compares two states by their contents. It takes each pair of nodes to be equal from the moment it
 * meets them, and looks for a leaf that says otherwise, so cycles end and sharing costs nothing.
 */
final class Comparison {
  private record Print(long value, Leaves.@Nullable Identity object) {}

  private final Kept before;
  private final Kept after;

  /** The pairs of ids to compare. */
  private final Ints pending = new Ints();

  /** The nodes that are taken to be equal, as trees: each has its parent plus one, or else 0. */
  private int[] parents = {};

  private final Ints joined = new Ints();
  private @Nullable Fingerprints printsBefore;
  private @Nullable Fingerprints printsAfter;

  /** Whether elements were paired that fingerprints did not tell from others. */
  private boolean guessed;

  private boolean refined;

  /** Whether an object is taken to equal its old self, because it is compared on its own. */
  private boolean trustsObjects;

  private long steps;

  Comparison(Kept before, Kept after) {
    this.before = before;
    this.after = after;
  }

  static boolean same(Kept before, Kept after) {
    if (before == after) {
      return true;
    }
    Comparison comparison = new Comparison(before, after);
    Boolean byEdits = comparison.compareEditedObjects();
    return byEdits != null ? byEdits : comparison.same(before.root, after.root);
  }

  /**
   * A shortcut for two states of one value, which spares the walk to the objects that were edited.
   * If each of those equals its old self, so does the whole. If one alone was edited and it
   * differs, so does the whole. Several that differ can cancel out only by changing places in a
   * set.
   *
   * @return null if only the whole walk can tell
   */
  private @Nullable Boolean compareEditedObjects() {
    if (before.root != after.root || !isOneObject(before.root, after.root)) {
      return null;
    }
    int equal = 0;
    int different = 0;
    trustsObjects = true;
    for (int id = before.table.nextDifference(after.table, 0);
        id >= 0 && (equal == 0 || different == 0);
        id = before.table.nextDifference(after.table, id + 1)) {
      // An object can cancel an edit out only by linking to others than it did.
      if (isOneObject(id, id) && (different < 2 || before.node(id).hasLinks())) {
        long start = steps;
        boolean same = walk(id, id);
        equal += same && steps > start + 1 ? 1 : 0;
        different += same ? 0 : 1;
      }
      if (guessed || steps > 2L * before.table.end) {
        equal = different = 1;
      }
    }
    trustsObjects = false;
    forgetJoins();
    if (different == 0) {
      return true;
    }
    return (equal == 0 && (different == 1 || !before.hasObjectsInNoOrder())) ? false : null;
  }

  private boolean isOneObject(int idBefore, int idAfter) {
    Node old = idBefore == idAfter ? before.table.find(idBefore) : null;
    Node fresh = old == null ? null : after.table.find(idAfter);
    return old != null && fresh != null && old.live == fresh.live;
  }

  /** Compares what two nodes reach. */
  boolean same(int idBefore, int idAfter) {
    guessed = false;
    if (walk(idBefore, idAfter)) {
      return true;
    }
    return guessed && !refined && refine(idBefore, idAfter) && walk(idBefore, idAfter);
  }

  private boolean walk(int idBefore, int idAfter) {
    pending.clear();
    boolean same = step(before.node(idBefore), after.node(idAfter));
    while (same && pending.size() > 0) {
      int right = pending.pop();
      int left = pending.pop();
      same = !join(left, right) || step(before.node(left), after.node(right));
    }
    if (!same) {
      forgetJoins();
    }
    return same;
  }

  /** Shortened paths may lead through what a failed walk took for granted, so all must go. */
  private void forgetJoins() {
    while (joined.size() > 0) {
      parents[joined.pop()] = 0;
    }
  }

  /** Takes two nodes to be equal, and says whether that is news. */
  private boolean join(int idBefore, int idAfter) {
    if (parents.length == 0) {
      parents = new int[before.table.end + after.table.end];
    }
    int left = rootOf(idBefore);
    int right = rootOf(before.table.end + idAfter);
    if (left != right) {
      parents[left] = right + 1;
      joined.add(left);
    }
    return left != right;
  }

  private int rootOf(int node) {
    while (parents[node] != 0) {
      int parent = parents[node] - 1;
      if (parents[parent] != 0) {
        parents[node] = parents[parent];
      }
      node = parents[node] - 1;
    }
    return node;
  }

  /** Compares the leaves of two nodes. It lists their links as pending. */
  private boolean step(Node a, Node b) {
    steps++;
    if (a != b && a instanceof ContainerNode x && b instanceof ContainerNode y) {
      return x.isLike(y) && x.size() == y.size() && containers(x, y);
    } else if (a != b && !a.hasLeavesOf(b)) {
      return false;
    }
    int[] links = a.links();
    int[] others = a == b ? links : b.links();
    for (int i = 0; links != null && i < links.length; i++) {
      if (links[i] != Node.LEAF) {
        compareLater(links[i], Node.linkAt(others, i));
      }
    }
    return true;
  }

  private boolean cell(
      @Nullable Object a, int linkA, @Nullable Object b, int linkB, boolean references) {
    if (linkA == Node.LEAF || linkB == Node.LEAF) {
      return linkA == linkB && Leaves.same(a, b, references);
    }
    compareLater(linkA, linkB);
    return true;
  }

  private void compareLater(int idBefore, int idAfter) {
    if (!trustsObjects || !isOneObject(idBefore, idAfter)) {
      pending.add(idBefore);
      pending.add(idAfter);
    }
  }

  private boolean containers(ContainerNode x, ContainerNode y) {
    int from = 0;
    int to = x.size();
    if (trustsObjects || !x.hasLinks()) {
      from = x.cells.sharedHead(y.cells) / x.stride() * x.stride();
      to = Math.max(from, to - x.cells.sharedTail(y.cells) / x.stride() * x.stride());
    }
    if (x.isOrdered() || y.isOrdered() || to - from == x.stride()) {
      int first = x.hasLinks() || y.hasLinks() ? from : x.cells.mismatch(y.cells, from, to);
      for (int i = first; i < to; i++) {
        boolean references = x.isReference(i) || y.isReference(i);
        if (!cell(x.cell(i), x.cells.link(i), y.cell(i), y.cells.link(i), references)) {
          return false;
        }
      }
      return true;
    }
    return inAnyOrder(new Elements(x, from, to), new Elements(y, from, to));
  }

  private boolean inAnyOrder(Elements a, Elements b) {
    int[] partners = pair(a, b, a.node.form() == Node.Form.MAP);
    for (int i = 0; i < a.size(); i++) {
      int j = partners[i];
      if (j < 0 || !cell(a.value(i), a.link(i), b.value(j), b.link(j), a.valuesAreReferences())) {
        return false;
      }
    }
    return true;
  }

  /** Returns the partner of each element of {@code a}, or -1. */
  private int[] pair(Elements a, Elements b, boolean isMap) {
    Pairing pairing = new Pairing(a.size(), b.size());
    boolean references = a.keysAreReferences() || b.keysAreReferences();
    pairing.pairEnds(
        (i, j) -> a.key(i) == b.key(j) && (isMap || trustsObjects || a.link(i) == Node.LEAF));
    pairing.pairEqual(
        i -> isMap || a.link(i) == Node.LEAF ? Leaves.token(a.key(i), references) : null,
        j -> isMap || b.link(j) == Node.LEAF ? Leaves.token(b.key(j), references) : null);
    if (trustsObjects && !isMap) {
      pairing.pairIdentical(a::key, b::key);
    }
    if (!isMap && !pairing.isDone() && a.node.hasLinks() && b.node.hasLinks()) {
      if (printsBefore == null || printsAfter == null) {
        Fingerprints.LeafNumbers numbers = Fingerprints.exact();
        printsBefore = new Fingerprints(before, numbers);
        printsAfter = new Fingerprints(after, numbers);
      }
      Fingerprints left = printsBefore;
      Fingerprints right = printsAfter;
      pairing.pairEqual(i -> print(left, a, i, true), j -> print(right, b, j, true));
      pairing.pairEqual(i -> print(left, a, i, false), j -> print(right, b, j, false));
      guessed |= hasCyclicTwins(left, a);
    }
    return pairing.ofBefore;
  }

  private static @Nullable Print print(
      Fingerprints prints, Elements elements, int index, boolean withIdentity) {
    int link = elements.link(index);
    return link == Node.LEAF
        ? null
        : new Print(
            prints.of(link), withIdentity ? new Leaves.Identity(elements.value(index)) : null);
  }

  private static boolean hasCyclicTwins(Fingerprints prints, Elements elements) {
    Set<Long> seen = new HashSet<>();
    return IntStream.range(0, elements.size())
        .map(elements::link)
        .anyMatch(link -> link != Node.LEAF && prints.isCyclic(link) && !seen.add(prints.of(link)));
  }

  /** Refines the fingerprints until they tell no more nodes apart, or else these two. */
  private boolean refine(int idBefore, int idAfter) {
    Fingerprints left = Objects.requireNonNull(printsBefore);
    Fingerprints right = Objects.requireNonNull(printsAfter);
    for (int known = 0; left.of(idBefore) == right.of(idAfter); ) {
      Set<Long> distinct = new HashSet<>();
      left.cyclic().forEach(id -> distinct.add(left.of(id)));
      right.cyclic().forEach(id -> distinct.add(right.of(id)));
      if (distinct.size() <= known) {
        refined = true;
        return true;
      }
      known = distinct.size();
      left.refine();
      right.refine();
    }
    return false;
  }
}
