package dev.framewise.internal.value;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Makes deep copies of containers. With {@code models}, elements are kept as they are. */
final class Copies {
  private Copies() {}

  static @Nullable Object copyElement(@Nullable Object value, boolean models, int depth) {
    return value == null || models || !Containers.isCopied(value)
        ? value
        : copy(value, Object.class, false, depth);
  }

  /** Copies a container; {@code declared} is {@code Object} for a nested one. */
  static Object copy(Object source, Class<?> declared, boolean models, int depth) {
    int inside = Containers.inside(depth);
    if (source instanceof Map<?, ?> map) {
      return copyMap(map, declared, models, inside);
    }
    if (source instanceof Collection<?> collection) {
      return copyCollection(collection, declared, models, inside);
    }
    int length = Array.getLength(source);
    Object copy = Array.newInstance(source.getClass().getComponentType(), length);
    System.arraycopy(source, 0, copy, 0, length);
    if (copy instanceof Object[] elements) {
      copyElements(elements, models, inside);
    }
    return copy;
  }

  /** Replaces the containers among {@code elements} by copies, and says whether there were any. */
  private static boolean copyElements(@Nullable Object[] elements, boolean models, int depth) {
    boolean nested = false;
    for (int i = 0; i < elements.length; i++) {
      Object copy = copyElement(elements[i], models, depth);
      if (copy != elements[i]) {
        elements[i] = copy;
        nested = true;
      }
    }
    return nested;
  }

  private static Object copyCollection(
      Collection<?> source, Class<?> declared, boolean models, int depth) {
    Object[] elements = source.toArray();
    boolean nested = copyElements(elements, models, depth);
    boolean mayUseIdentity =
        source instanceof Set
            && !(source instanceof SortedSet)
            && declared.isAssignableFrom(IdentitySet.class);
    if (!(mayUseIdentity && (models || source instanceof IdentitySet))) {
      Collection<@Nullable Object> copy = Blanks.collection(source, declared, elements.length);
      // Given a sorted set, a tree takes its order even if elements have changed in place since.
      copy.addAll(source instanceof SortedSet && !nested ? source : Arrays.asList(elements));
      // If elements have merged, the source hides an identity set, unless its class says otherwise.
      if (copy.size() == elements.length || !mayUseIdentity || source instanceof HashSet) {
        return copy;
      }
    }
    IdentitySet copy = new IdentitySet();
    copy.addAll(Arrays.asList(elements));
    return copy;
  }

  private static Object copyMap(Map<?, ?> source, Class<?> declared, boolean models, int depth) {
    Map<@Nullable Object, @Nullable Object> copy = Blanks.map(source, declared);
    if (source instanceof SortedMap && source.keySet().stream().noneMatch(Containers::isCopied)) {
      copy.putAll(source);
      copy.replaceAll((key, value) -> copyElement(value, models, depth));
    } else if (putCopies(source, copy, models, depth) > copy.size()
        && !(source instanceof HashMap || source instanceof WeakHashMap)
        && declared.isAssignableFrom(IdentityHashMap.class)) {
      // Keys have merged, so the source hides an identity map.
      IdentityHashMap<@Nullable Object, @Nullable Object> apart = new IdentityHashMap<>();
      putCopies(source, apart, models, depth);
      return apart;
    }
    return copy;
  }

  private static int putCopies(
      Map<?, ?> source, Map<@Nullable Object, @Nullable Object> target, boolean models, int depth) {
    // In these maps a copy of a key would be another key, or be collected at once.
    boolean keepKeys = target instanceof IdentityHashMap || target instanceof WeakHashMap;
    int count = 0;
    for (Map.Entry<?, ?> entry : source.entrySet()) {
      Object key = copyElement(entry.getKey(), keepKeys, depth);
      target.put(key, copyElement(entry.getValue(), models, depth));
      count++;
    }
    return count;
  }

  @SuppressWarnings("unchecked") // What was kept came out of a container of the target's type.
  static void refill(Object target, Object kept) {
    Object fresh = copy(kept, Object.class, false, 0);
    try {
      if (target instanceof Map<?, ?> map) {
        map.clear();
        ((Map<Object, Object>) map).putAll((Map<?, ?>) fresh);
      } else if (target instanceof List<?> list && list.size() == ((Collection<?>) kept).size()) {
        Iterator<?> elements = ((Collection<?>) fresh).iterator();
        ((List<Object>) list).replaceAll(old -> elements.next());
      } else if (target instanceof Collection<?> collection) {
        collection.clear();
        ((Collection<Object>) collection).addAll((Collection<?>) fresh);
      } else if (Array.getLength(target) == Array.getLength(kept)) {
        System.arraycopy(fresh, 0, target, 0, Array.getLength(kept));
      } else {
        throw new IllegalArgumentException("a final array can't change its length");
      }
    } catch (UnsupportedOperationException unmodifiable) {
      refillNested(target, kept, unmodifiable);
    }
  }

  /** An unmodifiable list or map may still hold containers that can be refilled. */
  private static void refillNested(Object target, Object kept, RuntimeException unmodifiable) {
    if (target instanceof List<?> a && kept instanceof List<?> b && a.size() == b.size()) {
      Iterator<?> elements = b.iterator();
      a.forEach(element -> refillElement(element, elements.next(), unmodifiable));
    } else if (target instanceof Map<?, ?> a
        && kept instanceof Map<?, ?> b
        && b.keySet().equals(a.keySet())) {
      a.forEach((key, value) -> refillElement(value, b.get(key), unmodifiable));
    } else {
      throw unmodifiable;
    }
  }

  private static void refillElement(
      @Nullable Object target, @Nullable Object kept, RuntimeException unmodifiable) {
    if (!Kind.DYNAMIC.same(kept, target)) {
      if (!Containers.isCopied(target) || !Containers.isCopied(kept)) {
        throw unmodifiable;
      }
      refill(Objects.requireNonNull(target), Objects.requireNonNull(kept));
    }
  }
}
