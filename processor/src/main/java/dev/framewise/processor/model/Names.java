package dev.framewise.processor.model;

import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** How the names of members, accessors and observers follow from each other, in any locale. */
public final class Names {
  public static final String OBSERVER = "Observer";

  private Names() {}

  /** Returns {@code setCount} for {@code set} and {@code count}. */
  public static String prefixed(String prefix, String name) {
    int first = name.codePointAt(0);
    return prefix + Character.toString(Character.toUpperCase(first)) + rest(name);
  }

  /**
   * Returns the spellings of an accessor: IDEs write {@code setxAxis}, and Lombok {@code setXAxis}.
   */
  public static List<String> accessors(String prefix, String name) {
    return startsInUpperCase(rest(name)) && !startsInUpperCase(name)
        ? List.of(prefixed(prefix, name), prefix + name)
        : List.of(prefixed(prefix, name));
  }

  /** Returns {@code total} for {@code total()} and {@code getTotal()}; {@code getURL()} is URL. */
  public static String property(ExecutableElement method) {
    String name = of(method);
    boolean flag = Mirrors.isBoolean(method.getReturnType());
    return withoutPrefix(flag && name.startsWith("is") ? "is" : "get", name);
  }

  /** Returns {@code count} for {@code set} and {@code setCount}, and any other name as it is. */
  public static String withoutPrefix(String prefix, String name) {
    String tail = name.startsWith(prefix) ? name.substring(prefix.length()) : "";
    if (!startsInUpperCase(tail)) {
      return name;
    }
    return startsInUpperCase(rest(tail))
        ? tail
        : Character.toString(Character.toLowerCase(tail.codePointAt(0))) + rest(tail);
  }

  /** Returns the simple name of a model's observer. */
  public static String observer(TypeElement model) {
    return flat(model) + OBSERVER;
  }

  /** Returns the simple name of the class that reaches the values of a model or tracked class. */
  public static String tracking(TypeElement owner) {
    return flat(owner) + "_Tracking";
  }

  private static String flat(TypeElement model) {
    StringBuilder name = new StringBuilder(of(model));
    for (Element outer = model.getEnclosingElement();
        outer instanceof TypeElement;
        outer = outer.getEnclosingElement()) {
      name.insert(0, of(outer) + "_");
    }
    return name.toString();
  }

  public static String qualifiedObserver(TypeElement model) {
    return beside(model, observer(model));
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

  /** Returns {@code total} for {@code totalPrice}. */
  public static String firstWord(String name) {
    return name.split("(?<=\\P{Lu})(?=[\\p{Lu}\\d_])", 2)[0];
  }

  public static String of(Element element) {
    return element.getSimpleName().toString();
  }

  /** Returns the methods that a name of a path may mean, in the order in which they are tried. */
  public static List<String> getters(String name) {
    return List.of(name, prefixed("get", name), prefixed("is", name));
  }

  /**
   * Returns the simple name of a type that doesn't exist yet. The rules let a nameless one pass
   * only as the parameter of a hook, where it is the model's own observer.
   */
  public static String missing(TypeMirror type, TypeElement model) {
    return Mirrors.isNameless(type) ? observer(model) : of(Mirrors.element(type));
  }

  private static boolean startsInUpperCase(String text) {
    return !text.isEmpty() && Character.isUpperCase(text.codePointAt(0));
  }

  private static String rest(String text) {
    return text.substring(Character.charCount(text.codePointAt(0)));
  }
}
