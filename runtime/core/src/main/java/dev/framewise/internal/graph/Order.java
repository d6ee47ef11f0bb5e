package dev.framewise.internal.graph;

import dev.framewise.internal.graph.Edge.Tie;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Puts mounts in the order of a depth-first walk. It links only those mounts and their ancestors
 * into a scratch forest, so the cost does not depend on the rest of the graph.
 */
public final class Order {
  private static final int NONE = -1;
  private static final byte ANCESTOR = 1;
  private static final byte WANTED = 2;

  /** The results of {@link #sort}. */
  public final IntList parentsFirst = new IntList();

  public final IntList childrenFirst = new IntList();

  private final Mounts mounts;
  private byte[] marks = {};

  /** Copied from the mounts in the one walk that loads them, as a second would miss the cache. */
  private int[] parents = {};

  private long[] ranks = {};
  private int[] firstChild = {};
  private int[] nextSibling = {};

  public Order(Mounts mounts) {
    this.mounts = mounts;
  }

  /** Whether the ids need sorting: those of ascending, unrelated mounts are in both orders. */
  public boolean isNeeded(IntList ids) {
    for (int i = 0; i < ids.size; i++) {
      Links links = mounts.get(ids.items[i]).links;
      if ((i > 0 && ids.items[i] < ids.items[i - 1])
          || (links != null && (links.parent != null || links.place != null))) {
        return true;
      }
    }
    return false;
  }

  /** Sorts ids, each once however often it is listed. Allocates nothing once warm. */
  public void sort(IntList ids) {
    if (marks.length < mounts.capacity()) {
      marks = new byte[mounts.capacity()];
      parents = new int[marks.length];
      ranks = new long[marks.length];
      firstChild = new int[marks.length];
      nextSibling = new int[marks.length];
      Arrays.fill(firstChild, NONE);
    }
    parentsFirst.size = 0;
    childrenFirst.size = 0;
    int roots = NONE;
    for (int i = ids.size - 1; i >= 0; i--) {
      for (int id = ids.items[i]; id != NONE && marks[id] == 0; ) {
        marks[id] = ANCESTOR;
        int parent = parentOf(id);
        parents[id] = parent;
        ranks[id] = rank(mounts.get(id));
        if (parent == NONE) {
          nextSibling[id] = roots;
          roots = id;
        } else {
          nextSibling[id] = firstChild[parent];
          firstChild[parent] = id;
        }
        id = parent;
      }
      marks[ids.items[i]] = WANTED;
    }
    walk(sorted(roots));
  }

  /**
   * The mounts, parents first. A pass may be walking this order's lists, so they stay as they are.
   */
  public List<Mount> inWalkOrder(List<Mount> unsorted) {
    Order own = new Order(mounts);
    return own.sorted(unsorted, own.parentsFirst);
  }

  /** The mounts in one of the two orders. */
  List<Mount> sorted(List<Mount> unsorted, IntList result) {
    IntList ids = new IntList(unsorted.size());
    for (Mount mount : unsorted) {
      ids.add(mount.id);
    }
    return sorted(ids, result);
  }

  List<Mount> sorted(IntList ids, IntList result) {
    sort(ids);
    List<Mount> sorted = new ArrayList<>(result.size);
    for (int i = 0; i < result.size; i++) {
      sorted.add(mounts.get(result.items[i]));
    }
    return sorted;
  }

  private int parentOf(int id) {
    Mount parent = mounts.get(id).parent();
    return parent == null ? NONE : parent.id;
  }

  private void walk(int first) {
    for (int id = first; id != NONE; ) {
      if (marks[id] == WANTED) {
        parentsFirst.add(id);
      }
      int next = sorted(firstChild[id]);
      firstChild[id] = NONE;
      while (next == NONE && id != NONE) {
        if (marks[id] == WANTED) {
          childrenFirst.add(id);
        }
        marks[id] = 0;
        next = nextSibling[id];
        id = next == NONE ? parents[id] : id;
      }
      id = next;
    }
  }

  /** Merge-sorts a list of siblings, which as a rule is in order already. */
  private int sorted(int first) {
    int count = 0;
    boolean ordered = true;
    for (int id = first; id != NONE; id = nextSibling[id]) {
      count++;
      ordered = ordered && (nextSibling[id] == NONE || before(id, nextSibling[id]));
    }
    if (ordered) {
      return first;
    }
    int middle = first;
    for (int i = 1; i < count / 2; i++) {
      middle = nextSibling[middle];
    }
    int second = nextSibling[middle];
    nextSibling[middle] = NONE;
    int left = sorted(first);
    int right = sorted(second);
    int head = NONE;
    for (int tail = NONE; left != NONE || right != NONE; ) {
      int taken = right == NONE || (left != NONE && before(left, right)) ? left : right;
      if (taken == left) {
        left = nextSibling[left];
      } else {
        right = nextSibling[right];
      }
      if (tail == NONE) {
        head = taken;
      } else {
        nextSibling[tail] = taken;
      }
      tail = taken;
    }
    return head;
  }

  private boolean before(int first, int second) {
    return ranks[first] != ranks[second]
        ? ranks[first] < ranks[second]
        : before(mounts.get(first), mounts.get(second));
  }

  private static boolean before(Mount first, Mount second) {
    long difference = rank(first) - rank(second);
    if (difference == 0 && first.parent() == null) {
      difference = place(first).label - place(second).label;
    }
    return difference == 0 ? first.serial < second.serial : difference < 0;
  }

  private static long rank(Mount mount) {
    Links links = mount.links;
    if (links != null && links.parent != null) {
      return links.position;
    }
    return links == null || links.place == null ? mount.serial : links.place.list;
  }

  private static Place place(Mount mount) {
    Links links = mount.links();
    if (links.place == null) {
      links.place = new Place(mount.serial);
    }
    return links.place;
  }

  /** Moves a tree that got its first observer before that observer's tree, if it comes later. */
  static void observed(Mount target, Mount holder) {
    Mount root = Tree.rootOf(holder);
    // A tree that leads the holder's list observes the holder: in a cycle the first move stands.
    if (!comesLater(target, root) || rank(root) == target.serial) {
      return;
    }
    move(target, root);
    if (!target.is(Mount.STARTED)) {
      return;
    }
    // What the moved tree observes must stay before it.
    Set<Mount> fixed = new HashSet<>(List.of(root, target));
    ArrayDeque<Mount> moved = new ArrayDeque<>(List.of(target));
    for (Mount tree = moved.poll(); tree != null; tree = moved.poll()) {
      for (Mount member : Tree.subtree(tree)) {
        for (Holding holding : member.links().holdings) {
          for (Edge edge : holding.edges) {
            if (edge != null
                && edge.tie == Tie.OBSERVES
                && comesLater(edge.target, tree)
                && fixed.add(edge.target)) {
              move(edge.target, tree);
              moved.add(edge.target);
            }
          }
        }
      }
    }
  }

  private static boolean comesLater(Mount mount, Mount root) {
    return mount != root && mount.parent() == null && before(root, mount);
  }

  private static void move(Mount tree, Mount before) {
    Links links = tree.links();
    if (links.place != null) {
      links.place.remove();
    }
    links.place = place(before).insertBefore();
  }
}
