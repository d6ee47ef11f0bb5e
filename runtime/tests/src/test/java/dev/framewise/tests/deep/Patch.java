package dev.framewise.tests.deep;

import dev.framewise.DeepDiff;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Applies a diff by its paths alone, as a program at the other end of a wire would. */
@SuppressWarnings("unchecked")
final class Patch {
  private Patch() {}

  static void apply(DeepDiff diff, Object root) {
    for (DeepDiff.Edit edit : diff) {
      List<String> steps =
          Arrays.stream(edit.path().split("[.\\[\\]]+", -1)).filter(s -> !s.isEmpty()).toList();
      apply(edit, root, steps);
    }
  }

  /** Returns what must take the place of {@code holder}, which is itself if it can be edited. */
  private static Object apply(DeepDiff.Edit edit, Object holder, List<String> steps) {
    if (holder instanceof Optional<?> optional) {
      return Optional.of(apply(edit, optional.orElseThrow(), steps));
    }
    Object target =
        holder.getClass().getName().matches(".*(Immutable|Unmodifiable).*")
            ? new ArrayList<>((List<?>) holder)
            : holder;
    String step = steps.get(0);
    if (steps.size() > 1) {
      Object child = get(target, step);
      Object edited = apply(edit, child, steps.subList(1, steps.size()));
      if (edited == child || (child instanceof Optional<?> a && a.equals(edited))) {
        return holder;
      }
      set(target, step, edited);
    } else if (edit.kind() == DeepDiff.Kind.SET) {
      set(target, step, edit.after());
    } else if (target instanceof Map<?, ?> map) {
      editMap((Map<Object, Object>) map, step, edit);
    } else if (target instanceof Object[] array) {
      List<Object> elements = new ArrayList<>(Arrays.asList(array));
      editList(elements, step, edit);
      return elements.size() == array.length ? elements.toArray(array) : elements.toArray();
    } else {
      Collection<Object> collection = (Collection<Object>) target;
      List<Object> elements = new ArrayList<>(collection);
      if (target instanceof Set && edit.kind() == DeepDiff.Kind.INSERT) {
        elements.add(edit.after());
      } else if (target instanceof Set && edit.kind() == DeepDiff.Kind.REMOVE) {
        elements.remove(get(target, step));
      } else {
        editList(elements, step, edit);
      }
      collection.clear();
      collection.addAll(elements);
    }
    return target;
  }

  private static void editList(List<Object> list, String step, DeepDiff.Edit edit) {
    int index = Integer.parseInt(step);
    switch (edit.kind()) {
      case INSERT -> list.add(index, edit.after());
      case REMOVE -> list.remove(index);
      default -> list.add(index, list.remove(edit.from()));
    }
  }

  private static void editMap(Map<Object, Object> map, String step, DeepDiff.Edit edit) {
    switch (edit.kind()) {
      case INSERT -> map.put(step, edit.after());
      case REMOVE -> map.remove(step);
      default -> {
        List<Object> keys = new ArrayList<>(map.keySet());
        editList(keys, step, edit);
        keys.forEach(key -> map.put(key, map.remove(key)));
      }
    }
  }

  private static Object get(Object holder, String step) {
    if (holder instanceof Thing thing) {
      return step.equals("held") ? thing.held : thing.children;
    } else if (holder instanceof Map<?, ?> map) {
      return map.get(step);
    } else if (holder instanceof Set<?> set) {
      return set.stream().filter(e -> step.equals("" + ((Thing) e).id)).findAny().orElseThrow();
    }
    Object[] elements = holder instanceof Collection<?> all ? all.toArray() : (Object[]) holder;
    return elements[Integer.parseInt(step)];
  }

  private static void set(Object holder, String step, Object value) {
    if (holder instanceof Thing thing) {
      switch (step) {
        case "value" -> thing.value = (int) value;
        case "held" -> thing.held = value;
        case "children" -> {
          thing.children.clear();
          thing.children.addAll((List<?>) value);
        }
        default -> throw new AssertionError("No edit changes " + step);
      }
    } else if (holder instanceof Map<?, ?> map) {
      ((Map<Object, Object>) map).put(step, value);
    } else if (holder instanceof Collection<?> collection) {
      List<Object> elements = new ArrayList<>(collection);
      elements.set(
          holder instanceof Set ? elements.indexOf(get(holder, step)) : Integer.parseInt(step),
          value);
      collection.clear();
      ((Collection<Object>) collection).addAll(elements);
    } else {
      Array.set(holder, Integer.parseInt(step), value);
    }
  }
}
