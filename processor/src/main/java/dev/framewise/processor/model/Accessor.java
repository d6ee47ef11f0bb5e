package dev.framewise.processor.model;

import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** The methods that an observer may have for a member. */
public enum Accessor {
  GETTER,
  SETTER,
  VALUE,
  BINDING,
  EVENTS,
  WILL_SET;

  public boolean existsFor(Member member) {
    return switch (this) {
      case GETTER -> member.kind().isValue() || member.isComputed();
      case VALUE -> GETTER.existsFor(member) || member.holdsModels();
      case SETTER, BINDING -> member.isSettable();
      case EVENTS, WILL_SET -> member.kind() == AnnotationKind.PUBLISHED;
    };
  }

  public boolean isPublicFor(Member member) {
    if (member.kind() == AnnotationKind.STATE || member.kind().holds()) {
      return member.element().getModifiers().contains(Modifier.PUBLIC);
    }
    return !((this == SETTER || this == BINDING) && member.use().flag("readOnly"));
  }

  public String nameFor(Property property) {
    String name = property.name();
    return switch (this) {
      case GETTER ->
          Names.prefixed(property.type().getKind() == TypeKind.BOOLEAN ? "is" : "get", name);
      case SETTER -> Names.prefixed("set", name);
      case VALUE -> name + "Value";
      case BINDING -> name + "Binding";
      case EVENTS -> name + "Events";
      case WILL_SET -> name + "WillSet";
    };
  }
}
