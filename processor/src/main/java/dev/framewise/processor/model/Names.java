package dev.framewise.processor.model;

import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** How the names of members, accessors and observers follow from each other, in any locale. */
public final class Names {
  public static final String OBSERVER = "Observer";

  private Names() {}

  /** Returns {@code setCount} for {@code set} and {@code count}. */
  public static String prefixed(String prefix, String name) {
    int first = name.codePointAt(0);
    return prefix + Character.toString(Character.toUpperCase(first)) + rest(name);
  }

  /** Returns {@code total} for {@code total()} and {@code getTotal()}; {@code getURL()} is URL. */
  public static String property(ExecutableElement method) {
    String name = of(method);
    TypeMirror result = method.getReturnType();
    boolean flag = result.getKind() == TypeKind.BOOLEAN || is(result, "java.lang.Boolean");
    int prefix = name.startsWith("get") ? 3 : flag && name.startsWith("is") ? 2 : 0;
    String tail = name.substring(prefix);
    if (prefix == 0 || !startsInUpperCase(tail)) {
      return name;
    }
    return startsInUpperCase(rest(tail))
        ? tail
        : Character.toString(Character.toLowerCase(tail.codePointAt(0))) + rest(tail);
  }

  /** Returns the simple name of a model's observer. */
  public static String observer(TypeElement model) {
    StringBuilder name = new StringBuilder(of(model));
    for (Element outer = model.getEnclosingElement();
        outer instanceof TypeElement;
        outer = outer.getEnclosingElement()) {
      name.insert(0, of(outer) + "_");
    }
    return name.append(OBSERVER).toString();
  }

  /** Returns the qualified name of the class with that simple name in the package of another. */
  public static String beside(Element element, String simpleName) {
    String name = packageOf(element);
    return name.isEmpty() ? simpleName : name + "." + simpleName;
  }

  public static String packageOf(Element element) {
    Element outer = element;
    while (outer.getKind() != ElementKind.PACKAGE) {
      outer = Objects.requireNonNull(outer.getEnclosingElement());
    }
    return ((PackageElement) outer).getQualifiedName().toString();
  }

  public static String of(Element element) {
    return element.getSimpleName().toString();
  }

  /** Whether the erasure of a class type has that qualified name. */
  public static boolean is(TypeMirror type, String qualifiedName) {
    return type.getKind() == TypeKind.DECLARED
        && element(type).getQualifiedName().contentEquals(qualifiedName);
  }

  public static TypeElement element(TypeMirror declared) {
    return (TypeElement) ((DeclaredType) declared).asElement();
  }

  public static TypeElement outermost(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer ? outermost(outer) : type;
  }

  /** Returns the class that declares a field or method. */
  public static TypeElement owner(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  /** Returns the methods that a name of a path may mean, in the order in which they are tried. */
  public static List<String> getters(String name) {
    return List.of(name, prefixed("get", name), prefixed("is", name));
  }

  /** Returns the type of an inner class's outer object, else null. */
  public static @Nullable DeclaredType outerInstance(TypeMirror declared) {
    TypeMirror outer = ((DeclaredType) declared).getEnclosingType();
    TypeElement element = element(declared);
    // ECJ gives an enclosing type for static classes too.
    boolean inner =
        element.getKind() == ElementKind.CLASS && !element.getModifiers().contains(Modifier.STATIC);
    return inner && outer.getKind() == TypeKind.DECLARED ? (DeclaredType) outer : null;
  }

  /** Whether a type doesn't exist yet and has type arguments, so that javac forgot its name. */
  public static boolean isNameless(TypeMirror type) {
    return type.getKind() == TypeKind.ERROR && of(element(type)).equals("<any>");
  }

  /**
   * Returns the simple name of a type that doesn't exist yet. The rules let a nameless one pass
   * only as the parameter of a hook, where it is the model's own observer.
   */
  public static String missing(TypeMirror type, TypeElement model) {
    return isNameless(type) ? observer(model) : of(element(type));
  }

  private static boolean startsInUpperCase(String text) {
    return !text.isEmpty() && Character.isUpperCase(text.codePointAt(0));
  }

  private static String rest(String text) {
    return text.substring(Character.charCount(text.codePointAt(0)));
  }
}
