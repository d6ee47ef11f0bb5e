package dev.framewise.processor.read;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Location;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.TrackedClass;
import dev.framewise.processor.model.TrackedProperty;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Chooses the constructor by which the code that is generated for an owner makes copies. */
record Constructors(Classes classes, TypeElement owner, Report report) {
  /** Returns null for a class that is never made, and for one that has no fitting constructor. */
  TrackedClass.@Nullable Constructor choose(
      DeclaredType type, @Nullable AnnotationUse naming, List<TrackedProperty> properties) {
    TypeElement element = Mirrors.element(type);
    if (element.getKind() == ElementKind.RECORD) {
      return new TrackedClass.Constructor(
          properties.stream().map(TrackedProperty::name).toList(),
          properties.stream()
              .map(each -> Objects.requireNonNull(each.getter()).declaredType())
              .toList(),
          true);
    }
    List<String> needed =
        properties.stream().filter(this::mustBeGiven).map(TrackedProperty::name).toList();
    if (naming != null) {
      return ofNamed(element, naming, needed);
    }
    if (Mirrors.isAbstract(element)) {
      return null;
    }
    TrackedClass.Constructor best = best(type, properties, needed);
    if (best == null) {
      String wanted =
          needed.isEmpty()
              ? "no parameters, or with parameters named like its properties"
              : "parameters named like its properties, among them the final '"
                  + String.join("', '", needed)
                  + "'";
      report.add(Message.NO_FITTING_CONSTRUCTOR, Location.of(element), element, wanted);
    }
    return best;
  }

  /** Returns the constructor with no parameters that the owner's source could call. */
  @Nullable ExecutableElement empty(TypeElement type) {
    boolean makeable = !Mirrors.isAbstract(type) && Mirrors.outerInstance(type.asType()) == null;
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(each -> makeable && each.getParameters().isEmpty())
        .filter(each -> new AccessResolver(classes, owner).access(type, each) != null)
        .findFirst()
        .orElse(null);
  }

  private TrackedClass.@Nullable Constructor ofNamed(
      TypeElement type, AnnotationUse naming, List<String> needed) {
    ExecutableElement empty = empty(type);
    if (empty != null && needed.isEmpty()) {
      return describe(empty);
    }
    // The objects of a superclass are made by the constructors of its subclasses.
    if (!classes.chain(owner).contains(type)) {
      report.add(
          Message.NOT_TRACKABLE,
          naming.location(),
          type,
          empty == null
              ? "has no accessible constructor without parameters"
              : "has the final field '" + needed.get(0) + "', which a copy can't be given",
          empty == null
              ? "name a class that has one, or give the field that holds it a 'copy' method"
              : "list that in 'ignore'");
    }
    return null;
  }

  /**
   * A final container may be unmodifiable, so the constructor that takes most final properties is
   * best. After that the shortest is, since a cycle can't be copied through parameters.
   */
  private TrackedClass.@Nullable Constructor best(
      DeclaredType type, List<TrackedProperty> properties, List<String> needed) {
    Map<String, TrackedProperty> byName = new HashMap<>();
    properties.forEach(each -> byName.put(each.name(), each));
    Set<String> finals =
        properties.stream()
            .filter(TrackedProperty::isFinal)
            .map(TrackedProperty::name)
            .collect(Collectors.toSet());
    return ElementFilter.constructorsIn(Mirrors.element(type).getEnclosedElements()).stream()
        .filter(
            each -> each.getParameters().stream().allMatch(parameter -> fits(parameter, byName)))
        .map(Constructors::describe)
        .filter(each -> each.properties().containsAll(needed))
        .min(
            Comparator.comparingLong(
                    (TrackedClass.Constructor each) ->
                        -each.properties().stream().filter(finals::contains).count())
                .thenComparingInt(each -> each.properties().size()))
        .orElse(null);
  }

  private boolean fits(VariableElement parameter, Map<String, TrackedProperty> properties) {
    TrackedProperty property = properties.get(Names.of(parameter));
    if (property == null) {
      return false;
    }
    new Nameable(classes, owner).await(classes.typing().erasure(parameter.asType()));
    return classes.typing().isErasedSubtype(property.type(), parameter.asType());
  }

  private static TrackedClass.Constructor describe(ExecutableElement constructor) {
    List<? extends VariableElement> parameters = constructor.getParameters();
    return new TrackedClass.Constructor(
        parameters.stream().map(Names::of).toList(),
        parameters.stream().map(Element::asType).toList(),
        !constructor.getModifiers().contains(Modifier.PRIVATE));
  }

  /** Whether a copy can get the property's value in no other way than by its constructor. */
  private boolean mustBeGiven(TrackedProperty property) {
    if (!property.isFinal()
        || property.role() == TrackedProperty.Role.IGNORED
        || classes.typing().isContainer(property.type())) {
      return false;
    }
    return property.role() == TrackedProperty.Role.REFERENCE
        || classes.typing().bounds(property.type()).stream()
            .map(Mirrors::element)
            .noneMatch(this::isFilledInPlace);
  }

  private boolean isFilledInPlace(TypeElement type) {
    return type.getKind() != ElementKind.RECORD
        && (ValueWalk.isMutableValue(type)
            || classes.isTracked(type)
            || classes.namedBy(owner).containsKey(type));
  }
}
