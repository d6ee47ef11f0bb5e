package dev.framewise.processor.read;

import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Handler;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.TaskControl;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tasks that the observer of a class can start and cancel.
 *
 * @param taken the names of the observer's other methods
 */
record TaskControls(Classes classes, TypeElement type, Set<String> taken) {
  /** Returns them by name, since the order of a class file's methods depends on the compiler. */
  List<TaskControl> read() {
    Map<String, List<AnnotationUse>> byName = new TreeMap<>();
    for (TypeElement each : classes.chain(type)) {
      for (AnnotationUse use : classes.uses(each)) {
        if (use.kind() == AnnotationKind.TASK
            && use.element() instanceof ExecutableElement method
            && !Mirrors.isStatic(method)
            && !isOverridden(method)) {
          byName
              .computeIfAbsent(Names.prefixed("start", Names.of(method)), name -> new ArrayList<>())
              .add(use);
        }
      }
    }
    List<TaskControl> controls = new ArrayList<>();
    for (List<AnnotationUse> namesakes : byName.values()) {
      if (namesakes.size() == 1 && isSeen(namesakes.get(0))) {
        controls.add(control(namesakes.get(0)));
      }
    }
    return List.copyOf(controls);
  }

  private boolean isOverridden(ExecutableElement method) {
    return !Mirrors.owner(method).equals(type)
        && classes.methods(type, Names.of(method)).stream()
            .anyMatch(each -> Classes.isAnnotated(each) && classes.overrides(each, method));
  }

  private boolean isSeen(AnnotationUse task) {
    return task.element().getModifiers().contains(Modifier.PUBLIC)
        || Names.packageOf(task.element()).equals(Names.packageOf(type));
  }

  private TaskControl control(AnnotationUse task) {
    ExecutableElement method = (ExecutableElement) task.element();
    boolean manual = task.flag("manual");
    Nameable nameable = new Nameable(classes, type);
    List<TypeMirror> parameters = new ArrayList<>();
    for (int i = 0; manual && i < Handler.valueCount(task); i++) {
      TypeMirror whole = classes.typing().parameterOf((DeclaredType) type.asType(), method, i);
      parameters.add(nameable.hiddenPart(whole) == null ? whole : classes.typing().erasure(whole));
    }
    boolean callable = parameters.stream().allMatch(each -> nameable.hiddenPart(each) == null);
    return new TaskControl(
        method,
        !Mirrors.owner(method).equals(type),
        manual,
        callable ? ifFree("start", method) : null,
        ifFree("cancel", method),
        List.copyOf(parameters));
  }

  private @Nullable String ifFree(String verb, ExecutableElement method) {
    String name = Names.prefixed(verb, Names.of(method));
    return taken.contains(name) ? null : name;
  }
}
