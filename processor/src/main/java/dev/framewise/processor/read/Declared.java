package dev.framewise.processor.read;

import dev.framewise.processor.model.Mark;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Use;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * What one class or interface itself declares.
 *
 * @param uses our annotations, the class's own first, then in source order
 * @param usesLombok whether Lombok may add members
 */
record Declared(
    List<Use> uses,
    Map<String, VariableElement> fields,
    Map<String, List<ExecutableElement>> methods,
    boolean usesLombok) {

  static Declared by(TypeElement type) {
    List<Use> uses = new ArrayList<>();
    Map<String, VariableElement> fields = new LinkedHashMap<>();
    Map<String, List<ExecutableElement>> methods = new LinkedHashMap<>();
    boolean platform = Names.packageOf(type).startsWith("java.");
    boolean lombok = !platform && readAnnotations(type, uses);
    for (Element member : type.getEnclosedElements()) {
      if (member.getKind().isField()) {
        fields.put(Names.of(member), (VariableElement) member);
      } else if (member.getKind() == ElementKind.METHOD) {
        methods
            .computeIfAbsent(Names.of(member), name -> new ArrayList<>())
            .add((ExecutableElement) member);
      } else {
        continue;
      }
      lombok |= !platform && readAnnotations(member, uses);
    }
    return new Declared(uses, fields, methods, lombok);
  }

  /** Adds our annotations on the element, and says whether it has one of Lombok's. */
  private static boolean readAnnotations(Element element, List<Use> uses) {
    boolean lombok = false;
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      String name = Names.element(mirror.getAnnotationType()).getQualifiedName().toString();
      Mark mark = Mark.of(name);
      if (mark != null) {
        Map<String, AnnotationValue> values = new LinkedHashMap<>();
        mirror.getElementValues().forEach((key, value) -> values.put(Names.of(key), value));
        uses.add(new Use(mark, element, mirror, values));
      }
      lombok |= name.startsWith("lombok.");
    }
    return lombok;
  }
}
