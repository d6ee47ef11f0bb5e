package dev.framewise.processor.model;

import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * How generated code gets at a field or method.
 *
 * @param through the class that the receiver must be seen as
 * @param direct whether Java lets an observer name the member; else it takes a handle
 */
public record Access(Element member, TypeElement through, boolean direct) {
  public ExecutableElement method() {
    return (ExecutableElement) member;
  }

  /** Returns the type of the field or of the method's result, as it was declared. */
  public TypeMirror declaredType() {
    return member instanceof ExecutableElement method ? method.getReturnType() : member.asType();
  }
}
