package dev.framewise.processor.model;

import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A field, a record's component, or a pair of getter and setter.
 *
 * @param declaration the field or the getter
 * @param getter null if the owner can't access it
 * @param setter the field itself or a method; null if it is final, or the owner can't access it
 */
public record TrackedProperty(
    String name,
    TypeMirror type,
    Element declaration,
    boolean isFinal,
    @Nullable Access getter,
    @Nullable Access setter,
    Role role) {
  /** What the attributes of the annotations make of it. */
  public enum Role {
    VALUE,
    REFERENCE,
    IGNORED
  }

  public TrackedProperty as(Role other) {
    return new TrackedProperty(name, type, declaration, isFinal, getter, setter, other);
  }

  /** Whether its class leaves its type to a type argument, and so can't judge it. */
  public boolean isGeneric() {
    return Mirrors.isGeneric(declaration);
  }
}
