package dev.framewise.internal.value;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The costly checks of {@code verify(true)} on values. One serves a loop. */
public final class ValueAudit {
  /** The tracked objects in the copies that users' code was given. */
  private final WeakIdentityMap<Boolean> copies = new WeakIdentityMap<>();

  /** The last hash code of each leaf that might change. */
  private final WeakIdentityMap<Integer> hashCodes = new WeakIdentityMap<>();

  /** Notes a copy of a kept form that is handed to a handler or a listener. */
  public void handedOut(@Nullable Object kept, @Nullable Object copy) {
    if (!(kept instanceof Kept state) || copy == null || !state.holdsTracked()) {
      return;
    }
    try {
      NodeFinder originals = new NodeFinder(state.table);
      for (Node node : Kept.of(copy, state.place(), copy).nodes().toList()) {
        if (node instanceof ObjectNode object
            && !object.type.canBeReplaced()
            && originals.idOf(node.live, node.place.mode) < 0) {
          copies.put(node.live, true);
        }
      }
    } catch (Throwable unreadable) {
      // What can't be read can't be put into state unnoticed either.
    }
  }

  /** Returns what is wrong with the kept form of a field after a frame, each mistake once. */
  public List<IllegalStateException> check(ValuePolicy policy, @Nullable Object kept) {
    Set<String> problems = new LinkedHashSet<>();
    if (!(kept instanceof Kept state)) {
      checkLeaf(kept, policy.place, problems);
    } else {
      for (Node node : state.nodes().toList()) {
        if (copies.remove(node.live) != null) {
          problems.add(
              policy.place.label()
                  + " holds a "
                  + Place.nameOf(node.live.getClass())
                  + " that is a copy from a change's 'before' or 'after', and not the live object."
                  + " Find the live one by its key, or make your own with DeepDiff.copy");
        }
        checkLeaves(node, problems);
      }
    }
    return problems.stream().map(IllegalStateException::new).toList();
  }

  private void checkLeaves(Node node, Set<String> problems) {
    @Nullable Object[] cells = node instanceof AtomNode ? Cells.Run.NONE.values : node.cells();
    int[] links = node.links();
    for (int i = 0; i < cells.length; i++) {
      if (Node.linkAt(links, i) == Node.LEAF && !node.isReference(i)) {
        Place place =
            node instanceof ObjectNode object ? object.type.properties[i].place() : node.place;
        checkLeaf(cells[i], place, problems);
      }
    }
  }

  private void checkLeaf(@Nullable Object leaf, Place place, Set<String> problems) {
    if (leaf == null || place.mode != Place.Mode.DEEP || Place.isFlat(leaf.getClass())) {
      return;
    }
    int hash = Leaves.token(leaf, false).hashCode();
    Integer last = hashCodes.get(leaf);
    if (last == null || last != hash) {
      hashCodes.put(leaf, hash);
    }
    if (last != null && last != hash) {
      problems.add(
          place.label()
              + " holds a "
              + leaf.getClass().getName()
              + " whose hashCode has changed in place, so an edit of it was missed."
              + " Mark that class @Tracked or name it in a @TrackedType, or say identity or copy");
    }
  }
}
