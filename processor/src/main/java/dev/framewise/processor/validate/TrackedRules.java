package dev.framewise.processor.validate;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Location;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.TrackedClass;
import dev.framewise.processor.model.TrackedProperty;
import dev.framewise.processor.model.Tracking;
import dev.framewise.processor.read.Classes;
import dev.framewise.processor.read.Nameable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Which classes can be tracked. */
record TrackedRules(Classes classes, TypeElement owner, Report report) {
  /**
   * Reports what stops the owner's tracking annotations from being read, and says if they can be.
   */
  boolean admit() {
    boolean tracked = classes.isTracked(owner);
    boolean fit = !tracked || isFit(owner, Location.of(owner));
    Set<TypeElement> named = new HashSet<>();
    for (AnnotationUse use : classes.tracking(owner, AnnotationKind.TRACKED_TYPE)) {
      TypeMirror type = use.namedType();
      if (!tracked && !classes.isModel(owner)) {
        report.add(Message.STRAY_TRACKED_TYPE, use.location(), owner);
        return false;
      }
      fit &= type != null && isFitToName(type, use.location(), named);
    }
    return fit;
  }

  private boolean isFitToName(TypeMirror type, Location location, Set<TypeElement> named) {
    new Nameable(classes, owner).await(type);
    if (Mirrors.kind(type) != TypeKind.DECLARED || classes.typing().isContainer(type)) {
      return refuse(
          type, location, "is no class with properties", "name that of its elements, if any");
    }
    TypeElement element = Mirrors.element(type);
    if (classes.isTracked(element) || !named.add(element)) {
      return refuse(element, location, "is tracked already", "remove this @TrackedType");
    }
    return isFit(element, location);
  }

  private boolean isFit(TypeElement type, Location location) {
    if (type.getKind().isInterface()) {
      return refuse(type, location, "is an interface", "track the classes that implement it");
    }
    if (type.getKind() == ElementKind.ENUM) {
      return refuse(type, location, "is an enum", "remove the annotation");
    }
    if (classes.isModel(type)) {
      return refuse(
          type,
          location,
          "is a model",
          "remove either that annotation or those that make it a model");
    }
    return Mirrors.outerInstance(type.asType()) == null
        || refuse(type, location, "is an inner class", "make it static");
  }

  private boolean refuse(Object type, Location location, String reason, String mend) {
    report.add(Message.NOT_TRACKABLE, location, type, reason, mend);
    return false;
  }

  void check(Tracking tracking) {
    Map<TypeElement, AnnotationUse> named = classes.namedBy(owner);
    for (TrackedClass each : tracking.classes()) {
      AnnotationUse naming = named.get(each.type());
      if (each.type().equals(owner)) {
        checkSuperclasses(named.keySet());
        checkHiding(each);
        new MissedEditRules(classes, owner, report).check(each);
      } else if (naming != null
          && each.properties().isEmpty()
          && each.constructor() != null
          && !classes.chain(owner).contains(each.type())) {
        refuse(
            each.type(),
            naming.location(),
            "has no accessible field, and no getter with a setter",
            "give the field that holds it a 'copy' method");
      }
    }
  }

  private void checkSuperclasses(Set<TypeElement> named) {
    List<TypeElement> chain = classes.chain(owner);
    for (TypeElement base : chain.subList(1, chain.size())) {
      if (classes.isTracked(base) || named.contains(base)) {
        return;
      }
      if (hasFields(base)) {
        report.add(Message.UNTRACKED_SUPERCLASS, Location.of(owner), owner, base);
        return;
      }
    }
  }

  /** The private fields of the JDK's classes may be hidden, and few of those classes have none. */
  private boolean hasFields(TypeElement type) {
    if (Mirrors.isJdk(type) && !Mirrors.isAbstract(type)) {
      return !Mirrors.is(type.asType(), Api.OBJECT);
    }
    return classes.fields(type).stream().anyMatch(Mirrors::isStateField);
  }

  private void checkHiding(TrackedClass tracked) {
    Map<String, Element> inherited = new HashMap<>();
    tracked.inherited().forEach(each -> inherited.put(each.name(), each.declaration()));
    for (TrackedProperty property : tracked.properties()) {
      Element hidden = inherited.get(property.name());
      if (hidden != null) {
        report.add(
            Message.HIDDEN_PROPERTY,
            Location.of(property.declaration()),
            property.name(),
            Mirrors.owner(hidden));
      }
    }
  }
}
