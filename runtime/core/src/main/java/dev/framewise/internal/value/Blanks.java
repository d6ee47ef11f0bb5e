package dev.framewise.internal.value;

import java.util.AbstractQueue;
import java.util.AbstractSequentialList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TransferQueue;
import org.jspecify.annotations.Nullable;

/**
 * Makes an empty, modifiable container that can stand in for another: of the nearest JDK class,
 * with the same comparator and capacity.
 */
// A blank takes only the elements of its source, and has the class that the user chose.
@SuppressWarnings({"unchecked", "JdkObsolete", "IdentityHashMapUsage"})
public final class Blanks {
  private Blanks() {}

  /** Returns an empty set that tells elements apart and orders them as {@code source} does. */
  public static <T extends @Nullable Object> Set<T> like(Set<?> source) {
    return (Set<T>) (source instanceof IdentitySet ? new IdentitySet() : set(source, Set.class));
  }

  /** Returns an empty map that tells keys apart and orders them as {@code source} does. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> like(
      Map<?, ?> source) {
    return (Map<K, V>) map(source, Map.class);
  }

  static Collection<@Nullable Object> collection(
      Collection<?> source, Class<?> declared, int size) {
    Collection<?> blank;
    if (source instanceof Set<?> set && !List.class.isAssignableFrom(declared)) {
      blank = set(set, declared);
    } else if (source instanceof Queue<?> queue) {
      blank = queue(queue, size);
    } else if (source instanceof Vector) {
      blank = source instanceof Stack ? new Stack<>() : new Vector<>();
    } else if (source instanceof CopyOnWriteArrayList) {
      blank = new CopyOnWriteArrayList<>();
    } else {
      blank = source instanceof AbstractSequentialList ? new LinkedList<>() : new ArrayList<>(size);
    }
    return (Collection<@Nullable Object>) blank;
  }

  private static Collection<?> set(Set<?> source, Class<?> declared) {
    if (source instanceof SortedSet<?> sorted) {
      Comparator<?> order = sorted.comparator();
      return source instanceof ConcurrentSkipListSet
          ? new ConcurrentSkipListSet<>(order)
          : new TreeSet<>(order);
    } else if (source instanceof EnumSet<?> constants) {
      Set<?> blank = constants.clone();
      blank.clear();
      return blank;
    } else if (source instanceof CopyOnWriteArraySet) {
      return new CopyOnWriteArraySet<>();
    } else if (source instanceof ConcurrentHashMap.KeySetView) {
      return ConcurrentHashMap.newKeySet();
    }
    return hidesOrder(source, declared) ? new Containers.UnorderedSet() : new LinkedHashSet<>();
  }

  private static Collection<?> queue(Queue<?> source, int size) {
    if (source instanceof ArrayDeque) {
      return new ArrayDeque<>(size);
    } else if (source instanceof PriorityQueue<?> heap) {
      return new PriorityQueue<>(heap.comparator());
    } else if (source instanceof BlockingQueue<?> blocking) {
      return blockingQueue(blocking, size);
    } else if (source instanceof ConcurrentLinkedDeque) {
      return new ConcurrentLinkedDeque<>();
    }
    return source instanceof AbstractQueue ? new ConcurrentLinkedQueue<>() : new LinkedList<>();
  }

  private static Collection<?> blockingQueue(BlockingQueue<?> source, int size) {
    long room = (long) size + source.remainingCapacity();
    int capacity = (int) Math.max(1, Math.min(room, Integer.MAX_VALUE));
    if (source instanceof PriorityBlockingQueue<?> heap) {
      return new PriorityBlockingQueue<>(Math.max(1, size), heap.comparator());
    } else if (source instanceof DelayQueue) {
      return new DelayQueue<>();
    } else if (source instanceof SynchronousQueue) {
      return new SynchronousQueue<>();
    } else if (source instanceof TransferQueue) {
      return new LinkedTransferQueue<>();
    } else if (source instanceof ArrayBlockingQueue) {
      return new ArrayBlockingQueue<>(capacity);
    }
    return source instanceof BlockingDeque
        ? new LinkedBlockingDeque<>(capacity)
        : new LinkedBlockingQueue<>(capacity);
  }

  static Map<@Nullable Object, @Nullable Object> map(Map<?, ?> source, Class<?> declared) {
    Map<?, ?> blank;
    if (source instanceof SortedMap<?, ?> sorted) {
      Comparator<?> order = sorted.comparator();
      blank =
          source instanceof ConcurrentNavigableMap
              ? new ConcurrentSkipListMap<>(order)
              : new TreeMap<>(order);
    } else if (source instanceof ConcurrentMap) {
      blank = new ConcurrentHashMap<>();
    } else if (source instanceof EnumMap<?, ?> byConstant) {
      blank = new EnumMap<>(byConstant);
      blank.clear();
    } else if (source.getClass() == Properties.class) {
      // Only a clone has the defaults.
      blank = (Properties) ((Properties) source).clone();
      blank.clear();
    } else if (source instanceof Hashtable) {
      blank = source instanceof Properties ? new Properties() : new Hashtable<>();
    } else if (source instanceof IdentityHashMap) {
      blank = new IdentityHashMap<>();
    } else if (source instanceof WeakHashMap) {
      blank = new WeakHashMap<>();
    } else {
      blank = hidesOrder(source, declared) ? new Containers.UnorderedMap() : new LinkedHashMap<>();
    }
    return (Map<@Nullable Object, @Nullable Object>) blank;
  }

  /** Where no declared type says whether order counts, the class of the copy has to. */
  private static boolean hidesOrder(Object source, Class<?> declared) {
    return declared == Object.class && !Containers.isOrdered(source);
  }
}
