package dev.framewise.processor.validate;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.model.Access;
import dev.framewise.processor.model.Accessor;
import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Location;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.read.AccessResolver;
import dev.framewise.processor.read.Classes;
import dev.framewise.processor.read.Nameable;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What generated code must be able to name, and the names that it takes. */
record ClassRules(Model model, Classes classes, Nameable nameable, Report report) {
  void check() {
    TypeElement type = model.type();
    for (AnnotationUse use : classes.uses(type)) {
      if (use.kind() != AnnotationKind.OPTIONS && Mirrors.isStatic(use.element())) {
        // ECJ gives an enum constant no line.
        Element blamed =
            use.element().getKind() == ElementKind.ENUM_CONSTANT ? type : use.element();
        report.add(Message.STATIC_MEMBER, Location.of(blamed), use.kind(), use.element());
      }
    }
    TypeElement hidden = nameable.hiddenPart(classes.typing().erasure(type.asType()));
    if (hidden != null) {
      report.add(Message.PRIVATE_CLASS, Location.of(type), Rules.generatedFor(type), type, hidden);
    } else {
      checkTypes();
    }
    checkNames();
  }

  private void checkTypes() {
    for (TypeParameterElement parameter : model.typeParameters()) {
      for (TypeMirror bound : parameter.getBounds()) {
        nameable.require(bound, Location.of(model.type()), parameter, report);
      }
    }
    for (Property property : model.properties()) {
      Element element = property.member().element();
      // Without accessors, only the erasure is named.
      TypeMirror type = property.type();
      TypeMirror named = property.accessors().isEmpty() ? classes.typing().erasure(type) : type;
      if (nameable.require(named, Location.of(element), element, report)) {
        require(property.setter(), element);
        require(property.copier(), element);
      }
    }
    model.inherited().forEach(property -> require(property.setter(), model.type()));
    model.handlers().forEach(handler -> require(handler.access(), handler.method()));
  }

  private void require(@Nullable Access access, Element user) {
    if (access != null) {
      nameable.require(access, Location.of(user), access.member(), report);
    }
  }

  private void checkNames() {
    Map<String, Element> members = new HashMap<>();
    Map<String, Element> accessors = new HashMap<>();
    for (Property property : model.inherited()) {
      claimAccessors(property, model.type(), accessors);
    }
    for (Property property : model.properties()) {
      Element element = property.member().element();
      Element other = members.putIfAbsent(property.name(), element);
      other = other != null ? other : inheritedRival(property.member());
      if (other != null) {
        report.add(
            Message.NAME_CLASH, Location.of(element), name(other), name(element), property.name());
      } else {
        claimAccessors(property, element, accessors);
      }
    }
  }

  /** A field may hide a field and a method override a method, but neither replaces the other. */
  private @Nullable Element inheritedRival(Member member) {
    AccessResolver resolver = new AccessResolver(classes, model.type());
    return model.hidden().stream()
        .filter(
            each -> each.name().equals(member.name()) && each.isComputed() != member.isComputed())
        .filter(each -> Accessor.GETTER.existsFor(each) && resolver.sees(Accessor.GETTER, each))
        .map(Member::element)
        .findFirst()
        .orElse(null);
  }

  private void claimAccessors(Property property, Element blamed, Map<String, Element> taken) {
    Element element = property.member().element();
    for (Accessor accessor : property.accessors()) {
      String name = accessor.nameFor(property);
      Element other = taken.putIfAbsent(name, element);
      if (name.equals("getClass")) {
        report.add(Message.RESERVED_NAME, Location.of(blamed), name(element));
        return;
      }
      if (other != null) {
        report.add(Message.NAME_CLASH, Location.of(blamed), name(other), name(element), name);
        return;
      }
    }
  }

  private static String name(Element member) {
    return Names.of(member) + (member.getKind().isField() ? "" : "()");
  }
}
