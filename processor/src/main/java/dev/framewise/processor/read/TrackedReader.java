package dev.framewise.processor.read;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.diagnostic.Wording;
import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Text;
import dev.framewise.processor.model.TrackedClass;
import dev.framewise.processor.model.TrackedProperty;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/**
 * Describes a tracked class, a record, or a class that a {@code TrackedType} names, as one owner
 * sees it. It reports wrong attributes and the lack of a constructor.
 */
record TrackedReader(Classes classes, TypeElement owner, Report report) {
  /**
   * Reads the class of a type.
   *
   * @param naming the {@code TrackedType} that names it, if it is no tracked class
   */
  TrackedClass read(DeclaredType type, @Nullable AnnotationUse naming) {
    TypeElement element = Mirrors.element(type);
    PropertyReader reader = new PropertyReader(classes, owner);
    List<AnnotationUse> own =
        naming != null ? List.of(naming) : classes.tracking(element, AnnotationKind.TRACKED);
    List<AnnotationUse> uses = new ArrayList<>(own);
    List<TrackedProperty> declared;
    List<TrackedProperty> inherited = new ArrayList<>();
    if (element.getKind() == ElementKind.RECORD) {
      declared = reader.components(type);
    } else if (naming != null) {
      declared = reader.accessible(type, element);
    } else {
      declared = reader.fields(type, element);
      readSuperclasses(type, inherited, uses);
    }
    declared = withRoles(declared, uses);
    inherited = withRoles(inherited, uses);
    List<TrackedProperty> all = Stream.concat(inherited.stream(), declared.stream()).toList();
    List<String> key = names(own, "key", element, all);
    return new TrackedClass(
        element,
        declared,
        inherited,
        key.isEmpty() ? null : key.get(0),
        names(own, "ignore", element, all),
        names(own, "identity", element, all),
        new Constructors(classes, owner, report).choose(type, naming, all));
  }

  private void readSuperclasses(
      DeclaredType type, List<TrackedProperty> properties, List<AnnotationUse> uses) {
    PropertyReader reader = new PropertyReader(classes, Mirrors.element(type));
    List<TypeElement> chain = classes.chain(Mirrors.element(type));
    Map<TypeElement, AnnotationUse> named = classes.namedBy(chain.get(0));
    for (TypeElement base : chain.subList(1, chain.size())) {
      AnnotationUse naming = named.get(base);
      if (classes.isTracked(base)) {
        properties.addAll(0, reader.fields(type, base));
        uses.addAll(classes.tracking(base, AnnotationKind.TRACKED));
      } else if (naming != null) {
        reader = new PropertyReader(classes, (TypeElement) naming.element());
        properties.addAll(0, reader.accessible(type, base));
        uses.add(naming);
        return;
      }
    }
  }

  private static List<TrackedProperty> withRoles(
      List<TrackedProperty> properties, List<AnnotationUse> uses) {
    Map<String, TrackedProperty.Role> roles = new HashMap<>();
    for (AnnotationUse use : uses) {
      use.texts("identity")
          .forEach(name -> roles.putIfAbsent(name.value(), TrackedProperty.Role.REFERENCE));
      use.texts("ignore").forEach(name -> roles.put(name.value(), TrackedProperty.Role.IGNORED));
    }
    return properties.stream()
        .map(each -> each.as(roles.getOrDefault(each.name(), each.role())))
        .toList();
  }

  /** Returns the properties that an attribute names, and reports its other names. */
  private List<String> names(
      List<AnnotationUse> uses, String attribute, TypeElement type, List<TrackedProperty> all) {
    boolean ignores = attribute.equals("ignore");
    Map<String, TrackedProperty> known = new HashMap<>();
    all.stream()
        .filter(each -> ignores || each.role() != TrackedProperty.Role.IGNORED)
        .forEach(each -> known.put(each.name(), each));
    Set<String> names = new LinkedHashSet<>();
    for (AnnotationUse use : uses) {
      for (Text name : use.texts(attribute)) {
        TrackedProperty property = known.get(name.value());
        if (property == null) {
          boolean harmless =
              name.value().isEmpty()
                  ? attribute.equals("key")
                  : ignores && hasMember(type, name.value());
          if (!harmless) {
            String suggestion = Wording.suggestion(name.value(), known.keySet());
            report.add(
                Message.UNKNOWN_PROPERTY, name.location(), attribute, name, type, suggestion);
          }
        } else if (attribute.equals("identity") && property.type().getKind().isPrimitive()) {
          report.add(Message.PRIMITIVE_OPTION, name.location(), attribute, name, property.type());
        } else {
          names.add(name.value());
        }
      }
    }
    return List.copyOf(names);
  }

  /** What is no property anyway, such as a transient field, may be ignored all the same. */
  private boolean hasMember(TypeElement type, String name) {
    return classes.field(type, name) != null
        || !classes.methods(type, Names.prefixed("set", name)).isEmpty();
  }
}
