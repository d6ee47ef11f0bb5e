package dev.framewise.processor.read;

import dev.framewise.processor.model.Access;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Finds the method by which a model sets one of its fields. */
record Setters(Classes classes, TypeElement model) {
  /** Returns the setters that fit best: none, one, or several that fit equally well. */
  List<Access> of(Member field, TypeMirror value) {
    if (!field.isSettable()) {
      return List.of();
    }
    for (String property : propertyNames(field.name(), value)) {
      for (String name : Names.accessors("set", property)) {
        List<Access> fitting = new ArrayList<>();
        for (Access each : takingOne(name, value)) {
          // The nearest comes first, and overrides those with the same parameter.
          if (canBeFor(field, property, each.method())
              && fitting.stream().noneMatch(other -> isSame(parameter(other), parameter(each)))) {
            fitting.add(each);
          }
        }
        if (!fitting.isEmpty()) {
          return best(fitting, value);
        }
      }
    }
    return List.of();
  }

  /** Returns the methods with that name that the model can call with just such a value. */
  List<Access> takingOne(String name, TypeMirror value) {
    List<Access> found = new ArrayList<>();
    for (ExecutableElement method : classes.methods(model, name)) {
      Access access = new AccessResolver(classes, model).access(model, method);
      boolean inherited =
          !Mirrors.isStatic(method) || !Mirrors.owner(method).getKind().isInterface();
      if (access != null
          && inherited
          && method.getParameters().size() == 1
          && classes.typing().isAssignable(value, parameter(access))) {
        found.add(access);
      }
    }
    return found;
  }

  /** IDEs and Lombok give a flag {@code isActive} the setter {@code setActive}. */
  private List<String> propertyNames(String field, TypeMirror value) {
    String flag = Names.withoutPrefix("is", field);
    return Mirrors.isBoolean(value) && !flag.equals(field) && classes.field(model, flag) == null
        ? List.of(field, flag)
        : List.of(field);
  }

  /** A superclass's setter of a namesake, as {@code JPanel.setName} is, would leave ours unset. */
  private boolean canBeFor(Member field, String property, ExecutableElement method) {
    TypeElement owner = Mirrors.owner(method);
    VariableElement itsField = classes.field(owner, property);
    return !Mirrors.isStatic(method)
        && !(owner.getKind().isClass() && Mirrors.isJdk(owner))
        && (itsField == null || itsField.equals(field.element()));
  }

  /** The field's own type fits best, then its box or primitive, then the nearest supertype. */
  private List<Access> best(List<Access> fitting, TypeMirror value) {
    Typing typing = classes.typing();
    List<Predicate<TypeMirror>> ranks =
        List.of(
            type -> isSame(type, value),
            type -> isSame(typing.boxed(type), typing.boxed(value)),
            type -> fitting.stream().noneMatch(other -> isNarrower(parameter(other), type)));
    return ranks.stream()
        .map(rank -> fitting.stream().filter(each -> rank.test(parameter(each))).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(fitting);
  }

  private boolean isNarrower(TypeMirror one, TypeMirror other) {
    Typing typing = classes.typing();
    return !isSame(one, other) && typing.isAssignable(typing.erasure(one), typing.erasure(other));
  }

  private boolean isSame(TypeMirror one, TypeMirror other) {
    return classes.typing().isSameErasure(one, other);
  }

  TypeMirror parameter(Access setter) {
    return classes.typing().parameterOf((DeclaredType) model.asType(), setter.method(), 0);
  }
}
