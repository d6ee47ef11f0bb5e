package dev.framewise.internal.value;

import dev.framewise.internal.value.Node.Form;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * How one container behaves. Wrappers and views hide their classes, but hand out the spliterator of
 * what they wrap, which tells.
 *
 * @param ordered whether the order of its elements counts
 * @param arranged whether it has an order that a write can set, even if that does not count
 * @param byIdentity whether it tells elements or keys apart by {@code ==}
 * @param weak whether it lets go of keys that nothing else holds
 * @param immutable whether it is known never to change
 */
record ContainerTraits(
    Form form,
    boolean ordered,
    boolean arranged,
    boolean byIdentity,
    boolean weak,
    boolean immutable) {

  private static final ContainerTraits ARRAY = plain(Form.ARRAY, true, false);
  private static final ContainerTraits SEQUENCE = plain(Form.SEQUENCE, true, false);
  private static final ContainerTraits CONSTANT_LIST = plain(Form.SEQUENCE, true, true);
  private static final ContainerTraits HEAP = plain(Form.HEAP, false, false);
  private static final ContainerTraits HASH_SET = plain(Form.SET, false, false);
  private static final ContainerTraits HASH_MAP = plain(Form.MAP, false, false);

  private static ContainerTraits plain(Form form, boolean ordered, boolean immutable) {
    return new ContainerTraits(form, ordered, ordered, false, false, immutable);
  }

  /** Whether where it puts an element depends on what the element holds. */
  boolean looksAtElements() {
    return (form == Form.SET || form == Form.MAP || form == Form.HEAP) && !byIdentity && !immutable;
  }

  static ContainerTraits of(Object container) {
    Class<?> type = container.getClass();
    if (type == ArrayList.class) {
      return SEQUENCE;
    } else if (type.isArray()) {
      return ARRAY;
    } else if (type == HashSet.class || type == Containers.UnorderedSet.class) {
      return HASH_SET;
    } else if (type == HashMap.class || type == Containers.UnorderedMap.class) {
      return HASH_MAP;
    } else if (container instanceof IdentitySet set) {
      return new ContainerTraits(Form.SET, set.ordered, true, true, false, false);
    } else if (container instanceof Map<?, ?> map) {
      return keyed(Form.MAP, map, map.keySet());
    } else if (container instanceof Set<?> set && !(container instanceof List)) {
      return keyed(Form.SET, set, set);
    } else if (container instanceof PriorityQueue
        || container instanceof PriorityBlockingQueue
        || container instanceof DelayQueue) {
      return HEAP;
    }
    return isImmutable(type) ? CONSTANT_LIST : SEQUENCE;
  }

  private static ContainerTraits keyed(Form form, Object container, Set<?> keys) {
    if (isImmutable(container.getClass())) {
      return plain(form, false, true);
    } else if (container instanceof SortedSet || container instanceof SortedMap) {
      return new ContainerTraits(form, true, false, false, false, false);
    }
    Spliterator<?> inner = keys.spliterator();
    String source = inner.getClass().getName();
    // A copy-on-write set keeps its order, and its spliterator says only that it is immutable.
    boolean ordered =
        (inner.characteristics() & (Spliterator.ORDERED | Spliterator.IMMUTABLE)) != 0
            || isSequenced(container.getClass());
    boolean arranged = ordered && !inner.hasCharacteristics(Spliterator.SORTED);
    return new ContainerTraits(
        form,
        ordered && !(arranged && container instanceof Map<?, ?> map && isInAccessOrder(map)),
        arranged,
        source.startsWith("java.util.IdentityHashMap$"),
        source.startsWith("java.util.WeakHashMap$") && !source.endsWith("EntrySpliterator"),
        false);
  }

  static boolean isReadOnlyView(Class<?> type) {
    return type.getName().startsWith("java.util.Collections$Unmodifiable");
  }

  private static boolean isImmutable(Class<?> type) {
    String name = type.getName();
    return name.startsWith("java.util.ImmutableCollections$")
        || name.startsWith("java.util.Collections$Singleton")
        || (name.startsWith("java.util.Collections$Empty") && !name.contains("Navigable"));
  }

  /** Goes by names, since these interfaces are newer than the oldest Java that we run on. */
  private static boolean isSequenced(@Nullable Class<?> type) {
    return type != null
        && (type.getName().startsWith("java.util.Sequenced")
            || isSequenced(type.getSuperclass())
            || Arrays.stream(type.getInterfaces()).anyMatch(ContainerTraits::isSequenced));
  }

  /**
   * Only a look-up shows this. It is made in a clone if there can be one. Behind a wrapper, looking
   * up all the other keys too brings the map round to the order that it had.
   */
  private static boolean isInAccessOrder(Map<?, ?> map) {
    if (!(map instanceof LinkedHashMap || ClassFacts.isJdk(map.getClass())) || map.size() < 2) {
      return false;
    }
    Map<?, ?> probe = map instanceof LinkedHashMap<?, ?> linked ? (Map<?, ?>) linked.clone() : map;
    synchronized (probe) {
      Object[] keys = probe.keySet().toArray();
      if (keys.length < 2 || !lookUpMoves(probe, keys[0])) {
        return false;
      }
      for (int i = 1; probe == map && i < keys.length; i++) {
        lookUpMoves(probe, keys[i]);
      }
      return true;
    }
  }

  private static boolean lookUpMoves(Map<?, ?> map, Object firstKey) {
    Object unused = map.get(firstKey);
    return map.keySet().iterator().next() != firstKey;
  }
}
