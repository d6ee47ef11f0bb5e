package dev.framewise.tests.values;

import static java.util.Comparator.reverseOrder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.framewise.Change;
import dev.framewise.Changes;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.State;
import java.lang.reflect.Field;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractQueue;
import java.util.AbstractSequentialList;
import java.util.AbstractSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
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
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TransferQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every collection and map of the JDK, as a declared type and nested in a list. */
@SuppressWarnings({"JdkObsolete", "NonApiType", "unchecked"})
class ContainerTypesTest {
  enum Key {
    A,
    B,
    C
  }

  static class All {
    @State Collection<Key> collection = new ArrayDeque<>();
    @State AbstractCollection<Key> abstractCollection = new HashSet<>();
    @State List<Key> list = Collections.synchronizedList(new LinkedList<>());
    @State AbstractList<Key> abstractList = new Vector<>();
    @State AbstractSequentialList<Key> sequentialList = new LinkedList<>();
    @State ArrayList<Key> arrayList = new ArrayList<>();
    @State LinkedList<Key> linkedList = new LinkedList<>();
    @State Vector<Key> vector = new Vector<>();
    @State Stack<Key> stack = new Stack<>();
    @State CopyOnWriteArrayList<Key> copyOnWriteList = new CopyOnWriteArrayList<>();
    @State Set<Key> set = Collections.newSetFromMap(new LinkedHashMap<>());
    @State AbstractSet<Key> abstractSet = new TreeSet<>(reverseOrder());
    @State HashSet<Key> hashSet = new HashSet<>();
    @State LinkedHashSet<Key> linkedSet = new LinkedHashSet<>();
    @State SortedSet<Key> sortedSet = Collections.synchronizedSortedSet(new TreeSet<>());
    @State NavigableSet<Key> navigableSet = new TreeSet<Key>().descendingSet();
    @State TreeSet<Key> treeSet = new TreeSet<>(reverseOrder());
    @State EnumSet<Key> enumSet = EnumSet.noneOf(Key.class);
    @State ConcurrentSkipListSet<Key> skipSet = new ConcurrentSkipListSet<>(reverseOrder());
    @State CopyOnWriteArraySet<Key> copyOnWriteSet = new CopyOnWriteArraySet<>();
    @State ConcurrentHashMap.KeySetView<Key, Boolean> keySet = ConcurrentHashMap.newKeySet();
    @State Queue<Key> queue = new PriorityQueue<>(reverseOrder());
    @State AbstractQueue<Key> abstractQueue = new ConcurrentLinkedQueue<>();
    @State Deque<Key> deque = new LinkedList<>();
    @State ArrayDeque<Key> arrayDeque = new ArrayDeque<>();
    @State PriorityQueue<Key> heap = new PriorityQueue<>(reverseOrder());
    @State ConcurrentLinkedQueue<Key> concurrentQueue = new ConcurrentLinkedQueue<>();
    @State ConcurrentLinkedDeque<Key> concurrentDeque = new ConcurrentLinkedDeque<>();
    @State BlockingQueue<Key> blockingQueue = new ArrayBlockingQueue<>(5);
    @State BlockingDeque<Key> blockingDeque = new LinkedBlockingDeque<>();
    @State TransferQueue<Key> transferQueue = new LinkedTransferQueue<>();
    @State ArrayBlockingQueue<Key> arrayQueue = new ArrayBlockingQueue<>(3);
    @State LinkedBlockingQueue<Key> linkedQueue = new LinkedBlockingQueue<>(4);
    @State LinkedBlockingDeque<Key> linkedDeque = new LinkedBlockingDeque<>(4);
    @State LinkedTransferQueue<Key> linkedTransfer = new LinkedTransferQueue<>();
    @State PriorityBlockingQueue<Key> blockingHeap = new PriorityBlockingQueue<>(1, reverseOrder());
    @State Map<Key, Key> map = Collections.synchronizedMap(new LinkedHashMap<>());
    @State AbstractMap<Key, Key> abstractMap = new TreeMap<>(reverseOrder());
    @State HashMap<Key, Key> hashMap = new HashMap<>();
    @State LinkedHashMap<Key, Key> linkedMap = new LinkedHashMap<>();
    @State SortedMap<Key, Key> sortedMap = Collections.synchronizedSortedMap(new TreeMap<>());
    @State NavigableMap<Key, Key> navigableMap = new TreeMap<Key, Key>().descendingMap();
    @State TreeMap<Key, Key> treeMap = new TreeMap<>(reverseOrder());
    @State EnumMap<Key, Key> enumMap = new EnumMap<>(Key.class);
    @State IdentityHashMap<Key, Key> identityMap = new IdentityHashMap<>();
    @State WeakHashMap<Key, Key> weakMap = new WeakHashMap<>();
    @State Hashtable<Key, Key> hashtable = new Hashtable<>();
    @State Properties properties = new Properties();
    @State Properties ownProperties = new Properties() {};
    @State ConcurrentMap<Key, Key> concurrentMap = new ConcurrentSkipListMap<>();
    @State ConcurrentHashMap<Key, Key> concurrentHashMap = new ConcurrentHashMap<>();
    @State ConcurrentSkipListMap<Key, Key> skipMap = new ConcurrentSkipListMap<>(reverseOrder());

    @State
    ConcurrentNavigableMap<Key, Key> skipView =
        new ConcurrentSkipListMap<Key, Key>().descendingMap();

    final List<Change<?>> changes = new ArrayList<>();

    @OnChange
    void changed(Changes all) {
      all.forEach(changes::add);
    }
  }

  static class Odd {
    @Published final List<Object> nested = new ArrayList<>();
    @State DelayQueue<ScheduledFuture<?>> delays = new DelayQueue<>();
    @State SynchronousQueue<String> handOff = new SynchronousQueue<>();

    final List<Change<?>> changes = new ArrayList<>();

    @OnChange
    void changed(Changes all) {
      all.forEach(changes::add);
    }
  }

  @TestFactory
  Stream<DynamicTest> anEditInPlaceGivesCopiesOfTheDeclaredType() {
    return Arrays.stream(All.class.getDeclaredFields())
        .filter(field -> field.isAnnotationPresent(State.class))
        .map(field -> dynamicTest(field.getName(), () -> check(field)));
  }

  private static void check(Field field) throws ReflectiveOperationException {
    ManualLoop loop = FrameLoop.manual();
    All all = new All();
    Odd odd = new Odd();
    Object live = field.get(all);
    add(live, Key.C);
    odd.nested.add(live);
    ContainerTypesTest_AllObserver.of(loop, all);
    List<Object> streamed = new ArrayList<>();
    ContainerTypesTest_OddObserver.of(loop, odd).nestedEvents().listen(streamed::addAll);
    loop.tick();

    add(live, Key.A);
    add(live, Key.B);
    loop.tick();
    loop.tick();

    assertThat(all.changes).extracting(Change::path).containsExactly(field.getName());
    assertThat(odd.changes).hasSize(1);
    assertThat(keys(all.changes.get(0).before())).containsExactly(Key.C);
    Object after = all.changes.get(0).after();
    for (Object copy :
        List.of(after, ((List<?>) odd.changes.get(0).after()).get(0), streamed.get(1))) {
      assertThat(copy).isInstanceOf(field.getType()).isNotSameAs(live);
      assertThat(keys(copy)).containsExactlyInAnyOrder(Key.values());
      assertThat(traits(copy)).isEqualTo(traits(live));
    }
  }

  private static void add(Object container, Key key) {
    if (container instanceof Map) {
      ((Map<Key, Key>) container).put(key, key);
    } else {
      ((Collection<Key>) container).add(key);
    }
  }

  private static List<Key> keys(Object container) {
    return List.copyOf(
        (Collection<Key>) (container instanceof Map<?, ?> map ? map.keySet() : container));
  }

  /** The comparator, capacity and order, where the class has them. */
  private static List<Object> traits(Object container) {
    boolean scattered =
        container instanceof Hashtable
            || container instanceof IdentityHashMap
            || container instanceof WeakHashMap
            || container instanceof ConcurrentHashMap
            || container instanceof ConcurrentHashMap.KeySetView;
    return Arrays.asList(
        container instanceof SortedSet<?> set ? set.comparator() : null,
        container instanceof SortedMap<?, ?> map ? map.comparator() : null,
        container instanceof PriorityQueue<?> heap ? heap.comparator() : null,
        container instanceof PriorityBlockingQueue<?> heap ? heap.comparator() : null,
        container instanceof BlockingQueue<?> queue ? queue.remainingCapacity() : null,
        scattered ? null : keys(container));
  }

  @Test
  void delayAndHandOffQueuesAreCopiedToo() {
    ManualLoop loop = FrameLoop.manual();
    Odd odd = new Odd();
    ContainerTypesTest_OddObserver.of(loop, odd);
    loop.tick();
    ScheduledExecutorService timers = Executors.newSingleThreadScheduledExecutor();

    odd.delays.add(timers.schedule(() -> "never", 1, TimeUnit.DAYS));
    timers.shutdownNow();
    odd.handOff = null;
    loop.tick();

    assertThat(odd.changes).hasSize(2);
    assertThat(odd.changes.get(0).after()).isInstanceOf(DelayQueue.class).isNotSameAs(odd.delays);
    assertThat(odd.changes.get(1).before()).isInstanceOf(SynchronousQueue.class);
  }
}
