package dev.framewise.processor.read;

import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** Makes the members of a class from its annotations. */
final class Members {
  private Members() {}

  static Map<Element, Member> of(List<AnnotationUse> uses, Classes classes) {
    Map<Element, Member> members = new LinkedHashMap<>();
    for (AnnotationUse use : uses) {
      Element element = use.element();
      if (Mirrors.isStatic(element)) {
        continue;
      }
      if (element.getKind().isField()) {
        Member other = members.get(element);
        AnnotationUse role = other != null && other.isWatched() ? other.use() : use;
        boolean provided =
            use.kind() == AnnotationKind.PROVIDE || (other != null && other.provided());
        members.put(element, new Member(Names.of(element), role, holding(role, classes), provided));
      } else if (use.kind() == AnnotationKind.COMPUTED
          && element instanceof ExecutableElement method) {
        members.put(element, new Member(Names.property(method), use, Member.Holding.ONE, false));
      }
    }
    return members;
  }

  private static Member.Holding holding(AnnotationUse use, Classes classes) {
    TypeMirror type = use.element().asType();
    if ((use.kind() != AnnotationKind.OBSERVED && use.kind() != AnnotationKind.CHILD)
        || classes.isModel(type)) {
      return Member.Holding.ONE;
    }
    Typing typing = classes.typing();
    if (use.kind() == AnnotationKind.OBSERVED && typing.isA(type, Api.LIVE_VALUE)) {
      return Member.Holding.LIVE;
    }
    return typing.isA(type, Api.COLLECTION) || typing.isA(type, Api.MAP)
        ? Member.Holding.MANY
        : Member.Holding.ONE;
  }
}
