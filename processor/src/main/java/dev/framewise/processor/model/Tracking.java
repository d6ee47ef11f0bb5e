package dev.framewise.processor.model;

import java.util.List;
import javax.lang.model.element.TypeElement;

/**
 * What the runtime must be told of the values that one model or tracked class reaches.
 *
 * @param classes the owner itself if it is tracked, the classes that it names, and records
 */
public record Tracking(TypeElement owner, List<TrackedClass> classes, List<Container> containers) {
  /** A collection or map that is not the JDK's, and whether the owner can make an empty one. */
  public record Container(TypeElement type, boolean constructible) {}

  public boolean isEmpty() {
    return classes.isEmpty() && containers.isEmpty();
  }
}
