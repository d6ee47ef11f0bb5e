package dev.framewise.internal.value;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Remembers how the containers that have left a document were when a frame saw them go. One that
 * was edited later has found another use, which a restore must not spoil. For the loop only.
 */
public final class Departures {
  /** Only a number is kept, since the elements may lead back to their container. */
  private final WeakIdentityMap<Long> prints = new WeakIdentityMap<>();

  /** Takes two kept forms of a field, of which the frame has just replaced one by the other. */
  public void note(@Nullable Object earlier, @Nullable Object next) {
    Turnover.forEachGone(earlier, next, this::left);
    if (!prints.isEmpty()) {
      Turnover.forEachGone(next, earlier, arrived -> prints.remove(arrived.live));
    }
  }

  private void left(Node node) {
    if (node instanceof PrimitivesNode
        || (node instanceof ContainerNode container && !container.traits.immutable())) {
      prints.put(node.live, printOf(node.live));
    }
  }

  /** Whether a container has left and been edited since. */
  boolean wasEdited(Object container) {
    Long print = prints.get(container);
    return print != null && print != printOf(container);
  }

  /** Forgets the containers of a state that has been put back. */
  void forget(Kept state, Predicate<Object> stayedAway) {
    for (int id = 0; id < state.table.end; id++) {
      Node node = state.table.find(id);
      if (node != null && !(node instanceof ObjectNode) && !stayedAway.test(node.live)) {
        prints.remove(node.live);
      }
    }
  }

  private static long printOf(Object container) {
    if (ClassFacts.of(container.getClass()).sort == ClassFacts.Sort.PRIMITIVES) {
      return Arrays.deepHashCode(new Object[] {container});
    }
    try {
      long print = 0;
      for (Object cell : Containers.contents(container)) {
        boolean plain = cell != null && Leaves.isPlain(cell.getClass());
        print =
            Fingerprints.mix(print, plain ? Objects.hashCode(cell) : System.identityHashCode(cell));
      }
      return print;
    } catch (RuntimeException unreadable) {
      return -1;
    }
  }
}
