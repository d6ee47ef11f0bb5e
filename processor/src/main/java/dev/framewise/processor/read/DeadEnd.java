package dev.framewise.processor.read;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.diagnostic.Wording;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Says why a name of a path leads nowhere. */
record DeadEnd(Classes classes, TypeElement model, Report report) {
  /** Returns why a path can't read the field or method, or null if it can. */
  static @Nullable String flaw(Element element) {
    if (Mirrors.isStatic(element)) {
      return "is static";
    }
    if (!(element instanceof ExecutableElement method)) {
      return null;
    }
    if (!method.getParameters().isEmpty()) {
      return "has parameters";
    }
    return method.getReturnType().getKind() == TypeKind.VOID ? "is void" : null;
  }

  void explain(Text path, TypeMirror receiver, String name) {
    AccessResolver resolver = new AccessResolver(classes, model);
    Set<String> known = new HashSet<>();
    List<Element> namesakes = new ArrayList<>();
    for (DeclaredType bound : classes.typing().bounds(receiver)) {
      TypeElement type = Mirrors.element(bound);
      for (Element each : classes.fieldsAndMethods(type)) {
        boolean field = each.getKind().isField();
        if (field ? Names.of(each).equals(name) : Names.getters(name).contains(Names.of(each))) {
          namesakes.add(each);
        } else if (flaw(each) == null
            && !Mirrors.is(Mirrors.owner(each).asType(), Api.OBJECT)
            && (resolver.access(type, each) != null
                || (type.equals(model) && classes.member(type, each) != null))) {
          known.add(field ? Names.of(each) : Names.property((ExecutableElement) each));
        }
      }
    }
    if (receiver.getKind() == TypeKind.ARRAY) {
      known.add("length");
    }
    for (Element each : namesakes) {
      if (flaw(each) == null) {
        String visibility = Wording.visibility(each);
        report.add(
            Message.INACCESSIBLE_NAME,
            path.location(),
            path,
            each,
            visibility,
            Mirrors.owner(each),
            model);
        return;
      }
    }
    if (!namesakes.isEmpty()) {
      Element first = namesakes.get(0);
      report.add(
          Message.UNREADABLE_NAME,
          path.location(),
          path,
          first,
          Objects.requireNonNull(flaw(first)));
      return;
    }
    String nearest = Wording.nearest(name, known);
    boolean own = Mirrors.is(receiver, model.getQualifiedName().toString());
    String remedy = own ? "declare it in that class" : "end the path before it";
    String mend = nearest == null ? remedy : "did you mean '" + nearest + "'?";
    report.add(Message.UNKNOWN_NAME, path.location(), path, receiver, name, mend);
  }
}
