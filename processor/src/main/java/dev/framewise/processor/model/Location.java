package dev.framewise.processor.model;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Where a message points: at an element, and if possible at an annotation and a value in it. */
public record Location(
    Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {
  public static Location of(Element element) {
    return new Location(element, null, null);
  }

  /** Moves from a record's accessor, which has no line if it is implicit, to its component. */
  public Location atComponent() {
    if (element instanceof ExecutableElement method
        && method.getParameters().isEmpty()
        && Mirrors.owner(method).getKind() == ElementKind.RECORD) {
      for (Element field : ElementFilter.fieldsIn(Mirrors.owner(method).getEnclosedElements())) {
        if (!Mirrors.isStatic(field) && Names.of(field).equals(Names.of(method))) {
          return of(field);
        }
      }
    }
    return this;
  }
}
