package dev.framewise.processor.model;

import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * One link of a path.
 *
 * @param access present for {@code FIELD}, {@code METHOD} and {@code COMPUTED}
 * @param member the annotated member that the step reads, itself or by its getter
 */
public record Step(Via via, TypeMirror type, @Nullable Access access, @Nullable Member member) {
  /** How the value is read. */
  public enum Via {
    FIELD,
    METHOD,
    /** The snapshot if the model is mounted, else the method. */
    COMPUTED,
    /** By name, through the generated code of the class that declares the member. */
    NAME,
    /** The length of an array. */
    LENGTH,
    /** The value in an observed live value. */
    CONTENT
  }

  public boolean isAt(AnnotationKind kind) {
    return member != null && member.kind() == kind;
  }

  /** Whether it reads a final field, and so always gives the same object. */
  public boolean isFinalField() {
    return (via == Via.FIELD && access != null)
        ? access.member().getModifiers().contains(Modifier.FINAL)
        : (via == Via.NAME && member != null && member.isFinal() && !member.isComputed());
  }
}
