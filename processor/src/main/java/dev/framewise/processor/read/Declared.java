package dev.framewise.processor.read;

import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
 * @param uses the annotations that make it a model, the class's own first, then in source order
 * @param tracking its {@code Tracked} and {@code TrackedType} annotations
 * @param usesLombok whether Lombok may add members
 */
record Declared(
    List<AnnotationUse> uses,
    List<AnnotationUse> tracking,
    Map<String, VariableElement> fields,
    Map<String, List<ExecutableElement>> methods,
    boolean usesLombok) {

  /** These add no member, and stay in the class files of libraries, whose users have no Lombok. */
  private static final Set<String> LOMBOKS_TRACES = Set.of("lombok.Generated", "lombok.NonNull");

  /** Throws {@link NotYet} if one of our annotations needs a constant that doesn't exist yet. */
  static Declared by(TypeElement type) {
    List<AnnotationUse> uses = new ArrayList<>();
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
    return new Declared(
        uses.stream().filter(use -> !use.kind().tracks()).toList(),
        uses.stream().filter(use -> use.kind().tracks()).toList(),
        fields,
        methods,
        lombok);
  }

  /** Adds our annotations on the element, and says whether it has one of Lombok's. */
  private static boolean readAnnotations(Element element, List<AnnotationUse> uses) {
    boolean lombok = false;
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      String name = nameOf(mirror);
      AnnotationKind kind = AnnotationKind.of(name);
      if (kind != null) {
        uses.add(use(kind, element, mirror));
      } else if (name.equals(Api.TRACKED_TYPES)) {
        for (AnnotationValue all : mirror.getElementValues().values()) {
          for (AnnotationValue each : Mirrors.items(all)) {
            if (each.getValue() instanceof AnnotationMirror repeated) {
              uses.add(use(AnnotationKind.TRACKED_TYPE, element, repeated));
            }
          }
        }
      }
      lombok |= name.startsWith("lombok.") && !LOMBOKS_TRACES.contains(name);
    }
    return lombok;
  }

  private static AnnotationUse use(AnnotationKind kind, Element element, AnnotationMirror mirror) {
    Map<String, AnnotationValue> values = new LinkedHashMap<>();
    mirror.getElementValues().forEach((key, value) -> values.put(Names.of(key), value));
    AnnotationUse use = new AnnotationUse(kind, element, mirror, values);
    requireConstants(use);
    return use;
  }

  static String nameOf(AnnotationMirror mirror) {
    return Mirrors.element(mirror.getAnnotationType()).getQualifiedName().toString();
  }

  private static void requireConstants(AnnotationUse use) {
    for (String attribute : use.values().keySet()) {
      for (Text text : use.texts(attribute)) {
        if (text.value().equals(Mirrors.MISSING_CONSTANT)) {
          throw new NotYet(
              (use.kind() == AnnotationKind.TRACKED_TYPE && attribute.equals("value")
                      ? "the class for "
                      : "the constant for ")
                  + attribute
                  + " of "
                  + Names.of(use.element()));
        }
      }
    }
  }
}
