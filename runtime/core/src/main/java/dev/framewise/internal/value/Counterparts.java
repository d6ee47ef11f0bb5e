package dev.framewise.internal.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Knows which object of the later state each one of the earlier becomes in a diff. An object is
 * edited into just one other, since its edits show wherever it is held.
 */
final class Counterparts {
  /** What a diff does with two objects at one place. */
  enum Verdict {
    /** It looks inside for edits. */
    EDITED,
    /** It replaces one by the other. */
    REPLACED,
    /** Nothing, as there is no edit or the edits are listed elsewhere. */
    SETTLED
  }

  private record Print(long value) {}

  private final Kept before;
  private final Kept after;

  /** By id in the earlier state, the id of its counterpart plus one, or 0. */
  private final int[] partners;

  /** In a second run, the counterpart of each object that the later state lacks. */
  private final IdentityHashMap<Object, Object> successors = new IdentityHashMap<>();

  /** The references that have differed, and that may be to objects of the earlier state. */
  private final List<Object> doubtful = new ArrayList<>();

  private final BitSet sharedBefore;
  private final EqualTrees trees;

  private final NodeFinder idsAfter;

  // Each is made when it is first needed.

  private @Nullable Fingerprints printsBefore;
  private @Nullable Fingerprints printsAfter;
  private @Nullable Set<Long> contentsAfter;
  private @Nullable Comparison across;
  private @Nullable Comparison withinAfter;

  Counterparts(Kept before, Kept after) {
    this.before = before;
    this.after = after;
    this.sharedBefore = before.shared();
    this.trees = new EqualTrees(before, after, sharedBefore);
    this.idsAfter = new NodeFinder(after.table);
    this.partners = new int[before.table.end];
  }

  Verdict meet(Side old, Side fresh, boolean isRoot) {
    int from = old.link();
    int to = fresh.link();
    Node a = before.node(from);
    Node b = after.node(to);
    if (!a.isLike(b) || (a.live != b.live && !Objects.equals(keyOf(old), keyOf(fresh)))) {
      return Verdict.REPLACED;
    }
    int partner = partners[from] - 1;
    if (a instanceof ObjectNode node && node.type.nature == ObjectType.Nature.OPTIONAL) {
      return Verdict.EDITED; // It has no identity, and what it holds decides.
    } else if (a instanceof AtomNode atom && !(a instanceof PrimitivesNode)) {
      return atom.sameAs((AtomNode) b) ? Verdict.SETTLED : Verdict.REPLACED;
    } else if (partner >= 0) {
      boolean sameEdits =
          (partner == to || equalAfter(partner, to))
              && (a.live == b.live || a.canBecome(b) || equal(from, to));
      return sameEdits ? Verdict.SETTLED : Verdict.REPLACED;
    }
    // An object that lives on elsewhere must not be edited into this one.
    if (a.live != b.live && !isRoot) {
      int itself = idAfter(a);
      if (itself >= 0) {
        return equalAfter(itself, to) && equal(from, to) ? Verdict.SETTLED : Verdict.REPLACED;
      } else if (sharedBefore.get(from) && remainsElsewhere(from, to)) {
        return Verdict.REPLACED;
      }
    }
    partners[from] = to + 1;
    return Verdict.EDITED;
  }

  private boolean remainsElsewhere(int from, int to) {
    if (contentsAfter == null) {
      contentsAfter = new HashSet<>();
      for (int id = 0; id < after.table.end; id++) {
        contentsAfter.add(printsAfter().of(id));
      }
    }
    long print = printsBefore().of(from);
    return print != printsAfter().of(to) && contentsAfter.contains(print);
  }

  /** Whether two nodes are plainly equal, so that the diff need not come to them. */
  boolean settleIfEqual(int from, int to) {
    if (!trees.areEqual(from, to)) {
      return false;
    }
    for (int i = 0; i < trees.pairs.size(); i += 2) {
      partners[trees.pairs.get(i)] = trees.pairs.get(i + 1) + 1;
    }
    return true;
  }

  /** Returns the id that a node's object has in the later state, or -1. */
  private int idAfter(Node node) {
    return idsAfter.idOf(node.live, node.place.mode);
  }

  /** Whether a node of the earlier state has the contents of one of the later. */
  boolean equal(int from, int to) {
    across = across != null ? across : new Comparison(before, after);
    return across.same(from, to);
  }

  private boolean equalAfter(int one, int other) {
    withinAfter = withinAfter != null ? withinAfter : new Comparison(after, after);
    return printsAfter().of(one) == printsAfter().of(other) && withinAfter.same(one, other);
  }

  /** Returns what stands for the key of an object in a hash table, or null if it has none. */
  @Nullable Object keyOf(Side object) {
    Side key = object.key();
    if (key.value() == null) {
      return null;
    }
    return key.link() == Node.LEAF ? Leaves.token(key.value(), false) : contentsOf(key);
  }

  /** Returns what stands for the contents of a node. Unequal ones rarely share it. */
  Object contentsOf(Side object) {
    return new Print((object.state() == before ? printsBefore() : printsAfter()).of(object.link()));
  }

  private Fingerprints printsBefore() {
    if (printsBefore == null) {
      printsBefore = new Fingerprints(before, this::number);
    }
    return printsBefore;
  }

  private Fingerprints printsAfter() {
    if (printsAfter == null) {
      printsAfter = new Fingerprints(after, this::number);
    }
    return printsAfter;
  }

  /** A tracked object that is a leaf is a reference or a key, and may be to a counterpart. */
  private long number(@Nullable Object leaf, boolean reference) {
    return mayBeEntered(leaf) ? 0 : Fingerprints.BY_HASH_CODE.of(leaf, reference);
  }

  private static boolean mayBeEntered(@Nullable Object leaf) {
    return leaf != null
        && !Leaves.isPlain(leaf.getClass())
        && ClassFacts.of(leaf.getClass()).tracked != null;
  }

  /** Whether two leaves that differ are references to an object and to its counterpart. */
  boolean correspond(@Nullable Object old, @Nullable Object fresh) {
    return old != null && fresh != null && successorOf(old) == fresh;
  }

  /**
   * Returns the counterpart of what a leaf refers to, as far as that is known, or else the leaf.
   */
  @Nullable Object successorOf(@Nullable Object leaf) {
    if (leaf == null || Leaves.isPlain(leaf.getClass())) {
      return leaf;
    }
    doubtful.add(leaf);
    return successors.getOrDefault(leaf, leaf);
  }

  /** Prepares a second run, and says whether that could find fewer edits. */
  boolean startAgain() {
    for (int id = 0; id < partners.length && !doubtful.isEmpty(); id++) {
      if (partners[id] > 0) {
        Object old = before.node(id).live;
        Object fresh = after.node(partners[id] - 1).live;
        if (old != fresh && idAfter(before.node(id)) < 0) {
          successors.put(old, fresh);
        }
      }
    }
    Arrays.fill(partners, 0);
    return doubtful.stream().anyMatch(successors::containsKey);
  }
}
