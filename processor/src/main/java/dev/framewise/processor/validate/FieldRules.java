package dev.framewise.processor.validate;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.diagnostic.Wording;
import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Location;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.Text;
import dev.framewise.processor.read.Classes;
import dev.framewise.processor.read.Nameable;
import dev.framewise.processor.read.Typing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** What each field annotation asks of its field. */
record FieldRules(Model model, Classes classes, Nameable nameable, Report report) {
  void check() {
    checkRoles();
    Map<Object, Element> provided = new HashMap<>();
    for (Property property : model.properties()) {
      Member member = property.member();
      switch (member.kind()) {
        case STATE, PUBLISHED -> checkValue(property);
        case OBSERVED -> checkObserved(property);
        case CHILD -> checkChild(property);
        case ENVIRONMENT -> checkEnvironment(property);
        default -> {}
      }
      if (member.provided()) {
        checkProvided(property, provided);
      }
    }
  }

  private void checkRoles() {
    Map<Element, AnnotationKind> roles = new HashMap<>();
    for (AnnotationUse use : classes.uses(model.type())) {
      if (use.element().getKind().isField() && use.kind() != AnnotationKind.PROVIDE) {
        AnnotationKind other = roles.putIfAbsent(use.element(), use.kind());
        if (other != null) {
          report.add(Message.TWO_ROLES, use.location(), use.element(), other, use.kind());
        }
      }
    }
  }

  private void checkValue(Property property) {
    AnnotationUse use = property.member().use();
    TypeMirror type = property.type();
    Text copy = use.text("copy");
    boolean identity = use.flag("identity");
    if (type.getKind().isPrimitive()) {
      if (identity || copy != null) {
        String option = identity ? "identity" : "copy";
        report.add(Message.PRIMITIVE_OPTION, use.location(option), option, use.element(), type);
      }
    } else if (copy != null && identity) {
      report.add(Message.IDENTITY_AND_COPY, copy.location(), use.element());
    } else if (copy != null) {
      if (property.copier() == null) {
        String suggestion = Wording.suggestion(copy.value(), methodsLikeCopiers());
        report.add(Message.NO_COPY_METHOD, copy.location(), copy, type, model.type(), suggestion);
      }
      if (!mayOverrideEquals(type)) {
        report.add(Message.COPY_WITHOUT_EQUALS, copy.location(), use.element(), type);
      }
    }
  }

  private List<String> methodsLikeCopiers() {
    return ElementFilter.methodsIn(model.type().getEnclosedElements()).stream()
        .filter(method -> method.getParameters().size() == 1)
        .filter(method -> method.getReturnType().getKind() != TypeKind.VOID)
        .map(Names::of)
        .toList();
  }

  private boolean mayOverrideEquals(TypeMirror type) {
    if (Mirrors.kind(type) != TypeKind.DECLARED) {
      return type.getKind() != TypeKind.ARRAY;
    }
    TypeElement element = Mirrors.element(type);
    return element.getKind().isInterface()
        || classes.methods(element, "equals").stream()
            .filter(method -> Mirrors.owner(method).getKind().isClass())
            .filter(method -> !Mirrors.is(Mirrors.owner(method).asType(), Api.OBJECT))
            .map(ExecutableElement::getParameters)
            .anyMatch(list -> list.size() == 1 && Mirrors.is(list.get(0).asType(), Api.OBJECT));
  }

  private void checkObserved(Property property) {
    if (property.member().holding() != Member.Holding.LIVE && !mayBeModel(held(property))) {
      report.add(Message.NOT_OBSERVABLE, location(property), property.name(), property.type());
    }
    AnnotationUse use = property.member().use();
    if (property.member().holding() == Member.Holding.LIVE && use.flag("undoable")) {
      report.add(Message.UNDOABLE_LIVE_VALUE, use.location("undoable"), property.name());
    }
  }

  private void checkChild(Property property) {
    Typing typing = classes.typing();
    TypeMirror child = held(property);
    boolean many = property.member().holding() == Member.Holding.MANY;
    if (!mayBeModel(child) || (many && !typing.isA(property.type(), "java.util.List"))) {
      report.add(Message.NOT_A_CHILD, location(property), property.name(), property.type());
      return;
    }
    for (Path path : property.paths()) {
      if (path.isResolved()
          && !Mirrors.isBoolean(path.type())
          && !typing.isErasedSubtype(child, path.type())
          && !(typing.isErasedSubtype(path.type(), child) && mayBeModel(path.type()))) {
        report.add(Message.VISIBLE_TYPE, path.text().location(), path.text(), path.type(), child);
      }
    }
  }

  private TypeMirror held(Property property) {
    TypeMirror type = property.type();
    if (property.member().holding() != Member.Holding.MANY) {
      return type;
    }
    TypeMirror element = classes.typing().argument(type, Api.COLLECTION, 0);
    return Objects.requireNonNull(
        element != null ? element : classes.typing().argument(type, Api.MAP, 1));
  }

  private boolean mayBeModel(TypeMirror type) {
    if (Mirrors.kind(type) == TypeKind.ERROR) {
      nameable.await(type);
      return false;
    }
    if (classes.isModel(type)) {
      return true;
    }
    Typing typing = classes.typing();
    List<DeclaredType> bounds = typing.bounds(type);
    if (bounds.isEmpty()
        || Stream.of("java.lang.Iterable", Api.MAP, Api.LIVE_VALUE, Api.EVENTS)
            .anyMatch(container -> typing.isA(type, container))) {
      return false;
    }
    TypeElement element = Mirrors.element(bounds.get(0));
    return element.getKind().isInterface()
        || (element.getKind() == ElementKind.CLASS
            && element.getModifiers().contains(Modifier.ABSTRACT))
        || (type.getKind() == TypeKind.TYPEVAR && !element.getModifiers().contains(Modifier.FINAL))
        || Mirrors.is(type, Api.OBJECT);
  }

  private void checkEnvironment(Property property) {
    checkHasClass(property, AnnotationKind.ENVIRONMENT);
    if (property.member().isFinal()) {
      report.add(Message.FINAL_ENVIRONMENT, location(property), property.name());
    }
  }

  private void checkProvided(Property property, Map<Object, Element> provided) {
    checkHasClass(property, AnnotationKind.PROVIDE);
    TypeMirror type = classes.typing().erasure(property.type());
    Object key = Mirrors.kind(type) == TypeKind.DECLARED ? Mirrors.element(type) : Wording.of(type);
    Element other = provided.putIfAbsent(key, property.member().element());
    if (other != null) {
      report.add(Message.PROVIDED_TWICE, location(property), other, property.name(), type);
    }
  }

  private void checkHasClass(Property property, AnnotationKind kind) {
    if (property.type().getKind().isPrimitive()) {
      report.add(
          Message.PRIMITIVE_ENVIRONMENT,
          location(property),
          kind,
          property.name(),
          property.type());
    }
  }

  private static Location location(Property property) {
    return Location.of(property.member().element());
  }
}
