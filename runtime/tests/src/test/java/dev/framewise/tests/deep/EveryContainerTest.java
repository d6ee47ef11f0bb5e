package dev.framewise.tests.deep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.framewise.DeepDiff;
import dev.framewise.Snapshot;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each container of the JDK, with its views and wrappers, is compared, copied and restored. */
@SuppressWarnings({"JdkObsolete", "unchecked", "IdentityHashMapUsage"})
class EveryContainerTest extends WithHolder {
  private static final List<String> WORDS = List.of("m", "z", "a", "q");

  private static Stream<Supplier<Collection<String>>> sequences() {
    return Stream.of(
        ArrayList::new,
        LinkedList::new,
        Vector::new,
        java.util.Stack::new,
        CopyOnWriteArrayList::new,
        ArrayDeque::new,
        ConcurrentLinkedQueue::new,
        ConcurrentLinkedDeque::new,
        () -> new ArrayBlockingQueue<>(5),
        LinkedBlockingQueue::new,
        LinkedBlockingDeque::new,
        LinkedTransferQueue::new,
        () -> Collections.asLifoQueue(new ArrayDeque<>()),
        () -> Collections.checkedQueue(Collections.asLifoQueue(new ArrayDeque<>()), String.class),
        () -> Collections.synchronizedList(new ArrayList<>()),
        () -> Collections.synchronizedCollection(new ArrayList<>()),
        () -> Collections.checkedList(new LinkedList<>(), String.class),
        () -> new ArrayList<>(WORDS).subList(2, 2),
        LinkedHashSet::new,
        CopyOnWriteArraySet::new,
        () -> Collections.synchronizedSet(new LinkedHashSet<>()),
        () -> Collections.synchronizedSet(new CopyOnWriteArraySet<>()),
        () -> Collections.newSetFromMap(new LinkedHashMap<>()));
  }

  private static Stream<Supplier<Collection<String>>> otherCollections() {
    return Stream.of(
        HashSet::new,
        TreeSet::new,
        () -> new TreeSet<String>().descendingSet(),
        () -> new TreeSet<String>().tailSet("a"),
        ConcurrentSkipListSet::new,
        ConcurrentHashMap::newKeySet,
        () -> Collections.synchronizedSet(new HashSet<>()),
        () -> Collections.synchronizedSet(new TreeSet<>()),
        () -> Collections.synchronizedNavigableSet(new TreeSet<>()),
        () -> Collections.newSetFromMap(new IdentityHashMap<>()),
        () -> Collections.newSetFromMap(new WeakHashMap<>()),
        PriorityQueue::new,
        PriorityBlockingQueue::new);
  }

  private static Stream<Supplier<Map<String, String>>> mapsInOrder() {
    return Stream.of(
        LinkedHashMap::new,
        () -> Collections.synchronizedMap(new LinkedHashMap<>()),
        () -> Collections.checkedMap(new LinkedHashMap<>(), String.class, String.class));
  }

  private static Stream<Supplier<Map<String, String>>> otherMaps() {
    return Stream.of(
        HashMap::new,
        TreeMap::new,
        () -> new TreeMap<String, String>().descendingMap(),
        () -> new TreeMap<String, String>().tailMap("a"),
        Hashtable::new,
        () -> (Map<String, String>) (Map<?, ?>) new Properties(),
        IdentityHashMap::new,
        WeakHashMap::new,
        ConcurrentHashMap::new,
        ConcurrentSkipListMap::new,
        () -> Collections.synchronizedMap(new HashMap<>()),
        () -> Collections.synchronizedSortedMap(new TreeMap<>()),
        () -> new LinkedHashMap<>(4, 1, true),
        () -> Collections.synchronizedMap(new LinkedHashMap<>(4, 1, true)));
  }

  private static void add(Object container, String word) {
    if (container instanceof Map) {
      ((Map<String, String>) container).put(word, word);
    } else {
      ((Collection<String>) container).add(word);
    }
  }

  private static Collection<String> words(Object container) {
    return (Collection<String>) (container instanceof Map<?, ?> map ? map.keySet() : container);
  }

  private Stream<DynamicTest> each(Stream<? extends Supplier<?>> kinds, Consumer<Object> check) {
    return kinds
        .map(kind -> (Object) kind.get())
        .map(
            container ->
                dynamicTest(
                    container.getClass().getName(),
                    () -> {
                      WORDS.forEach(word -> add(container, word));
                      check.accept(container);
                    }));
  }

  @TestFactory
  Stream<DynamicTest> anEditIsSeenAndTakenBackAndTheCheckAltersNothing() {
    return each(
        Stream.of(sequences(), otherCollections(), mapsInOrder(), otherMaps()).flatMap(all -> all),
        container -> {
          String start = container.toString();
          hold(container);
          Snapshot<Holder> snapshot = observer.snapshot();
          assertThat(changes(() -> {})).isFalse();
          assertThat(container).hasToString(start);

          assertThat(changes(() -> words(container).remove("z"))).isTrue();
          assertThat(words(holder.befores.get(0))).containsExactlyInAnyOrderElementsOf(WORDS);
          assertThat(DeepDiff.between(holder.afters.get(0), container)).isEmpty();
          assertThat(changes(() -> add(container, "b"))).isTrue();

          observer.restore(snapshot);
          assertThat(holder.value).isSameAs(container);
          assertThat(observer.snapshot()).isEqualTo(snapshot);
          if (!(container instanceof PriorityQueue || container instanceof PriorityBlockingQueue)
              && words(container).spliterator().hasCharacteristics(Spliterator.ORDERED)) {
            assertThat(container).hasToString(start);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> orderCountsWhereItIsKeptBehindAReadOnlyViewToo() {
    return each(
        Stream.concat(sequences(), mapsInOrder()),
        container -> {
          hold(readOnly(container));
          String start = container.toString();
          assertThat(changes(() -> moveLast(container, "z"))).isTrue();
          assertThat(holder.befores.get(0)).hasToString(start);
          assertThat(holder.afters.get(0)).hasToString(container.toString());
        });
  }

  @TestFactory
  Stream<DynamicTest> orderDoesNotCountElsewhere() {
    return each(
        Stream.concat(otherCollections(), otherMaps()),
        container -> {
          hold(container);
          assertThat(changes(() -> moveLast(container, "m"))).isFalse();
        });
  }

  private static void moveLast(Object container, String word) {
    words(container).remove(word);
    add(container, word);
  }

  private static Object readOnly(Object container) {
    if (container instanceof Map<?, ?> map) {
      return Collections.unmodifiableMap(map);
    }
    return container instanceof Set<?> set
        ? Collections.unmodifiableSet(set)
        : Collections.unmodifiableCollection((Collection<?>) container);
  }

  @TestFactory
  Stream<DynamicTest> theEntriesOfAMapAreCopiedThoughTheyAreLive() {
    return each(
        Stream.concat(mapsInOrder(), otherMaps()),
        container -> {
          Map<String, String> map = (Map<String, String>) container;
          hold(map.entrySet());
          assertThat(changes(() -> map.replaceAll((key, old) -> key.equals("a") ? "new" : old)))
              .isTrue();
          assertThat(holder.befores.get(0).toString()).contains("a=a");
          assertThat(holder.afters.get(0).toString()).contains("a=new");
          holder.value = null;
        });
  }

  @Test
  void aBrokenSubListThatHasBeenReplacedIsNoFailure() {
    List<String> all = new ArrayList<>(WORDS);
    hold(all.subList(0, 2));

    assertThat(
            changes(
                () -> {
                  all.add("b");
                  holder.value = all.subList(0, 2);
                }))
        .isFalse();
  }

  @Test
  void aSynchronizedMapIsReadUnderItsLock() {
    List<Boolean> locked = new ArrayList<>();
    Object[] wrapper = new Object[1];
    Map<String, String> inner =
        new HashMap<>() {
          @Override
          public void forEach(BiConsumer<? super String, ? super String> action) {
            locked.add(Thread.holdsLock(wrapper[0]));
            super.forEach(action);
          }
        };
    Map<String, String> map = Collections.synchronizedMap(inner);
    wrapper[0] = map;
    hold(Collections.unmodifiableMap(map));

    assertThat(changes(() -> map.put("a", "b"))).isTrue();
    assertThat(locked).containsOnly(true);
  }

  @Test
  void aWeakMapStillLetsItsKeysGo() {
    Map<Object, String> map = hold(new WeakHashMap<>());
    Object[] key = {new Object()};
    WeakReference<Object> watched = new WeakReference<>(key[0]);
    changes(() -> map.put(key[0], "a"));
    Snapshot<Holder> snapshot = observer.snapshot();
    holder.afters.clear();
    key[0] = null;

    for (int i = 0; i < 20 && watched.get() != null; i++) {
      System.gc();
    }
    observer.restore(snapshot);

    assertThat(watched.get()).isNull();
    assertThat(map.keySet().toArray()).isEmpty();
  }
}
