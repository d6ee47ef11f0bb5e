package dev.framewise.processor.model;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Where a message points: at an element, and if possible at an annotation and a value in it. */
public record Place(
    Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {
  public static Place of(Element element) {
    return new Place(element, null, null);
  }
}
