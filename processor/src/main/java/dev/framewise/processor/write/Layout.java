package dev.framewise.processor.write;

import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.Handler;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Property;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Lists a model's slots and methods, and shares them out among shadows. */
final class Layout {
  /**
   * Keeps each generated method far below the size at which HotSpot stops compiling it, and a
   * shadow's methods within the bits of a long.
   */
  private static final int PART_SIZE = 48;

  private final List<Slot> slots = new ArrayList<>();
  private final List<Handler> handlers;

  Layout(Model model) {
    handlers = model.handlers();
    model.properties().forEach(property -> slots.add(new Slot.Own(property)));
    slots.addAll(watchedPaths(model));
    slots.addAll(probes(model));
    for (Property property : model.inherited()) {
      if (property.setter() != null) {
        slots.add(new Slot.Setter(property));
      }
    }
  }

  int parts() {
    return Math.max(1, partOf(Math.max(slots.size(), handlers.size()) + PART_SIZE - 1));
  }

  static int partOf(int index) {
    return index / PART_SIZE;
  }

  List<Slot> slots(int part) {
    return share(slots, part);
  }

  List<Handler> handlers(int part) {
    return share(handlers, part);
  }

  private static <T> List<T> share(List<T> all, int part) {
    return all.subList(
        Math.min(all.size(), part * PART_SIZE), Math.min(all.size(), (part + 1) * PART_SIZE));
  }

  private static Collection<Slot.Watched> watchedPaths(Model model) {
    Map<String, Slot.Watched> watched = new LinkedHashMap<>();
    for (Model.Watcher watcher : model.watchers()) {
      for (Path path : watcher.paths()) {
        Slot.Watched known = watched.get(path.name());
        if (path.lone() == null && (known == null || known.passive())) {
          watched.put(path.name(), new Slot.Watched(path, watcher.use().flag("passive")));
        }
      }
    }
    return watched.values();
  }

  private static Collection<Slot.Probe> probes(Model model) {
    Map<String, Slot.Probe> probes = new LinkedHashMap<>();
    Consumer<Slot.Probe> add = probe -> probes.putIfAbsent(probe.text(), probe);
    for (Property property : model.properties()) {
      if (!property.member().isComputed()) {
        property.paths().stream().map(Slot.Probe::of).forEach(add);
      }
    }
    for (Handler handler : model.handlers()) {
      if (handler.executor() != null) {
        add.accept(Slot.Probe.of(handler.executor()));
      }
      if (handler.stream() != null) {
        add.accept(Slot.Probe.of(handler.paths().get(0)));
      }
      if (handler.use().kind() == AnnotationKind.ON_RECEIVE) {
        add.accept(Slot.Probe.keyOf(handler));
      }
    }
    return probes.values();
  }
}
