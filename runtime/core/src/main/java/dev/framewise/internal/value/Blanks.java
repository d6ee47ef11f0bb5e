package dev.framewise.internal.value;

import dev.framewise.internal.declare.TrackedDeclaration;
import java.lang.reflect.Array;
import java.util.AbstractQueue;
import java.util.AbstractSequentialList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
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
  private static final Class<?> LIFO = Collections.asLifoQueue(new ArrayDeque<>()).getClass();

  private Blanks() {}

  /** Returns an empty set that tells elements apart and orders them as {@code source} does. */
  public static <T extends @Nullable Object> Set<T> like(Set<?> source) {
    return (Set<T>) set(source, ContainerTraits.of(source));
  }

  /** Returns an empty map that tells keys apart and orders them as {@code source} does. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> like(
      Map<?, ?> source) {
    return (Map<K, V>) map(source, ContainerTraits.of(source));
  }

  /** Returns a blank that fits the place, or the container itself if there can be none. */
  static Object standIn(Object source, ContainerTraits traits, Place place, int size) {
    Class<?> type = source.getClass();
    if (type.isArray()) {
      return Array.newInstance(type.getComponentType(), size);
    }
    Object blank = ofTheJdk(source, traits, place, size);
    if (type.getName().startsWith("java.util.Collections$Synchronized")) {
      return synchronize(blank);
    }
    boolean isOurs = type.getPackage() == Blanks.class.getPackage();
    if (isOurs || type.isAnonymousClass() || type.getPackageName().startsWith("java.util")) {
      return blank;
    } else if (place.owner == null) {
      return construct(source);
    }
    boolean named = !place.declared.isInstance(blank);
    for (TrackedDeclaration<?> declared : place.scope.containersLike(source)) {
      // Inside a container, any type that the owner names may be that of the elements.
      if (named || place.declared == Object.class) {
        if (declared.blank != null && place.declared.isAssignableFrom(declared.type)) {
          return Objects.requireNonNull(declared.blank.get());
        }
        named = true;
      }
    }
    return named ? source : blank;
  }

  /** Where no type is known, only the container's own class is sure to fit. */
  private static Object construct(Object source) {
    try {
      Object blank = source.getClass().getConstructor().newInstance();
      Containers.contents(blank); // One of an ORM works only with its session.
      return blank;
    } catch (ReflectiveOperationException | RuntimeException none) {
      return source;
    }
  }

  /** A copy may take the place of its original, where other threads rely on the lock. */
  private static Object synchronize(Object blank) {
    if (blank instanceof NavigableMap<?, ?> map) {
      return Collections.synchronizedNavigableMap(map);
    } else if (blank instanceof Map<?, ?> map) {
      return Collections.synchronizedMap(map);
    } else if (blank instanceof NavigableSet<?> set) {
      return Collections.synchronizedNavigableSet(set);
    } else if (blank instanceof Set<?> set) {
      return Collections.synchronizedSet(set);
    }
    return Collections.synchronizedList((List<?>) blank);
  }

  static Object unmodifiable(Object filled) {
    if (filled instanceof Map<?, ?> map) {
      return Collections.unmodifiableMap(map);
    }
    return filled instanceof Set<?> set
        ? Collections.unmodifiableSet(set)
        : Collections.unmodifiableList((List<?>) filled);
  }

  private static Object ofTheJdk(Object source, ContainerTraits traits, Place place, int size) {
    boolean keyed = source instanceof Map || traits.form() == Node.Form.SET;
    if (!keyed) {
      return collection((Collection<?>) source, size);
    }
    Object blank =
        source instanceof Map<?, ?> map ? map(map, traits) : set((Set<?>) source, traits);
    boolean ofModels = place.holdsReferences() && blank instanceof HashSet;
    if (ofModels && place.declared.isAssignableFrom(IdentitySet.class)) {
      return new IdentitySet(traits.ordered());
    }

    return blank;
  }

  private static Collection<?> collection(Collection<?> source, int size) {
    Collection<?> blank;
    if (source instanceof Queue<?> queue) {
      blank = queue(queue, size);
    } else if (source instanceof Vector) {
      blank = source instanceof Stack ? new Stack<>() : new Vector<>();
    } else if (source instanceof CopyOnWriteArrayList) {
      blank = new CopyOnWriteArrayList<>();
    } else {
      blank = source instanceof AbstractSequentialList ? new LinkedList<>() : new ArrayList<>(size);
    }
    return blank;
  }

  private static Collection<?> set(Set<?> source, ContainerTraits traits) {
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
    } else if (traits.byIdentity()) {
      return new IdentitySet(traits.ordered());
    }
    return traits.ordered() ? new LinkedHashSet<>() : new Containers.UnorderedSet();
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
    } else if (source.getClass() == LIFO) {
      return Collections.asLifoQueue(new LinkedList<>());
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

  private static Map<?, ?> map(Map<?, ?> source, ContainerTraits traits) {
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
    } else if (traits.byIdentity()) {
      blank = new IdentityHashMap<>(source.size()); // Growing in its own order is slow.
    } else if (traits.weak()) {
      blank = new WeakHashMap<>();
    } else {
      blank = traits.ordered() ? new LinkedHashMap<>() : new Containers.UnorderedMap();
    }
    return blank;
  }
}
