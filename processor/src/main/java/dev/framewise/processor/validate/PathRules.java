package dev.framewise.processor.validate;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.Step;
import dev.framewise.processor.model.Text;
import dev.framewise.processor.read.Classes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** No watched path compiles and then never fires. */
record PathRules(Model model, Classes classes, Report report) {
  void check() {
    model.watchers().forEach(watcher -> check(watcher.use(), watcher.paths()));
    for (Property property : model.properties()) {
      if (property.member().isComputed()) {
        checkForCycle(property);
      }
    }
  }

  private void check(AnnotationUse use, List<Path> paths) {
    Set<String> named = new HashSet<>();
    for (Path path : paths) {
      if (!path.isResolved()) {
        continue;
      }
      Text text = path.text();
      if (!named.add(path.name())) {
        report.add(Message.REPEATED_PATH, text.location(), text);
        continue;
      }
      if (!use.flag("passive")) {
        checkIsWatched(use, path);
      }
      if (use.kind() == AnnotationKind.ON_CHANGE && !use.flag("initial")) {
        checkCanChange(path);
      }
      if (use.kind() == AnnotationKind.ON_CHANGE && use.debounceMillis() > 0) {
        checkKeepsItsModel(path);
      }
    }
  }

  private void checkIsWatched(AnnotationUse use, Path path) {
    Text text = path.text();
    if (path.start() == null) {
      boolean method = path.steps().get(0).via() == Step.Via.METHOD;
      report.add(
          Message.UNWATCHED_PATH,
          text.location(),
          text,
          text.firstName(),
          method ? "@Computed" : "@State, @Published or @Observed",
          use.kind() == AnnotationKind.ON_CHANGE ? ", or set 'passive = true'" : "");
      return;
    }
    for (int i = 1; i < path.steps().size() && !model.sweeps(); i++) {
      Step holder = path.steps().get(i - 1);
      Step step = path.steps().get(i);
      if (!isAnnounced(holder, step.member()) && classes.isModel(holder.type())) {
        Object name = step.access() == null ? text : step.access().member();
        report.add(
            Message.UNPUBLISHED_PATH, text.location(), text, model.type(), holder.type(), name);
        return;
      }
    }
  }

  /** A holder or parent hears only of what is published. */
  private static boolean isAnnounced(Step holder, @Nullable Member member) {
    boolean holds =
        holder.isAt(AnnotationKind.OBSERVED)
            || holder.isAt(AnnotationKind.CHILD)
            || holder.isAt(AnnotationKind.ENVIRONMENT);
    return !holds || (member != null && member.kind().isPublished());
  }

  /** A debounced handler gets only the last value, which may be that of another model by then. */
  private void checkKeepsItsModel(Path path) {
    List<Step> steps = path.steps();
    for (int i = 0; i < steps.size(); i++) {
      Member holder = steps.get(i).member();
      if (holder != null
          && holder.kind().holds()
          && !holder.isFinal()
          && entersWhatIsHeld(holder, steps.subList(i + 1, steps.size()))) {
        report.add(
            Message.DEBOUNCED_THROUGH_HOLDER, path.text().location(), path.text(), holder.name());
        return;
      }
    }
  }

  private boolean entersWhatIsHeld(Member holder, List<Step> rest) {
    return switch (holder.holding()) {
      case ONE -> !rest.isEmpty();
      // The step to a live value's content is implied, and the size of a list is no model's edit.
      case LIVE -> rest.size() > 1;
      case MANY -> rest.stream().skip(1).anyMatch(step -> step.member() != null);
    };
  }

  private void checkCanChange(Path path) {
    Member end = path.last().member();
    if (end == null || !end.isWatched() || end.holding() != Member.Holding.ONE) {
      return;
    }
    for (Step step : path.steps()) {
      Member member = step.member();
      if (member == null
          || member.isComputed()
          || !member.isFinal()
          || step.via() == Step.Via.METHOD) {
        return;
      }
    }
    boolean holds = end.kind().holds();
    if (holds || end.use().flag("identity") || isImmutable(path.type())) {
      String mend = holds ? "name a path into it" : "remove 'final'";
      report.add(Message.CONSTANT_PATH, path.text().location(), path.text(), end.name(), mend);
    }
  }

  private boolean isImmutable(TypeMirror type) {
    TypeMirror boxed = classes.typing().boxed(type);
    return Mirrors.kind(boxed) == TypeKind.DECLARED
        && (Mirrors.element(boxed).getKind() == ElementKind.ENUM
            || (Names.packageOf(Mirrors.element(boxed)).equals("java.lang")
                && classes.typing().isA(boxed, "java.lang.constant.Constable")));
  }

  private void checkForCycle(Property computed) {
    for (Path path : computed.paths()) {
      Member start = path.start();
      List<String> cycle = start == null ? List.of() : route(start, computed.name());
      if (!cycle.isEmpty()) {
        String route = computed.name() + " -> " + String.join(" -> ", cycle);
        report.add(Message.COMPUTED_CYCLE, path.text().location(), computed.name(), route);
        return;
      }
    }
  }

  /** Returns the shortest chain of computed values from a member to a name, or none. */
  private List<String> route(Member from, String to) {
    Map<String, String> reachedFrom = new HashMap<>(Map.of(from.name(), ""));
    Deque<String> open = new ArrayDeque<>(from.isComputed() ? List.of(from.name()) : List.of());
    while (!open.isEmpty() && !reachedFrom.containsKey(to)) {
      String name = open.remove();
      for (String next : dependencies(name)) {
        if (reachedFrom.putIfAbsent(next, name) == null) {
          open.add(next);
        }
      }
    }
    List<String> route = new ArrayList<>();
    for (String name = to; reachedFrom.containsKey(name); name = reachedFrom.get(name)) {
      route.add(0, name);
    }
    return route;
  }

  private List<String> dependencies(String name) {
    Property property = model.property(name);
    if (property == null || !property.member().isComputed()) {
      return List.of();
    }
    if (property.access() == null) {
      // An inherited value's paths were resolved in its own class, and are joined by name.
      return property.member().use().paths().stream().map(Text::firstName).toList();
    }
    return property.paths().stream()
        .map(Path::start)
        .filter(Objects::nonNull)
        .map(Member::name)
        .toList();
  }
}
