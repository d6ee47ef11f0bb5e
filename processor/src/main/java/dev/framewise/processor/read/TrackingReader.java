package dev.framewise.processor.read;

import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Location;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.TrackedClass;
import dev.framewise.processor.model.TrackedProperty;
import dev.framewise.processor.model.Tracking;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Gathers all that the runtime must be told of the values that a model or tracked class reaches.
 */
public final class TrackingReader {
  private final Classes classes;
  private final TypeElement owner;
  private final Report report;
  private final Nameable nameable;
  private final Map<TypeElement, TrackedClass> entries = new LinkedHashMap<>();
  private final Map<TypeElement, Tracking.Container> containers = new LinkedHashMap<>();

  private TrackingReader(Classes classes, TypeElement owner, Report report) {
    this.classes = classes;
    this.owner = owner;
    this.report = report;
    this.nameable = new Nameable(classes, owner);
  }

  /**
   * Reads what an owner's annotations say, and what its members reach.
   *
   * @param model null if the owner has no observer
   * @throws NotYet if it needs a type or constant that doesn't exist yet
   */
  public static Tracking read(
      Classes classes, TypeElement owner, @Nullable Model model, Report report) {
    TrackingReader reader = new TrackingReader(classes, owner, report);
    reader.readAnnotations();
    if (model != null) {
      reader.readMembers(model);
    }
    return new Tracking(
        owner, List.copyOf(reader.entries.values()), List.copyOf(reader.containers.values()));
  }

  private void readAnnotations() {
    if (classes.isTracked(owner)) {
      add(owner, null, Location.of(owner), report);
    }
    classes
        .namedBy(owner)
        .forEach(
            (type, naming) -> {
              if (naming.element().equals(owner)) {
                add(type, naming, naming.location(), report);
              }
            });
    for (TrackedClass each : List.copyOf(entries.values())) {
      for (TrackedProperty property : each.properties()) {
        reach(
            property.type(),
            property.role(),
            each.type().equals(owner) ? property.declaration() : owner);
      }
      each.inherited().stream()
          .filter(TrackedProperty::isGeneric)
          .forEach(property -> reach(property.type(), property.role(), owner));
    }
  }

  private void readMembers(Model model) {
    for (Property property : model.properties()) {
      reach(property, property.member().element());
    }
    for (Property property : model.inherited()) {
      if (Mirrors.isGeneric(property.member().element())) {
        reach(property, owner);
      }
    }
    for (Model.Watcher watcher : model.watchers()) {
      for (Path path : watcher.paths()) {
        Member end = path.isResolved() ? path.last().member() : null;
        if (path.isResolved() && path.lone() == null && (end == null || isEntered(end))) {
          reach(ValueWalk.of(classes, owner, path), watcher.use().element());
        }
      }
    }
  }

  private static boolean isEntered(Member member) {
    return member.isWatched() && !member.holdsModels() && !member.use().flag("identity");
  }

  private void reach(Property property, Element blamed) {
    Member member = property.member();
    TypeMirror content = classes.typing().argument(property.type(), Api.LIVE_VALUE, 0);
    if (member.holdsModels()) {
      reach(property.type(), TrackedProperty.Role.REFERENCE, blamed);
    } else if (isEntered(member) && property.copier() == null) {
      boolean live = content != null && member.holding() == Member.Holding.LIVE;
      reach(
          live ? Objects.requireNonNull(content) : property.type(),
          TrackedProperty.Role.VALUE,
          blamed);
    }
  }

  private void reach(TypeMirror type, TrackedProperty.Role role, Element blamed) {
    if (role == TrackedProperty.Role.VALUE) {
      reach(ValueWalk.of(classes, owner, type), blamed);
    } else if (role == TrackedProperty.Role.REFERENCE && classes.typing().isContainer(type)) {
      // A container of references is copied, though its elements are not.
      Mirrors.classesIn(type).stream()
          .filter(
              each ->
                  !Mirrors.isJdk(each)
                      && classes.typing().isContainer(each.asType())
                      && !classes.isModel(each))
          .forEach(each -> addContainer(each, Location.of(blamed), blamed, new Report()));
    }
  }

  private void reach(ValueWalk walk, Element blamed) {
    Location location = Location.of(blamed);
    Report unlessAccepted = Mirrors.isSuppressed(blamed) ? new Report() : report;
    walk.named()
        .forEach(
            (type, naming) -> {
              // The owner has the entries of its superclasses; those of a path's classes it needs
              // itself.
              if (!classes.namedBy(owner).containsKey(type)) {
                add(type, naming, location, new Report());
              }
            });
    for (TypeElement record : walk.records()) {
      // A sealed type may keep its records to itself, and the runtime tells if one turns up.
      boolean permitted =
          record.getInterfaces().stream()
              .anyMatch(each -> !classes.permitted(Mirrors.element(each)).isEmpty());
      add(record, null, location, permitted ? new Report() : unlessAccepted);
    }
    walk.containers().forEach(type -> addContainer(type, location, blamed, unlessAccepted));
  }

  /** Adds the entry of a class if generated code can name all that it needs, and else says so. */
  private void add(
      TypeElement type, @Nullable AnnotationUse naming, Location location, Report mistakes) {
    if (entries.containsKey(type)
        || !nameable.require(
            classes.typing().erasure(type.asType()), location, location.element(), mistakes)) {
      return;
    }
    TrackedClass entry =
        new TrackedReader(classes, owner, mistakes).read((DeclaredType) type.asType(), naming);
    boolean named = true;
    for (TrackedProperty property : entry.properties()) {
      Location at = type.equals(owner) ? Location.of(property.declaration()) : location;
      named &=
          nameable.require(classes.typing().erasure(property.type()), at, property.name(), mistakes)
              && nameable.require(
                  Objects.requireNonNull(property.getter()), at, property.name(), mistakes);
    }
    TrackedClass.Constructor constructor = entry.constructor();
    for (TypeMirror parameter :
        constructor == null ? List.<TypeMirror>of() : constructor.parameters()) {
      named =
          named && nameable.require(classes.typing().erasure(parameter), location, type, mistakes);
    }
    // With a reported mistake nothing is written, and the rules still want to see the class.
    if (named || mistakes == report) {
      entries.put(type, entry);
    }
  }

  private void addContainer(TypeElement type, Location location, Element user, Report mistakes) {
    if (!containers.containsKey(type)
        && nameable.require(classes.typing().erasure(type.asType()), location, user, mistakes)) {
      ExecutableElement empty = new Constructors(classes, owner, mistakes).empty(type);
      boolean constructible =
          empty != null
              && !empty.getModifiers().contains(Modifier.PRIVATE)
              && empty.getThrownTypes().isEmpty();
      containers.put(type, new Tracking.Container(type, constructible));
    }
  }
}
