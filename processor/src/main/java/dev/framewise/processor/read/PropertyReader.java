package dev.framewise.processor.read;

import dev.framewise.processor.diagnostic.Wording;
import dev.framewise.processor.model.Access;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.TrackedProperty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Lists the properties of a class, and how the code that is generated for an owner gets at them.
 */
record PropertyReader(Classes classes, TypeElement owner) {
  /** Returns the fields that one class declares, as they are in an object of the type. */
  List<TrackedProperty> fields(DeclaredType type, TypeElement declaring) {
    return classes.fields(declaring).stream()
        .filter(PropertyReader::isProperty)
        .map(
            field ->
                field(type, field, new AccessResolver(classes, owner).access(declaring, field)))
        .toList();
  }

  List<TrackedProperty> components(DeclaredType type) {
    TypeElement record = Mirrors.element(type);
    List<TrackedProperty> components = new ArrayList<>();
    for (Element component : record.getRecordComponents()) {
      for (ExecutableElement accessor : classes.methods(record, Names.of(component))) {
        if (accessor.getParameters().isEmpty() && Mirrors.owner(accessor).equals(record)) {
          Element field = classes.field(record, Names.of(component));
          components.add(
              new TrackedProperty(
                  Names.of(component),
                  classes.typing().typeOf(type, accessor),
                  field == null ? accessor : field,
                  true,
                  new Access(accessor, record, true),
                  null,
                  TrackedProperty.Role.VALUE));
        }
      }
    }
    return components;
  }

  /**
   * Returns the accessible fields and the pairs of getter and setter of a class that a {@code
   * TrackedType} names. They go by name, since compilers differ on the order in a class file.
   */
  List<TrackedProperty> accessible(DeclaredType type, TypeElement named) {
    Map<String, TrackedProperty> found = new TreeMap<>();
    List<Element> hidden = new ArrayList<>();
    List<Element> members = classes.fieldsAndMethods(named);
    for (VariableElement field : ElementFilter.fieldsIn(members)) {
      Access access = access(named, field);
      if (isProperty(field)
          && access != null
          && field.equals(classes.field(named, Names.of(field)))) {
        found.put(Names.of(field), field(type, field, access));
      } else if (isProperty(field) && !Mirrors.isJdk(Mirrors.owner(field))) {
        hidden.add(field);
      }
    }
    // Where fields are all the state there is, a pair is a view of them, as Point.getLocation is.
    if (found.isEmpty() || !hidden.isEmpty()) {
      for (ExecutableElement method : ElementFilter.methodsIn(members)) {
        TrackedProperty pair = pair(type, named, method);
        if (pair != null && !isEndless(pair, named, hidden)) {
          found.putIfAbsent(pair.name(), pair);
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** A getter that gives a new object of its own class each time would be followed for ever. */
  private boolean isEndless(TrackedProperty pair, TypeElement named, List<Element> fields) {
    Typing typing = classes.typing();
    return typing.isErasedSubtype(pair.type(), named.asType())
        && fields.stream().noneMatch(field -> typing.isErasedSubtype(pair.type(), field.asType()));
  }

  private @Nullable TrackedProperty pair(
      DeclaredType type, TypeElement named, ExecutableElement method) {
    Access getter = DeadEnd.flaw(method) == null ? access(named, method) : null;
    if (getter == null || Mirrors.isDeprecated(method)) {
      return null;
    }
    // IDEs give a property xAxis the getter getxAxis.
    String name = Names.property(method).replaceFirst("^(get|is)(?=\\p{Ll}\\p{Lu})", "");
    TypeMirror value = classes.typing().typeOf(type, method);
    Access setter = setter(type, named, name, value);
    // A container with only a getter is edited through that, and is filled in place like a final
    // one.
    VariableElement field = classes.field(named, name);
    boolean filled =
        field != null
            && isProperty(field)
            && !Mirrors.isJdk(Mirrors.owner(field))
            && classes.typing().isContainer(value);
    return setter == null && !filled
        ? null
        : new TrackedProperty(
            name, value, method, setter == null, getter, setter, TrackedProperty.Role.VALUE);
  }

  /** Returns the setter that takes the value's own type, else one that takes a wider one. */
  private @Nullable Access setter(
      DeclaredType type, TypeElement named, String name, TypeMirror value) {
    Typing typing = classes.typing();
    Function<ExecutableElement, TypeMirror> parameter = each -> typing.parameterOf(type, each, 0);
    return Names.accessors("set", name).stream()
        .flatMap(spelling -> classes.methods(named, spelling).stream())
        .filter(each -> !Mirrors.isStatic(each) && each.getParameters().size() == 1)
        .filter(
            each ->
                access(named, each) != null && typing.isErasedSubtype(value, parameter.apply(each)))
        .min(
            Comparator.comparing(
                    (ExecutableElement each) -> !typing.isSameErasure(value, parameter.apply(each)))
                .thenComparing(each -> Wording.of(parameter.apply(each))))
        .map(each -> access(named, each))
        .orElse(null);
  }

  /** A superclass's protected members are accessible in objects of the owner's own class. */
  private @Nullable Access access(TypeElement named, Element member) {
    AccessResolver resolver = new AccessResolver(classes, owner);
    Access access = resolver.access(named, member);
    return access == null && classes.chain(owner).contains(named)
        ? resolver.access(owner, member)
        : access;
  }

  private TrackedProperty field(DeclaredType type, VariableElement field, @Nullable Access access) {
    boolean isFinal = Mirrors.isFinal(field);
    return new TrackedProperty(
        Names.of(field),
        classes.typing().typeOf(type, field),
        field,
        isFinal,
        access,
        isFinal ? null : access,
        TrackedProperty.Role.VALUE);
  }

  /** A constant is the same in every object, so there is nothing to compare or to copy. */
  private static boolean isProperty(VariableElement field) {
    return Mirrors.isStateField(field) && field.getConstantValue() == null;
  }
}
