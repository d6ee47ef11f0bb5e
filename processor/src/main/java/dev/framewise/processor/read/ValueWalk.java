package dev.framewise.processor.read;

import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Step;
import dev.framewise.processor.model.TrackedClass;
import dev.framewise.processor.model.TrackedProperty;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Follows a declared type through all that the runtime enters when it compares a value. It finds
 * the classes that need generated code, and the nearest place where an edit would be missed.
 */
public final class ValueWalk {
  /** The runtime knows how to compare, copy and restore these. */
  private static final Set<String> MUTABLE_VALUES =
      Set.of(
          "java.lang.StringBuffer",
          "java.lang.StringBuilder",
          "java.sql.Date",
          "java.sql.Time",
          "java.sql.Timestamp",
          "java.util.BitSet",
          "java.util.Calendar",
          "java.util.Date",
          "java.util.GregorianCalendar",
          "java.util.concurrent.atomic.AtomicBoolean",
          "java.util.concurrent.atomic.AtomicInteger",
          "java.util.concurrent.atomic.AtomicLong",
          "java.util.concurrent.atomic.DoubleAdder",
          "java.util.concurrent.atomic.LongAdder");

  /** A {@code Nest<T>} that holds a {@code Nest<List<T>>} has ever new types. */
  private static final int MAX_TYPES_OF_A_CLASS = 64;

  /**
   * A class whose edits would not be seen.
   *
   * @param way the members that lead to the class, and on to the edit
   */
  public record Miss(TypeElement type, List<String> way, boolean isModel) {}

  /**
   * @param named the classes that {@code TrackedType}s on the way name
   * @param inData whether the way leads through a tracked object, where a model is a reference
   */
  private record Visit(
      TypeMirror type, List<String> way, Map<TypeElement, AnnotationUse> named, boolean inData) {
    Visit of(TypeMirror part) {
      return new Visit(part, way, named, inData);
    }
  }

  private final Classes classes;
  private final Typing typing;
  private final TypeElement owner;
  private final Deque<Visit> open = new ArrayDeque<>();
  private final Map<TypeElement, Set<String>> visited = new HashMap<>();
  private final Set<TypeElement> records = new LinkedHashSet<>();
  private final Map<TypeElement, AnnotationUse> named = new LinkedHashMap<>();
  private final Set<TypeElement> containers = new LinkedHashSet<>();

  /** The visits that end at a model or at a class that is not entered, nearest first. */
  private final List<Visit> ends = new ArrayList<>();

  private boolean keptByReference;

  private ValueWalk(Classes classes, TypeElement owner, Visit start) {
    this.classes = classes;
    this.typing = classes.typing();
    this.owner = owner;
    for (Visit next = start; next != null; next = open.poll()) {
      visit(next);
    }
  }

  /** Walks the type of a member of a model, or of a property of a tracked class. */
  public static ValueWalk of(Classes classes, TypeElement owner, TypeMirror type) {
    return of(classes, owner, type, classes.namedBy(owner));
  }

  /** Walks the type at the end of a path, where the classes on the way have their say too. */
  public static ValueWalk of(Classes classes, TypeElement owner, Path path) {
    Map<TypeElement, AnnotationUse> named = classes.namedBy(owner);
    for (Step step : path.steps().subList(0, path.steps().size() - 1)) {
      for (DeclaredType bound : classes.typing().bounds(step.type())) {
        named.putAll(classes.namedBy(Mirrors.element(bound)));
      }
    }
    return of(classes, owner, path.type(), named);
  }

  private static ValueWalk of(
      Classes classes, TypeElement owner, TypeMirror type, Map<TypeElement, AnnotationUse> named) {
    return new ValueWalk(
        classes, owner, new Visit(type, List.of(), named, classes.isTracked(owner)));
  }

  static boolean isMutableValue(TypeElement type) {
    return MUTABLE_VALUES.contains(type.getQualifiedName().toString());
  }

  /** Returns the nearest class whose edits would be missed, if there is one. */
  public @Nullable Miss miss() {
    for (Visit end : ends) {
      TypeElement type = Mirrors.element(end.type());
      if (classes.isModel(type)) {
        return new Miss(type, end.way(), true);
      }
      List<String> edit = classes.editability(owner).through(type);
      if (!edit.isEmpty()) {
        return new Miss(type, Stream.concat(end.way().stream(), edit.stream()).toList(), false);
      }
    }
    return null;
  }

  /** Whether the runtime enters the value itself, and no edit further in is known to be missed. */
  public boolean seesAllEdits() {
    return !keptByReference && miss() == null;
  }

  /** Returns the records that are not tracked, and whose components can change. */
  Set<TypeElement> records() {
    return records;
  }

  /** Returns the classes that were met and that a {@code TrackedType} names. */
  Map<TypeElement, AnnotationUse> named() {
    return named;
  }

  /** Returns the collections and maps that are not the JDK's. */
  Set<TypeElement> containers() {
    return containers;
  }

  private void visit(Visit visit) {
    TypeMirror type = visit.type();
    if (Mirrors.kind(type) == TypeKind.ERROR) {
      new Nameable(classes, owner).await(type);
    } else if (type.getKind() == TypeKind.ARRAY) {
      open.add(visit.of(((ArrayType) type).getComponentType()));
    }
    for (DeclaredType bound : typing.bounds(type)) {
      Set<String> types =
          visited.computeIfAbsent(Mirrors.element(bound), unused -> new HashSet<>());
      if (types.size() < MAX_TYPES_OF_A_CLASS && types.add(visit.inData() + " " + bound)) {
        visit(visit, bound, Mirrors.element(bound));
      }
    }
  }

  private void visit(Visit visit, DeclaredType type, TypeElement element) {
    AnnotationUse naming = visit.named().get(element);
    if (classes.isModel(element)) {
      if (!visit.inData()) {
        ends.add(visit.of(type));
      }
    } else if (classes.isTracked(element)) {
      if (!type.getTypeArguments().isEmpty()) {
        enter(visit, type, null);
      }
    } else if (typing.isContainer(type)) {
      if (!Mirrors.isJdk(element)) {
        containers.add(element);
      }
      enterArgument(visit, type, Api.COLLECTION, 0);
      enterArgument(visit, type, Api.MAP, 1);
    } else if (naming != null) {
      named.putIfAbsent(element, naming);
      enter(visit, type, naming);
    } else if (element.getKind() == ElementKind.RECORD) {
      if (new RecordCheck(classes, visit.named().keySet()).canChange(element)) {
        records.add(element);
      }
      enter(visit, type, null);
    } else if (Mirrors.isJdk(element)
        && (typing.isA(type, Api.OPTIONAL) || typing.isA(type, Api.MAP_ENTRY))) {
      enterArgument(visit, type, Api.OPTIONAL, 0);
      enterArgument(visit, type, Api.MAP_ENTRY, 0);
      enterArgument(visit, type, Api.MAP_ENTRY, 1);
    } else if (!isMutableValue(element)) {
      end(visit.of(type), element);
    }
  }

  private void enterArgument(Visit visit, DeclaredType type, String supertype, int index) {
    TypeMirror argument = typing.argument(type, supertype, index);
    if (argument != null) {
      open.add(visit.of(argument));
    }
  }

  private void enter(Visit visit, DeclaredType type, @Nullable AnnotationUse naming) {
    TypeElement element = Mirrors.element(type);
    boolean tracked = classes.isTracked(element);
    Map<TypeElement, AnnotationUse> inside = new HashMap<>(visit.named());
    inside.putAll(classes.namedBy(element));
    // Mistakes in the class are reported where it is annotated.
    TrackedClass entered = new TrackedReader(classes, owner, new Report()).read(type, naming);
    for (TrackedProperty property : entered.allProperties()) {
      // A tracked class sees to its own properties, but for those that its arguments decide.
      if (property.role() == TrackedProperty.Role.VALUE
          && (!tracked || property.isGeneric())
          && !(tracked && Mirrors.isSuppressed(property.declaration()))) {
        List<String> way = Editability.then(visit.way(), element, property.name());
        open.add(new Visit(property.type(), way, inside, true));
      }
    }
  }

  /** Stops at a class that the runtime does not enter, but goes on to its known subclasses. */
  private void end(Visit visit, TypeElement type) {
    keptByReference |= visited.size() == 1;
    List<TypeElement> subclasses = classes.permitted(type);
    subclasses.forEach(each -> open.add(visit.of(each.asType())));
    boolean standsForOthers =
        Mirrors.isAbstract(type)
            && (!subclasses.isEmpty()
                || visit.named().keySet().stream()
                    .anyMatch(each -> typing.isErasedSubtype(each.asType(), type.asType())));
    if (!standsForOthers) {
      ends.add(visit);
    }
  }
}
