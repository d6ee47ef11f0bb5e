package dev.framewise.internal.value;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A number for each node of a state, which is the same for nodes with equal contents. It pairs the
 * elements of sets and lists without comparing each with each.
 */
final class Fingerprints {
  private static final long ON_A_CYCLE = 0x5DEECE66DL;

  /** Numbers a leaf, or the token of an atom. */
  interface LeafNumbers {
    long of(@Nullable Object leaf, boolean reference);
  }

  static final LeafNumbers BY_HASH_CODE =
      (leaf, reference) -> Leaves.token(leaf, reference).hashCode();

  private final Kept state;
  private final LeafNumbers leaves;
  private final long[] prints;

  /** The nodes that lead to a cycle. Their numbers leave out the others of them, until refined. */
  private final BitSet cyclic = new BitSet();

  Fingerprints(Kept state, LeafNumbers leaves) {
    this.state = state;
    this.leaves = leaves;
    prints = new long[state.table.end];
    Arrays.fill(prints, ON_A_CYCLE);
    cyclic.set(0, prints.length);
    BitSet reached = new BitSet();
    Ints order = state.postOrder();
    for (int i = 0; i < order.size(); i++) {
      int id = order.get(i);
      reached.set(id);
      if (!leadsToCycle(state.node(id).links())) {
        prints[id] = compute(id);
        cyclic.clear(id);
      }
    }
    cyclic.and(reached);
    refine();
  }

  /** Returns numbers that differ for unequal leaves, however poor their hash codes are. */
  static LeafNumbers exact() {
    Map<Object, Integer> numbers = new HashMap<>();
    return (leaf, reference) ->
        numbers.computeIfAbsent(Leaves.token(leaf, reference), token -> numbers.size());
  }

  private boolean leadsToCycle(int @Nullable [] links) {
    for (int i = 0; links != null && i < links.length; i++) {
      if (links[i] != Node.LEAF && cyclic.get(links[i])) {
        return true;
      }
    }
    return false;
  }

  long of(int id) {
    return prints[id];
  }

  boolean isCyclic(int id) {
    return cyclic.get(id);
  }

  IntStream cyclic() {
    return cyclic.stream();
  }

  /** Lets the numbers of the cyclic nodes see one link further. */
  void refine() {
    long[] next = cyclic.stream().mapToLong(this::compute).toArray();
    for (int id = cyclic.nextSetBit(0), i = 0; id >= 0; id = cyclic.nextSetBit(id + 1)) {
      prints[id] = next[i++];
    }
  }

  /** Order in a set or a map is left out, since whether it counts depends on both sides. */
  private long compute(int id) {
    Node node = state.node(id);
    long print = node.form().name().hashCode();
    if (node instanceof AtomNode atom) {
      return mix(
          mix(print, leaves.of(atom.token(), false)), node instanceof CopiedNode ? 0 : kind(node));
    }
    @Nullable Object[] cells = node.cells();
    int[] links = node.links();
    Node.Form form = node.form();
    boolean inOrder = form != Node.Form.SET && form != Node.Form.MAP && form != Node.Form.HEAP;
    for (int i = 0; i < cells.length; i++) {
      long key = form == Node.Form.MAP ? leaves.of(cells[i++], false) : 0;
      int link = Node.linkAt(links, i);
      long cell = link == Node.LEAF ? leaves.of(cells[i], node.isReference(i)) : prints[link];
      print = inOrder ? mix(print, cell) : print + mix(mix(1, key), cell);
    }
    return mix(print, form == Node.Form.OBJECT ? kind(node) : cells.length);
  }

  private static long kind(Node node) {
    return node.live instanceof Map.Entry ? 0 : node.liveClass().getName().hashCode();
  }

  static long mix(long print, long value) {
    long mixed = (print * 0x9E3779B97F4A7C15L + value + 1) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 29);
  }
}
