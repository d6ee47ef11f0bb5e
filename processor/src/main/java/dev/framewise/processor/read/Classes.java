package dev.framewise.processor.read;

import dev.framewise.processor.diagnostic.Wording;
import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** What classes declare and inherit. It holds elements, so it must not outlive its round. */
public final class Classes {
  private final Elements elements;
  private final Typing typing;
  private final boolean beforeLombok;
  private final Map<TypeElement, Declared> declared = new HashMap<>();
  private final Map<TypeElement, List<TypeElement>> supertypes = new HashMap<>();
  private final Map<TypeElement, Map<Element, Member>> members = new HashMap<>();
  private final Map<ModuleElement, Map<String, Optional<TypeElement>>> found = new HashMap<>();
  private final Map<String, Editability> editability = new HashMap<>();

  public Classes(ProcessingEnvironment environment, boolean beforeLombok) {
    this.elements = environment.getElementUtils();
    this.typing = new Typing(environment);
    this.beforeLombok = beforeLombok;
  }

  public Typing typing() {
    return typing;
  }

  Elements elements() {
    return elements;
  }

  /** Returns the judge of what code in the package of a class can edit. */
  Editability editability(TypeElement from) {
    return editability.computeIfAbsent(Names.packageOf(from), home -> new Editability(this, home));
  }

  /** Returns the class's own {@code Tracked} or {@code TrackedType} annotations. */
  public List<AnnotationUse> tracking(TypeElement type, AnnotationKind kind) {
    return declared(type).tracking().stream().filter(use -> use.kind() == kind).toList();
  }

  public boolean isTracked(TypeElement type) {
    return chain(type).stream().anyMatch(each -> !tracking(each, AnnotationKind.TRACKED).isEmpty());
  }

  /** Returns the classes that a class and its superclasses name, each with the nearest naming. */
  public Map<TypeElement, AnnotationUse> namedBy(TypeElement type) {
    Map<TypeElement, AnnotationUse> named = new LinkedHashMap<>();
    for (TypeElement each : chain(type)) {
      for (AnnotationUse use : tracking(each, AnnotationKind.TRACKED_TYPE)) {
        TypeMirror value = use.namedType();
        if (value != null
            && (value.getKind() == TypeKind.DECLARED || value.getKind() == TypeKind.ERROR)) {
          named.putIfAbsent(resolved(value), use);
        }
      }
    }
    return named;
  }

  /** Returns the subclasses of a sealed class that is not the JDK's, by name; else none. */
  List<TypeElement> permitted(TypeElement type) {
    if (Mirrors.isJdk(type) || type.getKind() == ElementKind.ENUM) {
      return List.of();
    }
    return type.getPermittedSubclasses().stream()
        .map(Classes::resolved)
        .filter(each -> each.getNestingKind() != NestingKind.ANONYMOUS)
        .sorted(Comparator.comparing(each -> each.getQualifiedName().toString()))
        .toList();
  }

  /** Returns the fields that the class itself declares, in source order. */
  public Collection<VariableElement> fields(TypeElement type) {
    return declared(type).fields().values();
  }

  /** Returns the annotations that make the class a model, on it and on what it declares. */
  public List<AnnotationUse> uses(TypeElement type) {
    return declared(type).uses();
  }

  public boolean isModel(TypeElement type) {
    for (TypeElement each : chain(type)) {
      if (!uses(each).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  public boolean isModel(TypeMirror type) {
    for (DeclaredType bound : typing.bounds(type)) {
      if (isModel(Mirrors.element(bound))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the class and its superclasses, nearest first. */
  public List<TypeElement> chain(TypeElement type) {
    List<TypeElement> chain = new ArrayList<>(List.of(type));
    for (TypeMirror parent = type.getSuperclass();
        parent.getKind() != TypeKind.NONE;
        parent = Mirrors.element(parent).getSuperclass()) {
      chain.add(resolved(parent));
    }
    return chain;
  }

  /** Returns the methods with that name in the type and its supertypes, nearest first. */
  public List<ExecutableElement> methods(TypeElement type, String name) {
    List<ExecutableElement> found = new ArrayList<>();
    for (TypeElement each : supertypes(type)) {
      found.addAll(declared(each).methods().getOrDefault(name, List.of()));
    }
    return found;
  }

  /** Returns the nearest field with that name, which hides all others. */
  @Nullable VariableElement field(TypeElement type, String name) {
    for (TypeElement each : chain(type)) {
      VariableElement field = declared(each).fields().get(name);
      if (field != null) {
        return field;
      }
    }
    return null;
  }

  /** Returns the fields and methods of the type and its supertypes. */
  public List<Element> fieldsAndMethods(TypeElement type) {
    List<Element> all = new ArrayList<>();
    for (TypeElement each : supertypes(type)) {
      all.addAll(declared(each).fields().values());
      declared(each).methods().values().forEach(all::addAll);
    }
    return all;
  }

  /** Returns the members that the class itself declares, by their elements, in source order. */
  Map<Element, Member> members(TypeElement type) {
    Map<Element, Member> own = members.get(type);
    if (own == null) {
      own = Members.of(uses(type), this);
      members.put(type, own);
    }
    return own;
  }

  /** Returns the member that a field is, or that a method is or overrides without annotations. */
  @Nullable Member member(TypeElement type, Element element) {
    if (!(element instanceof ExecutableElement method)) {
      return members(Mirrors.owner(element)).get(element);
    }
    for (ExecutableElement each : methods(type, Names.of(method))) {
      if (each.getParameters().isEmpty() && isAnnotated(each)) {
        boolean same = each.equals(method) || overrides(method, each);
        return same ? members(Mirrors.owner(each)).get(each) : null;
      }
    }
    return null;
  }

  boolean overrides(ExecutableElement overrider, ExecutableElement overridden) {
    if (elements.overrides(overrider, overridden, Mirrors.owner(overrider))) {
      return true;
    }
    // To ECJ, a hook's observer that doesn't exist yet is not even the same type as itself.
    String missing = missingParameter(overrider);
    return missing != null
        && missing.equals(missingParameter(overridden))
        && !overrider.equals(overridden)
        && !overridden.getModifiers().contains(Modifier.PRIVATE);
  }

  private static @Nullable String missingParameter(ExecutableElement method) {
    List<? extends VariableElement> parameters = method.getParameters();
    return parameters.size() == 1 && Mirrors.kind(parameters.get(0).asType()) == TypeKind.ERROR
        ? Names.of(Mirrors.element(parameters.get(0).asType()))
        : null;
  }

  /** Whether the class gets an observer. Unlike {@link #uses}, this never has to wait. */
  public static boolean hasModelAnnotations(TypeElement type) {
    return isAnnotated(type)
        || type.getEnclosedElements().stream()
            .anyMatch(each -> !(each instanceof TypeElement) && isAnnotated(each));
  }

  public static boolean isAnnotated(Element member) {
    for (AnnotationMirror mirror : member.getAnnotationMirrors()) {
      AnnotationKind kind = AnnotationKind.of(Declared.nameOf(mirror));
      if (kind != null && !kind.tracks()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the class with that qualified name, as the module of an element sees it. */
  public @Nullable TypeElement find(Element from, String name) {
    ModuleElement module = elements.getModuleOf(from);
    return found
        .computeIfAbsent(module, unused -> new HashMap<>())
        .computeIfAbsent(
            name,
            unused ->
                Optional.ofNullable(
                    module == null
                        ? elements.getTypeElement(name)
                        : elements.getTypeElement(module, name)))
        .orElse(null);
  }

  private Declared declared(TypeElement type) {
    Declared own = declared.computeIfAbsent(type, Declared::by);
    if (beforeLombok && own.usesLombok()) {
      // Lombok's getters and setters show only in the second round, which Lombok brings about.
      throw new NotYet("Lombok");
    }
    return own;
  }

  private List<TypeElement> supertypes(TypeElement type) {
    List<TypeElement> all = supertypes.get(type);
    if (all == null) {
      List<TypeElement> chain = chain(type);
      Set<TypeElement> sorted = new LinkedHashSet<>(chain);
      for (TypeElement each : chain) {
        for (TypeMirror parent : each.getInterfaces()) {
          // An interface comes before those that it extends, however early they were met.
          List<TypeElement> above = supertypes(resolved(parent));
          above.forEach(sorted::remove);
          sorted.addAll(above);
        }
      }
      sorted.add(Mirrors.element(typing.object()));
      all = List.copyOf(sorted);
      supertypes.put(type, all);
    }
    return all;
  }

  private static TypeElement resolved(TypeMirror type) {
    if (Mirrors.kind(type) != TypeKind.DECLARED) {
      throw new NotYet(Wording.of(type));
    }
    return Mirrors.element(type);
  }
}
