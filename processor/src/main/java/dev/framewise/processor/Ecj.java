package dev.framewise.processor;

import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.read.Classes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Recognises the Eclipse compiler, and finds the classes that it does not report. */
final class Ecj {
  private Ecj() {}

  static boolean runs(ProcessingEnvironment processing) {
    return processing.getClass().getName().startsWith("org.eclipse.jdt.");
  }

  /**
   * ECJ reports no annotation of a record's component, although the field has it, and none that a
   * class only inherits.
   */
  static List<TypeElement> unreported(Collection<? extends Element> elements) {
    List<TypeElement> found = new ArrayList<>();
    for (TypeElement type : ElementFilter.typesIn(elements)) {
      if (type.getKind() == ElementKind.RECORD
          ? Classes.hasModelAnnotations(type)
          : isTracked(type)) {
        found.add(type);
      }
      found.addAll(unreported(type.getEnclosedElements()));
    }
    return found;
  }

  private static boolean isTracked(TypeElement type) {
    TypeMirror base = type.getSuperclass();
    return type.getAnnotationMirrors().stream()
            .anyMatch(
                each ->
                    Mirrors.is(each.getAnnotationType(), AnnotationKind.TRACKED.qualifiedName()))
        || (Mirrors.kind(base) == TypeKind.DECLARED && isTracked(Mirrors.element(base)));
  }
}
