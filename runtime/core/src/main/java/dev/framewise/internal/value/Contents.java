package dev.framewise.internal.value;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Compares containers by their contents. A live container is only ever iterated, because a lookup
 * reorders a map that is in access order. With {@code models}, elements compare by identity.
 */
final class Contents {
  private Contents() {}

  static boolean sameElement(
      @Nullable Object kept, @Nullable Object live, boolean models, int depth) {
    if (kept == live) {
      return true;
    }
    if (kept == null || live == null || models) {
      return false;
    }
    if (!Containers.isCopied(kept) && !Containers.isCopied(live)) {
      return live.equals(kept);
    }
    return (kept instanceof Set) == (live instanceof Set)
        && same(kept, live, Containers.isOrdered(kept) || Containers.isOrdered(live), false, depth);
  }

  static boolean same(Object kept, Object live, boolean ordered, boolean models, int depth) {
    int inside = Containers.inside(depth);
    if (kept instanceof Collection<?> a && live instanceof Collection<?> b) {
      if (a.size() != b.size()) {
        return collapses(a, b) && sameAsCopy(kept, live, a.size(), ordered, models, depth);
      }
      if (a instanceof RandomAccess
          && a instanceof List<?> x
          && b instanceof RandomAccess
          && b instanceof List<?> y) {
        return sameLists(x, y, models, inside);
      }
      return sameCollections(a, b, ordered, models, inside);
    }
    if (kept instanceof Map<?, ?> a && live instanceof Map<?, ?> b) {
      if (a.size() != b.size()) {
        return a instanceof HashMap
            && a.size() < b.size()
            && a.keySet().containsAll(b.keySet())
            && sameAsCopy(kept, live, a.size(), ordered, models, depth);
      }
      return sameMaps(a, b, ordered, models, inside);
    }
    if (kept instanceof Object[] a && live instanceof Object[] b) {
      if (a.length != b.length) {
        return false;
      }
      for (int i = 0; i < a.length; i++) {
        if (a[i] != b[i] && !sameElement(a[i], b[i], models, inside)) {
          return false;
        }
      }
      return true;
    }
    return kept.getClass().isArray() && Objects.deepEquals(kept, live);
  }

  /**
   * Keys that were changed in place until they were equal are one key in a copy. That must not look
   * like a new change in every frame.
   */
  private static boolean collapses(Collection<?> kept, Collection<?> live) {
    boolean hashed = kept instanceof HashSet || kept.getClass() == live.getClass();
    return kept.size() < live.size() && kept instanceof Set && hashed && kept.containsAll(live);
  }

  private static boolean sameAsCopy(
      Object kept, Object live, int size, boolean ordered, boolean models, int depth) {
    Object copy = Copies.copy(live, Object.class, models, depth);
    int copied = copy instanceof Map<?, ?> map ? map.size() : ((Collection<?>) copy).size();
    return copied == size && same(kept, copy, ordered, models, depth);
  }

  private static boolean sameLists(List<?> kept, List<?> live, boolean models, int depth) {
    int size = kept.size();
    try {
      int i = 0;
      if (kept instanceof ArrayList<?> x && live instanceof ArrayList<?> y) {
        // With known classes and no call in it, this loop compiles to a scan of two arrays.
        while (i < size && x.get(i) == y.get(i)) {
          i++;
        }
      }
      for (; i < size; i++) {
        Object a = kept.get(i);
        Object b = live.get(i);
        if (a != b && !sameElement(a, b, models, depth)) {
          return false;
        }
      }
      return true;
    } catch (IndexOutOfBoundsException e) {
      if (live.size() == size) {
        throw e;
      }
      return false; // A concurrent list has shrunk meanwhile.
    }
  }

  private static boolean sameCollections(
      Collection<?> kept, Collection<?> live, boolean ordered, boolean models, int depth) {
    Iterator<?> others = live.iterator();
    for (Object element : kept) {
      if (!others.hasNext() || !sameElement(element, others.next(), models, depth)) {
        return !ordered && sameInAnyOrder(kept, live, models, depth);
      }
    }
    return !others.hasNext();
  }

  private static boolean sameMaps(
      Map<?, ?> kept, Map<?, ?> live, boolean ordered, boolean models, int depth) {
    boolean identityKeys = kept instanceof IdentityHashMap || live instanceof IdentityHashMap;
    Iterator<? extends Map.Entry<?, ?>> others = live.entrySet().iterator();
    for (Map.Entry<?, ?> entry : kept.entrySet()) {
      if (!others.hasNext()) {
        return false;
      }
      Map.Entry<?, ?> other = others.next();
      if (!sameEntry(entry, other, identityKeys, models, depth)) {
        return !ordered
            && entry.getKey() != other.getKey()
            && (foundByLookup(kept, live, models, depth)
                || matches(kept.entrySet(), live.entrySet(), true, identityKeys, models, depth));
      }
    }
    return !others.hasNext();
  }

  private static boolean sameEntry(
      Map.Entry<?, ?> kept, Map.Entry<?, ?> live, boolean identityKeys, boolean models, int depth) {
    return sameElement(kept.getKey(), live.getKey(), identityKeys, depth)
        && sameElement(kept.getValue(), live.getValue(), models, depth);
  }

  /** A quick yes for a map that stays in another order than its copy, frame after frame. */
  private static boolean foundByLookup(Map<?, ?> kept, Map<?, ?> live, boolean models, int depth) {
    boolean hashed =
        live instanceof IdentityHashMap
            ? kept instanceof IdentityHashMap
            : kept instanceof HashMap
                || kept instanceof ConcurrentHashMap
                || kept instanceof Hashtable;
    if (!hashed || !Containers.isCopied(kept)) {
      return false;
    }
    for (Map.Entry<?, ?> entry : live.entrySet()) {
      Object key = entry.getKey();
      Object value = key == null || Containers.isContainer(key) ? null : kept.get(key);
      if (value == null || !sameElement(value, entry.getValue(), models, depth)) {
        return false;
      }
    }
    return true;
  }

  private static boolean sameInAnyOrder(
      Collection<?> kept, Collection<?> live, boolean models, int depth) {
    boolean found =
        live instanceof Set
            && (models
                ? kept instanceof IdentitySet
                : kept instanceof HashSet || kept instanceof ConcurrentHashMap.KeySetView);
    for (Iterator<?> elements = live.iterator(); found && elements.hasNext(); ) {
      Object element = elements.next();
      found = element != null && !Containers.isContainer(element) && kept.contains(element);
    }
    return found || matches(kept, live, false, false, models, depth);
  }

  /** Pairs off elements or entries with no help from their containers, which may hold twins. */
  private static boolean matches(
      Collection<?> kept,
      Collection<?> live,
      boolean entries,
      boolean identityKeys,
      boolean models,
      int depth) {
    Map<Integer, List<Map.Entry<?, ?>>> unmatched = new HashMap<>();
    boolean byIdentity = entries ? identityKeys : models;
    int left = 0;
    for (Object element : kept) {
      Map.Entry<?, ?> entry = asEntry(element, entries);
      unmatched
          .computeIfAbsent(hashElement(entry.getKey(), byIdentity, depth), k -> new ArrayList<>(1))
          .add(entry);
      left++;
    }
    for (Object element : live) {
      Map.Entry<?, ?> entry = asEntry(element, entries);
      List<Map.Entry<?, ?>> candidates =
          unmatched.getOrDefault(hashElement(entry.getKey(), byIdentity, depth), List.of());
      int i = candidates.size() - 1;
      while (i >= 0 && !sameEntry(candidates.get(i), entry, byIdentity, models, depth)) {
        i--;
      }
      if (i < 0) {
        return false;
      }
      candidates.remove(i);
      left--;
    }
    return left == 0;
  }

  private static Map.Entry<?, ?> asEntry(Object element, boolean isEntry) {
    return isEntry
        ? (Map.Entry<?, ?>) element
        : new AbstractMap.SimpleImmutableEntry<>(element, true);
  }

  /** Ignores order in all containers, since whether it counts depends on both sides. */
  static int hash(Object value, boolean models, int depth) {
    if (!Containers.isContainer(value)) {
      return value.hashCode();
    }
    int inside = Containers.inside(depth);
    int sum = 0;
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        int key = hashElement(entry.getKey(), false, inside);
        sum += spread(31 * key + hashElement(entry.getValue(), models, inside));
      }
    } else if (value instanceof Collection<?> elements) {
      for (Object element : elements) {
        sum += spread(hashElement(element, models, inside));
      }
    } else if (value instanceof Object[] elements) {
      sum = hash(Arrays.asList(elements), models, depth);
    } else {
      sum = Arrays.deepHashCode(new Object[] {value});
    }
    return sum;
  }

  private static int hashElement(@Nullable Object element, boolean byIdentity, int depth) {
    return element == null || byIdentity
        ? System.identityHashCode(element)
        : hash(element, false, depth);
  }

  private static int spread(int hash) {
    int mixed = (hash + 1) * 0x9E3779B9;
    return mixed ^ (mixed >>> 15);
  }
}
