package dev.framewise.internal.value;

import dev.framewise.internal.value.Node.Form;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a container hold given cells, with few writes where its kind allows. */
@SuppressWarnings("unchecked") // The cells came out of a container of the target's type.
final class Refill {
  /** Up to this many elements of a list are set one by one, which takes some lists a pass each. */
  private static final int FEW = 16;

  private Refill() {}

  static boolean holds(
      ContainerTraits traits, @Nullable Object[] now, @Nullable Object[] wanted, boolean inOrder) {
    if (now.length != wanted.length) {
      return false;
    }
    int head = 0;
    while (head < now.length && identical(traits, now[head], wanted[head])) {
      head++;
    }
    return head == now.length || (!inOrder && counts(traits, now).equals(counts(traits, wanted)));
  }

  private static boolean identical(ContainerTraits traits, @Nullable Object a, @Nullable Object b) {
    return traits.byIdentity() ? a == b : Leaves.identical(a, b);
  }

  private static Map<Object, Integer> counts(ContainerTraits traits, @Nullable Object[] cells) {
    Map<Object, Integer> counts = new HashMap<>();
    for (int i = 0; i < cells.length; i++) {
      Object token = token(traits, cells[i]);
      counts.merge(
          traits.form() == Form.MAP ? List.of(token, token(traits, cells[++i])) : token,
          1,
          Integer::sum);
    }
    return counts;
  }

  /** Returns an object whose {@code equals} agrees with {@link #identical}. */
  private static Object token(ContainerTraits traits, @Nullable Object cell) {
    boolean plain = cell != null && !traits.byIdentity() && Leaves.isPlain(cell.getClass());
    return Leaves.token(cell, !plain);
  }

  static void write(
      Object target, ContainerTraits traits, @Nullable Object[] now, @Nullable Object[] wanted) {
    if (target instanceof Object[] array) {
      if (array.length != wanted.length) {
        throw new UnsupportedOperationException("An array can't change its length");
      }
      System.arraycopy(wanted, 0, array, 0, wanted.length);
    } else if (target instanceof List<?> list) {
      writeList((List<@Nullable Object>) list, now, wanted);
    } else if (now.length == 0 || !edit(target, traits, now, wanted)) {
      anew(target, traits, wanted);
    }
  }

  private static void writeList(
      List<@Nullable Object> list, @Nullable Object[] now, @Nullable Object[] wanted) {
    int shorter = Math.min(now.length, wanted.length);
    int head = 0;
    while (head < shorter && Leaves.identical(now[head], wanted[head])) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && Leaves.identical(now[now.length - 1 - tail], wanted[wanted.length - 1 - tail])) {
      tail++;
    }
    if (now.length != wanted.length) {
      if (head < now.length - tail) {
        remove(list, head, now.length - tail);
      }
      if (head < wanted.length - tail) {
        list.addAll(head, Arrays.asList(wanted).subList(head, wanted.length - tail));
      }
      return;
    }
    int[] differing =
        IntStream.range(head, now.length - tail)
            .filter(i -> !Leaves.identical(now[i], wanted[i]))
            .toArray();
    if (differing.length <= FEW) {
      Arrays.stream(differing).forEach(i -> list.set(i, wanted[i]));
    } else {
      Iterator<@Nullable Object> next = Arrays.asList(wanted).iterator();
      list.replaceAll(old -> next.next());
    }
  }

  private static void remove(List<?> list, int from, int to) {
    if (to - from == 1) {
      list.remove(from);
    } else if (to - from == list.size()) {
      list.clear();
    } else {
      list.subList(from, to).clear();
    }
  }

  /** Adds and removes only what differs in a set or a map, and says whether that was enough. */
  private static boolean edit(
      Object target, ContainerTraits traits, @Nullable Object[] now, @Nullable Object[] wanted) {
    requireModifiable(target, now);
    if (traits.form() != Form.SET && traits.form() != Form.MAP) {
      return false;
    }
    int stride = traits.form() == Form.MAP ? 2 : 1;
    Map<Object, Integer> surplus = new HashMap<>();
    for (int i = 0; i < now.length; i += stride) {
      surplus.put(token(traits, now[i]), i);
    }
    List<Integer> missing = new ArrayList<>();
    for (int i = 0; i < wanted.length; i += stride) {
      Integer had = surplus.remove(token(traits, wanted[i]));
      if (had == null || (stride == 2 && !identical(traits, now[had + 1], wanted[i + 1]))) {
        missing.add(i);
      }
    }
    if (target instanceof Map<?, ?> map) {
      surplus.values().forEach(i -> map.remove(now[i]));
      missing.forEach(i -> put(map, wanted, i));
    } else {
      Collection<@Nullable Object> set = (Collection<@Nullable Object>) target;
      surplus.values().forEach(i -> set.remove(now[i]));
      missing.forEach(i -> set.add(wanted[i]));
    }
    boolean inOrder = traits.ordered() || traits.arranged();
    return holds(traits, Containers.contents(target).toArray(), wanted, inOrder);
  }

  /** A map's view lets elements go and takes none, so it must fail before it has lost any. */
  static void requireModifiable(Object target, @Nullable Object[] now) {
    if (target instanceof Collection<?> collection
        && !(target instanceof Queue)
        && now.length > 0) {
      ((Collection<@Nullable Object>) collection).add(now[0]);
    }
  }

  private static void put(Map<?, ?> map, @Nullable Object[] cells, int key) {
    ((Map<@Nullable Object, @Nullable Object>) map).put(cells[key], cells[key + 1]);
  }

  /** Empties a collection or a map, and fills it. */
  static void anew(Object target, ContainerTraits traits, @Nullable Object[] wanted) {
    if (target instanceof Map<?, ?> map) {
      map.clear();
      for (int i = 0; i < wanted.length; i += 2) {
        put(map, wanted, i);
      }
      return;
    }
    Collection<@Nullable Object> collection = (Collection<@Nullable Object>) target;
    collection.clear();
    collection.addAll(Arrays.asList(wanted));
    if (traits.arranged() && wanted.length > 1 && addsAtTheFront(collection, wanted)) {
      List<@Nullable Object> reversed = new ArrayList<>(Arrays.asList(wanted));
      Collections.reverse(reversed);
      collection.clear();
      collection.addAll(reversed);
    }
  }

  /** A stack, or a reversed view of a set, gives back first what it was given last. */
  private static boolean addsAtTheFront(Collection<?> filled, @Nullable Object[] given) {
    Object[] held = filled.toArray();
    return held.length == given.length
        && IntStream.range(0, held.length).allMatch(i -> held[i] == given[held.length - 1 - i]);
  }

  /** Whether elements that were edited in place may no longer be where the container looks. */
  static boolean isDisordered(Object target, ContainerTraits traits, @Nullable Object[] now) {
    if (traits.form() == Form.HEAP) {
      return Arrays.stream(now).anyMatch(cell -> cell != null && !Place.isFlat(cell.getClass()));
    }
    int stride = traits.form() == Form.MAP ? 2 : 1;
    for (int i = 0; i < now.length && !(target instanceof CopyOnWriteArraySet); i += stride) {
      Object key = now[i];
      if (key != null
          && !Leaves.isPlain(key.getClass())
          && !(target instanceof Map<?, ?> map
              ? map.containsKey(key)
              : ((Collection<?>) target).contains(key))) {
        return true;
      }
    }
    return false;
  }
}
