package dev.framewise.processor.model;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A class whose objects are compared and copied by their properties.
 *
 * @param properties those that its own generated code reaches
 * @param inherited those that the generated code of its superclasses reaches
 * @param key as its own annotation says, like {@code ignored} and {@code references}
 * @param constructor null if it is abstract, or has none that fits
 */
public record TrackedClass(
    TypeElement type,
    List<TrackedProperty> properties,
    List<TrackedProperty> inherited,
    @Nullable String key,
    List<String> ignored,
    List<String> references,
    @Nullable Constructor constructor) {
  /**
   * How a copy is made.
   *
   * @param properties those that it takes, one for each of the {@code parameters}
   * @param direct whether Java lets generated code call it; else it takes a handle
   */
  public record Constructor(List<String> properties, List<TypeMirror> parameters, boolean direct) {}

  public List<TrackedProperty> allProperties() {
    return Stream.concat(inherited.stream(), properties.stream()).toList();
  }
}
