package dev.framewise.processor.read;

import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Guesses from its members whether code in one package can edit a class's objects in place. The
 * runtime's {@code Editable} has the same rules, for classes that show only then, and one table of
 * real types tests both.
 */
final class Editability {
  private static final Set<String> COLLECTING = Set.of("add", "put", "remove", "clear");
  private static final Set<String> CACHES = Set.of("hash", "memoized", "cached", "lazy");
  private static final Set<String> ONLY_READING =
      Set.of(
          "get",
          "can",
          "may",
          "should",
          "will",
          "test",
          "check",
          "validate",
          "verify",
          "require",
          "assert",
          "print",
          "dump",
          "log",
          "before",
          "after",
          "in",
          "within",
          "equal",
          "match");

  /** The JDK's types whose editing methods return the object, as an immutable one's would. */
  private static final Map<String, String> FLUENT =
      new TreeMap<>(
          Map.of(
              "java.lang.Appendable", "append",
              "java.nio.Buffer", "position",
              "java.util.StringJoiner", "add"));

  private final Classes classes;
  private final String home;
  private final Map<TypeElement, List<String>> verdicts = new HashMap<>();

  Editability(Classes classes, String home) {
    this.classes = classes;
    this.home = home;
  }

  /** Returns the members that lead to an edit, such as {@code Line.quantity}; else none. */
  List<String> through(TypeElement type) {
    return verdicts.computeIfAbsent(type, this::search);
  }

  private List<String> search(TypeElement start) {
    Map<TypeElement, List<String>> ways = new HashMap<>(Map.of(start, List.of()));
    Deque<TypeElement> open = new ArrayDeque<>(List.of(start));
    for (TypeElement type = open.poll(); type != null; type = open.poll()) {
      if (isExempt(type)) {
        continue;
      }
      List<String> way = Objects.requireNonNull(ways.get(type));
      List<Element> members = membersOf(type);
      String editor = editor(type, members);
      if (editor != null) {
        return then(way, type, editor);
      }
      for (Element field : members) {
        TypeMirror held = classes.typing().erasure(field.asType());
        if (isOwnField(field)
            && Mirrors.kind(held) == TypeKind.DECLARED
            && !classes.typing().isContainer(held)
            && isReadable(field, members)
            && ways.putIfAbsent(Mirrors.element(held), then(way, type, Names.of(field))) == null) {
          open.add(Mirrors.element(held));
        }
      }
    }
    return List.of();
  }

  /** An interface's objects may well be tracked, unless it is the JDK's. */
  private boolean isExempt(TypeElement type) {
    return type.getKind() == ElementKind.ENUM
        || Names.firstWord(Names.of(type)).equals("Immutable")
        || (type.getKind().isInterface() && !Mirrors.isJdk(type))
        || classes.typing().isA(type.asType(), Api.THROWABLE)
        || classes.typing().isA(type.asType(), Api.MODEL_OBSERVER);
  }

  /** Returns the members that count, fields first, and by name so that all compilers agree. */
  private List<Element> membersOf(TypeElement type) {
    List<Element> all = classes.fieldsAndMethods(type);
    List<ExecutableElement> deprecated =
        ElementFilter.methodsIn(all).stream().filter(Mirrors::isDeprecated).toList();
    return all.stream()
        .filter(each -> !Mirrors.isStatic(each) && !Mirrors.isDeprecated(each))
        .filter(
            each ->
                each instanceof ExecutableElement method
                    ? isVisible(method)
                        && !Mirrors.is(Mirrors.owner(method).asType(), Api.OBJECT)
                        && deprecated.stream()
                            .noneMatch(nearer -> classes.overrides(nearer, method))
                    : Mirrors.isStateField(each))
        .sorted(
            Comparator.comparing((Element each) -> !each.getKind().isField())
                .thenComparing(Names::of))
        .toList();
  }

  private @Nullable String editor(TypeElement type, List<Element> members) {
    List<Element> own = members.stream().filter(Editability::isOwnField).toList();
    List<String> assignable =
        own.stream()
            .filter(field -> !Mirrors.isFinal(field))
            .map(Names::of)
            .filter(name -> !CACHES.contains(Names.firstWord(name)))
            .toList();
    boolean hasState =
        !assignable.isEmpty()
            || own.stream().anyMatch(field -> classes.typing().isContainer(field.asType()));
    for (Element member : members) {
      if (member instanceof ExecutableElement method) {
        if (isMutator(method)
            || isFluentSetter(method, assignable)
            || (hasState && isCommand(method))
            || (Names.of(method).equals("build") && Names.of(type).endsWith("Builder"))) {
          return Names.of(method) + "()";
        }
      } else if (isOpen(member) || isFilledFromOutside(member, type, members)) {
        return Names.of(member);
      }
    }
    return FLUENT.entrySet().stream()
        .filter(each -> classes.typing().isA(type.asType(), each.getKey()))
        .map(each -> each.getValue() + "()")
        .findFirst()
        .orElse(null);
  }

  private boolean isOpen(Element field) {
    return isVisible(field)
        && (!Mirrors.isFinal(field) || field.asType().getKind() == TypeKind.ARRAY);
  }

  /**
   * A container that no constructor takes would stay empty, if its getter gave no way to fill it.
   */
  private boolean isFilledFromOutside(Element field, TypeElement type, List<Element> members) {
    List<ExecutableElement> constructors = ElementFilter.constructorsIn(type.getEnclosedElements());
    return isOwnField(field)
        && Mirrors.owner(field).equals(type)
        && classes.typing().isContainer(field.asType())
        && isReadable(field, members)
        && constructors.stream().anyMatch(this::isVisible)
        && constructors.stream().allMatch(this::takesOnlyPlainValues);
  }

  private static boolean isMutator(ExecutableElement method) {
    String name = Names.of(method);
    String verb = Names.firstWord(name);
    TypeKind result = method.getReturnType().getKind();
    if (COLLECTING.contains(verb)) {
      return !name.equals("addTo") && (result == TypeKind.VOID || result == TypeKind.BOOLEAN);
    }
    return result == TypeKind.VOID && (verb.equals("set") || name.equals("reset"));
  }

  private static boolean isFluentSetter(ExecutableElement method, List<String> assignable) {
    String name = Names.of(method);
    return !assignable.isEmpty()
        && !method.getParameters().isEmpty()
        && (Names.firstWord(name).equals("set") || assignable.contains(name));
  }

  /** Such as {@code void tick()} or {@code boolean withdraw(int)}, which can edit nothing else. */
  private boolean isCommand(ExecutableElement method) {
    String verb = Names.firstWord(Names.of(method));
    TypeKind result = method.getReturnType().getKind();
    boolean asks = verb.endsWith("s") && !verb.endsWith("ss"); // is, has, contains
    return takesOnlyPlainValues(method)
        && !ONLY_READING.contains(verb)
        && (result == TypeKind.VOID
            || (result == TypeKind.BOOLEAN && !asks && !method.getParameters().isEmpty()));
  }

  private boolean takesOnlyPlainValues(ExecutableElement method) {
    return method.getParameters().stream()
        .map(Element::asType)
        .allMatch(type -> type.getKind().isPrimitive() || Mirrors.is(type, "java.lang.String"));
  }

  private boolean isReadable(Element field, List<Element> members) {
    List<String> getters = Names.getters(Names.of(field));
    return isVisible(field)
        || ElementFilter.methodsIn(members).stream()
            .anyMatch(each -> each.getParameters().isEmpty() && getters.contains(Names.of(each)));
  }

  private boolean isVisible(Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        || (!modifiers.contains(Modifier.PRIVATE) && Names.packageOf(member).equals(home));
  }

  private static boolean isOwnField(Element member) {
    return member.getKind().isField() && !Mirrors.isJdk(Mirrors.owner(member));
  }

  static List<String> then(List<String> way, TypeElement type, String member) {
    return Stream.concat(way.stream(), Stream.of(Names.of(type) + "." + member)).toList();
  }
}
