package dev.framewise.tests.deep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.CopyOnWriteArraySet;

/**
 * A graph at one moment, and the tests' own idea of equal contents. It shares no code with the
 * runtime, and is as slow and plain as can be.
 */
final class Picture {
  /** An object, with what it held: leaves, and further parts. */
  private static final class Part {
    Object object;
    String kind;
    boolean ordered = true;
    boolean inAnyOrder;
    final List<Object> keys = new ArrayList<>();
    final List<Object> values = new ArrayList<>();
  }

  private final List<Part> parts = new ArrayList<>();
  private final IdentityHashMap<Object, Part> byObject = new IdentityHashMap<>();

  Picture(Object... roots) {
    partOf(roots);
  }

  /**
   * A patch keeps the classes of containers, and so can't arrange those that arrange themselves.
   */
  static Picture ofPatched(Object root) {
    Picture picture = new Picture(root);
    picture.parts.forEach(
        part -> part.inAnyOrder = !part.ordered || part.object instanceof SortedMap);
    return picture;
  }

  /** The objects that were reached. */
  List<Object> objects() {
    return parts.stream().skip(1).map(part -> part.object).toList();
  }

  private Object partOf(Object object) {
    if (object == null || object instanceof Integer || object instanceof String) {
      return object;
    } else if (byObject.containsKey(object)) {
      return byObject.get(object);
    }
    Part part = new Part();
    part.object = object;
    byObject.put(object, part);
    parts.add(part);
    List<Object> values = new ArrayList<>();
    if (object instanceof Thing thing) {
      part.kind = "thing";
      values.addAll(Arrays.asList(thing.id, thing.value, thing.held, thing.children));
    } else if (object instanceof Map<?, ?> map) {
      part.kind = "map";
      part.ordered = object.getClass() == LinkedHashMap.class || object instanceof SortedMap;
      part.keys.addAll(map.keySet());
      values.addAll(map.values());
    } else if (object instanceof Collection<?> collection) {
      part.kind = object instanceof Set ? "set" : "sequence";
      part.ordered =
          !(object instanceof Set)
              || object.getClass() == LinkedHashSet.class
              || object instanceof CopyOnWriteArraySet;
      values.addAll(collection);
    } else if (object instanceof Object[] array) {
      part.kind = "array";
      values.addAll(Arrays.asList(array));
    } else if (object instanceof Optional<?> optional) {
      part.kind = "optional";
      values.add(optional.orElse(null));
    } else {
      part.kind = object instanceof int[] numbers ? Arrays.toString(numbers) : "text " + object;
    }
    values.forEach(value -> part.values.add(partOf(value)));
    return part;
  }

  /** Takes all pairs of parts to be equal, and strikes out pairs until the rest agree. */
  boolean hasContentsOf(Picture other) {
    Set<List<Part>> equal = new HashSet<>();
    for (Part a : parts) {
      for (Part b : other.parts) {
        if (a.kind.equals(b.kind) && a.values.size() == b.values.size()) {
          equal.add(List.of(a, b));
        }
      }
    }
    for (boolean struck = true; struck; ) {
      Set<List<Part>> known = Set.copyOf(equal);
      struck = equal.removeIf(pair -> !agree(pair.get(0), pair.get(1), known));
    }
    return equal.contains(List.of(parts.get(0), other.parts.get(0)));
  }

  private static boolean agree(Part a, Part b, Set<List<Part>> equal) {
    return assign(a, b, 0, new BitSet(), equal);
  }

  /** Tries every way to give the values of one part partners in the other. */
  private static boolean assign(Part a, Part b, int i, BitSet taken, Set<List<Part>> equal) {
    if (i == a.values.size()) {
      return true;
    }
    for (int j = 0; j < b.values.size(); j++) {
      Object x = a.values.get(i);
      Object y = b.values.get(j);
      if (!taken.get(j)
          && (i == j || a.inAnyOrder || !(a.ordered || b.ordered))
          && (a.keys.isEmpty() || a.keys.get(i).equals(b.keys.get(j)))
          && ((x instanceof Part p && y instanceof Part q)
              ? equal.contains(List.of(p, q))
              : Objects.equals(x, y))) {
        taken.set(j);
        if (assign(a, b, i + 1, taken, equal)) {
          return true;
        }
        taken.clear(j);
      }
    }
    return false;
  }

  /** Whether the very same objects are in the same places, with the same contents. */
  boolean hasObjectsOf(Picture other) {
    Set<List<Part>> same = new HashSet<>(Set.of(List.of(parts.get(0), other.parts.get(0))));
    for (Part part : parts.subList(1, parts.size())) {
      Part twin = other.byObject.get(part.object);
      if (twin == null
          || !twin.kind.equals(part.kind)
          || twin.values.size() != part.values.size()) {
        return false;
      }
      same.add(List.of(part, twin));
    }
    return same.stream().allMatch(pair -> agree(pair.get(0), pair.get(1), same));
  }
}
