package dev.framewise.processor.validate;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Mark;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Place;
import dev.framewise.processor.model.TrackedClass;
import dev.framewise.processor.model.TrackedProperty;
import dev.framewise.processor.model.Tracking;
import dev.framewise.processor.model.Use;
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
    boolean fit = !tracked || isFit(owner, Place.of(owner));
    Set<TypeElement> named = new HashSet<>();
    for (Use use : classes.tracking(owner, Mark.TRACKED_TYPE)) {
      TypeMirror type = use.namedType();
      if (!tracked && !classes.isModel(owner)) {
        report.add(Message.STRAY_TRACKED_TYPE, use.place(), owner);
        return false;
      }
      fit &= type != null && isFitToName(type, use.place(), named);
    }
    return fit;
  }

  private boolean isFitToName(TypeMirror type, Place place, Set<TypeElement> named) {
    new Nameable(classes, owner).await(type);
    if (Mirrors.kind(type) != TypeKind.DECLARED || classes.typing().isContainer(type)) {
      return refuse(
          type, place, "is no class with properties", "name that of its elements, if any");
    }
    TypeElement element = Mirrors.element(type);
    if (classes.isTracked(element) || !named.add(element)) {
      return refuse(element, place, "is tracked already", "remove this @TrackedType");
    }
    return isFit(element, place);
  }

  private boolean isFit(TypeElement type, Place place) {
    if (type.getKind().isInterface()) {
      return refuse(type, place, "is an interface", "track the classes that implement it");
    }
    if (type.getKind() == ElementKind.ENUM) {
      return refuse(type, place, "is an enum", "remove the annotation");
    }
    if (classes.isModel(type)) {
      return refuse(
          type, place, "is a model", "remove either that annotation or those that make it a model");
    }
    return Mirrors.outerInstance(type.asType()) == null
        || refuse(type, place, "is an inner class", "make it static");
  }

  private boolean refuse(Object type, Place place, String reason, String mend) {
    report.add(Message.NOT_TRACKABLE, place, type, reason, mend);
    return false;
  }

  void check(Tracking tracking) {
    Map<TypeElement, Use> named = classes.namedBy(owner);
    for (TrackedClass each : tracking.classes()) {
      Use naming = named.get(each.type());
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
            naming.place(),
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
        report.add(Message.UNTRACKED_SUPERCLASS, Place.of(owner), owner, base);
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
            Place.of(property.declaration()),
            property.name(),
            Mirrors.owner(hidden));
      }
    }
  }
}
