package dev.framewise.processor.model;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one annotated class.
 *
 * @param options the class's own {@code ObserverOptions}
 * @param sweeps whether it is swept, by its own options or inherited ones
 * @param properties its own members, in source order
 * @param inherited the members of superclasses that it neither hides nor overrides, by name
 * @param hidden the members of superclasses whose names nearer members have taken
 * @param tasks the tasks, own or inherited, that its observer can start or cancel
 * @param overridden the annotated methods of superclasses that its own annotated methods override
 */
public record Model(
    TypeElement type,
    @Nullable AnnotationUse options,
    boolean sweeps,
    List<Property> properties,
    List<Property> inherited,
    List<Member> hidden,
    List<Handler> handlers,
    List<TaskControl> tasks,
    List<Overridden> overridden) {

  /** A method and the binary name of its class. */
  public record Overridden(String superclass, ExecutableElement method) {}

  /** A method's annotation, and the paths whose changes run it. */
  public record Watcher(AnnotationUse use, List<Path> paths) {}

  /** Returns the computed values, then the handlers but for receivers, which watch no value. */
  public List<Watcher> watchers() {
    List<Watcher> watchers = new ArrayList<>();
    for (Property property : properties) {
      if (property.member().isComputed()) {
        watchers.add(new Watcher(property.member().use(), property.paths()));
      }
    }
    for (Handler handler : handlers) {
      if (handler.use().kind() != AnnotationKind.ON_RECEIVE) {
        watchers.add(new Watcher(handler.use(), handler.paths()));
      }
    }
    return watchers;
  }

  public @Nullable Property property(String name) {
    for (List<Property> list : List.of(properties, inherited)) {
      for (Property property : list) {
        if (property.name().equals(name)) {
          return property;
        }
      }
    }
    return null;
  }

  /** Returns the type parameters that its members can use, those of outer classes first. */
  public List<TypeParameterElement> typeParameters() {
    List<TypeParameterElement> parameters = new ArrayList<>();
    for (TypeMirror each = type.asType(); each != null; each = Mirrors.outerInstance(each)) {
      parameters.addAll(0, Mirrors.element(each).getTypeParameters());
    }
    return parameters;
  }
}
