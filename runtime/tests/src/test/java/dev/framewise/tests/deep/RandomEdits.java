package dev.framewise.tests.deep;

import dev.framewise.DeepDiff;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;

/** Edits a graph at random, so that it gains sharing, cycles and every kind of container. */
@SuppressWarnings({"unchecked", "JdkObsolete"})
final class RandomEdits {
  private static final List<Supplier<Object>> CONTAINERS =
      List.of(
          ArrayList::new,
          LinkedList::new,
          Vector::new,
          ArrayDeque::new,
          CopyOnWriteArrayList::new,
          ConcurrentLinkedDeque::new,
          LinkedBlockingQueue::new,
          () -> Collections.synchronizedList(new ArrayList<>()),
          HashSet::new,
          HashSet::new,
          LinkedHashSet::new,
          CopyOnWriteArraySet::new,
          ConcurrentHashMap::newKeySet,
          HashMap::new,
          LinkedHashMap::new,
          TreeMap::new,
          Hashtable::new,
          ConcurrentHashMap::new,
          ConcurrentSkipListMap::new,
          () -> new Object[3],
          () -> new int[2],
          StringBuilder::new);

  private final Random random;

  /** Whether the objects in sets have distinct keys, so that a path names just one. */
  private final boolean forDiffs;

  private List<Object> reached = List.of();
  private int ids;

  RandomEdits(long seed, boolean forDiffs) {
    this.random = new Random(seed);
    this.forDiffs = forDiffs;
  }

  void edit(Object... roots) {
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      reached = new Picture(roots).objects();
      edit(pick(reached));
    }
  }

  private <T> T pick(List<T> from) {
    return from.get(random.nextInt(from.size()));
  }

  private Object value() {
    return switch (random.nextInt(9)) {
      case 0 -> random.nextInt(3);
      case 1, 2 -> Objects.requireNonNullElse(shared(), 0);
      case 3, 4 -> thing();
      case 5 -> random.nextBoolean() ? Optional.of(thing()) : List.of(thing(), 1);
      default -> filled(pick(CONTAINERS).get());
    };
  }

  /** A patch can't replace a final list, so in graphs for diffs only its owner holds one. */
  private Object shared() {
    Object object = pick(reached);
    boolean owned =
        reached.stream().anyMatch(o -> o instanceof Thing thing && thing.children == object);
    return forDiffs && owned ? null : object;
  }

  private Thing thing() {
    Thing thing = new Thing();
    if (random.nextInt(forDiffs ? 2 : 5) == 0) {
      thing.id = ++ids;
    }
    thing.value = random.nextInt(2);
    thing.held = random.nextInt(3) == 0 ? shared() : null;
    return thing;
  }

  private Object filled(Object container) {
    for (int i = random.nextInt(4); i > 0; i--) {
      add(container, thing());
    }
    return container;
  }

  private void edit(Object object) {
    if (object instanceof Thing thing) {
      switch (random.nextInt(4)) {
        case 0 -> thing.value = random.nextInt(2);
        case 1 -> thing.held = twin(thing.held);
        default -> thing.held = value();
      }
    } else if (object instanceof int[] numbers) {
      numbers[random.nextInt(2)] = random.nextInt(2);
    } else if (object instanceof StringBuilder text) {
      text.append('x').setLength(random.nextInt(2));
    } else if (object instanceof Map<?, ?> map && random.nextInt(3) == 0) {
      map.remove("k" + random.nextInt(4));
    } else if (object.getClass().getName().matches(".*(Immutable|Unmodifiable).*")) {
      return;
    } else if (object instanceof Collection<?> collection && random.nextBoolean()) {
      rearrange((Collection<Object>) collection);
    } else {
      add(object, value());
    }
  }

  /** Returns other objects with equal contents. */
  private Object twin(Object value) {
    boolean small = value instanceof Thing || value instanceof Set || value instanceof Map;
    return small && reached.size() < 30 ? DeepDiff.copy(value) : value;
  }

  private void rearrange(Collection<Object> collection) {
    List<Object> elements = new ArrayList<>(collection);
    if (!elements.isEmpty()) {
      int index = random.nextInt(elements.size());
      switch (random.nextInt(3)) {
        case 0 -> elements.remove(index);
        case 1 -> elements.set(index, twin(elements.get(index)));
        default -> Collections.shuffle(elements, random);
      }
    }
    collection.clear();
    collection.addAll(elements);
  }

  private void add(Object container, Object value) {
    if (container instanceof Map<?, ?> map) {
      ((Map<Object, Object>) map).put("k" + random.nextInt(4), value);
    } else if (container instanceof Object[] array) {
      array[random.nextInt(array.length)] = value;
    } else if (container instanceof List<?> list) {
      ((List<Object>) list).add(random.nextInt(list.size() + 1), value);
    } else if (container instanceof Set<?> set) {
      if (fits(set, value)) {
        ((Set<Object>) set).add(value);
      }
    } else if (container instanceof Collection<?> collection) {
      ((Collection<Object>) collection).add(value);
    }
  }

  /** A set can't hold a container whose hash code changes. */
  private boolean fits(Set<?> set, Object value) {
    if (!(value instanceof Thing thing)) {
      return value instanceof Integer number && set.size() < 5 && !forDiffs && number >= 0;
    }
    return set.size() < 5
        && (!forDiffs
            || (thing.id != null
                && set.stream().noneMatch(other -> thing.id.equals(((Thing) other).id))));
  }
}
