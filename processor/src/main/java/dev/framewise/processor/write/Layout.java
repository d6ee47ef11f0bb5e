package dev.framewise.processor.write;

import dev.framewise.processor.model.Handler;
import dev.framewise.processor.model.Mark;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers a model's slots and methods, and shares them out among shadows. */
final class Layout {
  /** Keeps each generated method far below the size at which HotSpot stops compiling it. */
  private static final int PART_SIZE = 48;

  /** The slots that a handler's declaration names, or -1. */
  record Probes(int key, int source) {}

  /** A handler with its number. */
  record Call(int number, Handler handler, Probes probes) {}

  private final List<Slot> slots = new ArrayList<>();
  private final List<Call> calls = new ArrayList<>();

  Layout(Model model) {
    model.properties().forEach(property -> slots.add(new Slot.Own(property)));
    Map<String, Slot.Watched> watched = new LinkedHashMap<>();
    for (Model.Watcher watcher : model.watchers()) {
      watch(watcher.paths(), watcher.use().flag("passive"), watched);
    }
    slots.addAll(watched.values());
    for (Property property : model.properties()) {
      if (!property.member().isComputed() && !property.paths().isEmpty()) {
        slots.add(new Slot.Visible(property.name(), property.paths().get(0)));
      }
    }
    for (Property property : model.inherited()) {
      if (property.setter() != null) {
        slots.add(new Slot.Setter(property));
      }
    }
    addCalls(model);
  }

  /** The first handler of just one field takes its number, so that a change needs no look-up. */
  private void addCalls(Model model) {
    List<Probes> probes = model.handlers().stream().map(this::probesFor).toList();
    Map<Member, Integer> free = new HashMap<>();
    model.properties().forEach(property -> free.put(property.member(), free.size()));
    int next = slots.size();
    for (Handler handler : model.handlers()) {
      boolean ofOne = handler.use().mark() == Mark.ON_CHANGE && handler.paths().size() == 1;
      Integer slot = ofOne ? free.remove(handler.paths().get(0).lone()) : null;
      calls.add(new Call(slot != null ? slot : next++, handler, probes.get(calls.size())));
    }
  }

  int parts() {
    return Math.max(1, partOf(Math.max(slots.size(), calls.size()) + PART_SIZE - 1));
  }

  static int partOf(int number) {
    return number / PART_SIZE;
  }

  /** Returns the slots of a part by their numbers. */
  Map<Integer, Slot> slots(int part) {
    return share(slots, part);
  }

  Collection<Call> calls(int part) {
    return share(calls, part).values();
  }

  private static <T> Map<Integer, T> share(List<T> all, int part) {
    Map<Integer, T> share = new LinkedHashMap<>();
    for (int i = part * PART_SIZE; i < all.size() && partOf(i) == part; i++) {
      share.put(i, all.get(i));
    }
    return share;
  }

  private static void watch(List<Path> paths, boolean passive, Map<String, Slot.Watched> watched) {
    for (Path path : paths) {
      Slot.Watched known = watched.get(path.name());
      if (path.lone() == null && (known == null || known.passive())) {
        watched.put(path.name(), new Slot.Watched(path, passive));
      }
    }
  }

  private Probes probesFor(Handler handler) {
    if (handler.use().mark() != Mark.ON_RECEIVE) {
      return new Probes(-1, handler.executor() == null ? -1 : probe(handler.executor()));
    }
    Path path = handler.paths().get(0);
    if (handler.stream() == null) {
      return new Probes(probeOfReceiver(path), -1);
    }
    Step.Via via = path.last().via();
    boolean endsInMethod = via == Step.Via.METHOD || path.last().isAt(Mark.COMPUTED);
    int source = probe(path);
    return new Probes(endsInMethod ? probeOfReceiver(path) : source, source);
  }

  private int probe(Path path) {
    slots.add(new Slot.Probe(path.text().value(), path.steps()));
    return slots.size() - 1;
  }

  private int probeOfReceiver(Path path) {
    String text = path.text().value();
    int dot = text.lastIndexOf('.');
    List<Step> steps = path.steps().subList(0, path.steps().size() - 1);
    slots.add(new Slot.Probe(dot < 0 ? "this" : text.substring(0, dot), steps));
    return slots.size() - 1;
  }
}
