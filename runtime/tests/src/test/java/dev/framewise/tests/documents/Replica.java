package dev.framewise.tests.documents;

import dev.framewise.DeepDiff;
import dev.framewise.Snapshot;
import dev.framewise.tests.documents.Books.Figure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/** A second document, which follows the first by nothing but its snapshot and its diffs. */
@SuppressWarnings("unchecked")
final class Replica {
  /** An edit has copies, so a shared object is known again by its name or its key. */
  private final Map<Integer, Part> parts = new HashMap<>();

  private final Map<Integer, Figure> figures = new HashMap<>();

  /** The objects that have their later contents, or will have them through edits. */
  private final Set<Object> done = new HashSet<>();

  private final Queue<Runnable> fillings = new ArrayDeque<>();
  final Part root;

  Replica(Snapshot<?> start) {
    root = (Part) build(start);
    fill();
  }

  /** An object that an edit puts in has the contents of that copy, unless edits give it them. */
  private Object build(Object value) {
    if (value instanceof Figure copy) {
      Figure figure = figures.computeIfAbsent(copy.id, Figure::new);
      fillLater(figure, Map.of("width", copy.width, "tags", copy.tags));
      return figure;
    } else if (value instanceof Snapshot<?> snapshot) {
      Map<String, Object> values = snapshot.values();
      Part part = parts.computeIfAbsent((int) values.get("name"), Part::new);
      fillLater(part, values);
      return part;
    }
    return value instanceof List<?> list
        ? new ArrayList<>(list.stream().map(this::build).toList())
        : value;
  }

  private void fillLater(Object object, Map<String, Object> values) {
    fillings.add(
        () -> {
          if (done.add(object)) {
            values.forEach((name, each) -> set(object, name, build(each)));
          }
        });
  }

  private void fill() {
    while (!fillings.isEmpty()) {
      fillings.remove().run();
    }
    done.clear();
  }

  void apply(DeepDiff diff) {
    for (DeepDiff.Edit edit : diff) {
      String[] steps = edit.path().split("[.\\[\\]]+", 0);
      Object holder = root;
      Object owner = root;
      for (int i = 0; i < steps.length - 1; i++) {
        holder = get(holder, steps[i]);
        owner = holder instanceof List ? owner : holder;
      }
      done.add(owner);
      String last = steps[steps.length - 1];
      switch (edit.kind()) {
        case SET -> set(holder, last, build(edit.after()));
        case INSERT -> ((List<Object>) holder).add(Integer.parseInt(last), build(edit.after()));
        case REMOVE -> ((List<?>) holder).remove(Integer.parseInt(last));
        case MOVE -> {
          List<Object> list = (List<Object>) holder;
          list.add(Integer.parseInt(last), list.remove(edit.from()));
        }
      }
    }
    fill();
  }

  private static Object get(Object holder, String step) {
    return switch (step) {
      case "figures" -> ((Part) holder).figures;
      case "children" -> ((Part) holder).children;
      case "friend" -> ((Part) holder).friend;
      case "tags" -> ((Figure) holder).tags;
      default -> ((List<?>) holder).get(Integer.parseInt(step));
    };
  }

  private static void set(Object holder, String step, Object value) {
    switch (step) {
      case "name" -> ((Part) holder).name = (int) value;
      case "value" -> ((Part) holder).value = (int) value;
      case "figures", "tags" -> {
        ((List<?>) get(holder, step)).clear();
        ((List<Object>) get(holder, step)).addAll((List<?>) value);
      }
      case "children" -> ((Part) holder).children = (List<Part>) value;
      case "friend" -> ((Part) holder).friend = (Part) value;
      case "width" -> ((Figure) holder).width = (int) value;
      default -> ((List<Object>) holder).set(Integer.parseInt(step), value);
    }
  }
}
