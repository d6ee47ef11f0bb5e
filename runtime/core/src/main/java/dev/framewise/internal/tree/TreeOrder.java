package dev.framewise.internal.tree;

import dev.framewise.internal.mount.IntList;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.MountTable;
import dev.framewise.internal.mount.PassList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Puts mounts in the order of a depth-first walk. It links only those mounts and their ancestors
 * into a scratch forest, so the cost does not depend on the rest of the graph.
 */
public final class TreeOrder {
  private static final int NONE = -1;
  private static final int ANCESTOR = 1;
  private static final int WANTED = 2;

  private final MountTable mounts;
  private final IntList parentsFirst = new IntList();
  private final IntList childrenFirst = new IntList();

  /** By id. Between sorts no mount has a mark. */
  private int[] marks = {};

  private int[] firstChild = {};
  private int[] nextSibling = {};

  /** Whether the last sort has filled the two lists; else its input was in both orders. */
  private boolean walked;

  public TreeOrder(MountTable mounts) {
    this.mounts = mounts;
  }

  /** A pass's mounts in the one order, after {@link #sort(PassList)}. */
  public IntList parentsFirst(PassList pass) {
    return walked ? parentsFirst : pass.ids;
  }

  public IntList childrenFirst(PassList pass) {
    return walked ? childrenFirst : pass.ids;
  }

  public List<Mount> parentsFirst(List<Mount> unsorted) {
    return sorted(unsorted, parentsFirst);
  }

  List<Mount> childrenFirst(List<Mount> unsorted) {
    return sorted(unsorted, childrenFirst);
  }

  private List<Mount> sorted(List<Mount> unsorted, IntList result) {

    IntList ids = new IntList();
    unsorted.forEach(mount -> ids.add(mount.id()));
    if (areSiblingsInOrder(ids)) {
      return unsorted;
    }
    walk(ids);
    return IntStream.range(0, result.size()).mapToObj(i -> mounts.get(result.get(i))).toList();
  }

  /** Gives up the room that earlier sorts needed. */
  public void shrink() {
    marks = firstChild = nextSibling = new int[0];
    parentsFirst.shrink();
    childrenFirst.shrink();
  }

  /** Allocates nothing once warm. */
  public void sort(PassList pass) {
    walked = pass.needsSorting() && !areSiblingsInOrder(pass.ids);
    if (walked) {
      walk(pass.ids);
    }
  }

  /** Only a shortcut, for what most passes have. */
  private boolean areSiblingsInOrder(IntList ids) {
    for (int i = 1; i < ids.size(); i++) {
      Mount first = mounts.get(ids.get(i - 1));
      Mount second = mounts.get(ids.get(i));
      if (first.parent() != second.parent() || !ObservedFirst.isBefore(first, second)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the first root. */
  private int linkForest(IntList ids) {
    if (marks.length < mounts.nextId()) {
      marks = new int[mounts.nextId() + mounts.nextId() / 4];
      nextSibling = new int[marks.length];
      firstChild = new int[marks.length];
      Arrays.fill(firstChild, NONE);
    }
    int roots = NONE;
    for (int i = ids.size() - 1; i >= 0; i--) {
      for (int id = ids.get(i); id != NONE && marks[id] == 0; ) {
        marks[id] = ANCESTOR;
        int parent = parentOf(id);
        if (parent == NONE) {
          nextSibling[id] = roots;
          roots = id;
        } else {
          nextSibling[id] = firstChild[parent];
          firstChild[parent] = id;
        }
        id = parent;
      }
      marks[ids.get(i)] = WANTED;
    }
    return roots;
  }

  private int parentOf(int id) {
    Mount parent = mounts.get(id).parent();
    return parent == null ? NONE : parent.id();
  }

  private void walk(IntList ids) {
    parentsFirst.clear();
    childrenFirst.clear();
    for (int id = sorted(linkForest(ids)); id != NONE; ) {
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
        id = next == NONE ? parentOf(id) : id;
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
      ordered = ordered && (nextSibling[id] == NONE || isBefore(id, nextSibling[id]));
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
    return merged(sorted(first), sorted(second));
  }

  private int merged(int left, int right) {
    int head = NONE;
    for (int tail = NONE; left != NONE || right != NONE; ) {
      int taken = right == NONE || (left != NONE && isBefore(left, right)) ? left : right;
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

  private boolean isBefore(int first, int second) {
    return ObservedFirst.isBefore(mounts.get(first), mounts.get(second));
  }
}
