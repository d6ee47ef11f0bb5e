package dev.framewise.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** What elements and types say of themselves, with no need of the compiler's utilities. */
public final class Mirrors {
  /** What both compilers give as the value of a constant that they can't find. */
  public static final String MISSING_CONSTANT = "<error>";

  private Mirrors() {}

  /** Returns a type's kind. ECJ calls a type an error even if only an argument of it is missing. */
  public static TypeKind kind(TypeMirror type) {
    return type.getKind() == TypeKind.ERROR ? element(type).asType().getKind() : type.getKind();
  }

  /** Whether the erasure of a class type has that qualified name. */
  public static boolean is(TypeMirror type, String qualifiedName) {
    return kind(type) == TypeKind.DECLARED
        && element(type).getQualifiedName().contentEquals(qualifiedName);
  }

  public static TypeElement element(TypeMirror declared) {
    return (TypeElement) ((DeclaredType) declared).asElement();
  }

  /** Returns the classes that a type names at any depth, missing ones too. */
  public static List<TypeElement> classesIn(TypeMirror type) {
    List<TypeElement> classes = new ArrayList<>();
    if (type.getKind() == TypeKind.DECLARED || type.getKind() == TypeKind.ERROR) {
      classes.add(element(type));
    }
    parts(type).forEach(part -> classes.addAll(classesIn(part)));
    return classes;
  }

  /** Returns a type's arguments and outer type, its component, or its wildcard's bound. */
  private static List<TypeMirror> parts(TypeMirror type) {
    List<TypeMirror> parts = new ArrayList<>();
    switch (kind(type)) {
      case ERROR -> parts.addAll(((DeclaredType) type).getTypeArguments());
      case DECLARED -> {
        parts.addAll(((DeclaredType) type).getTypeArguments());
        parts.add(outerInstance(type));
      }
      case ARRAY -> parts.add(((ArrayType) type).getComponentType());
      case WILDCARD -> {
        parts.add(((WildcardType) type).getExtendsBound());
        parts.add(((WildcardType) type).getSuperBound());
      }
      default -> {}
    }
    parts.removeIf(Objects::isNull);
    return parts;
  }

  /** Whether the type of a field, or of a method's result, depends on a type argument. */
  public static boolean isGeneric(Element member) {
    return hasVariable(
        member instanceof ExecutableElement method ? method.getReturnType() : member.asType());
  }

  private static boolean hasVariable(TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR
        || parts(type).stream().anyMatch(Mirrors::hasVariable);
  }

  /** Whether it is a field that belongs to its object's state. */
  public static boolean isStateField(Element member) {
    return member.getKind().isField()
        && !isStatic(member)
        && !member.getModifiers().contains(Modifier.TRANSIENT);
  }

  public static boolean isFinal(Element element) {
    return element.getModifiers().contains(Modifier.FINAL);
  }

  public static boolean isAbstract(TypeElement type) {
    return type.getKind().isInterface() || type.getModifiers().contains(Modifier.ABSTRACT);
  }

  /** Goes by the annotation alone, which is all that the runtime can see. */
  public static boolean isDeprecated(Element element) {
    return element.getAnnotationMirrors().stream()
        .anyMatch(mirror -> is(mirror.getAnnotationType(), "java.lang.Deprecated"));
  }

  public static boolean hasMissing(TypeMirror type) {
    return classesIn(type).stream().anyMatch(Mirrors::isMissing);
  }

  public static boolean isMissing(TypeElement type) {
    return type.asType().getKind() == TypeKind.ERROR;
  }

  public static TypeElement outermost(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer ? outermost(outer) : type;
  }

  /** Returns the class that declares a field or method. */
  public static TypeElement owner(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  /** Returns a type variable's bounds as declared. To ECJ, its upper bound may be itself. */
  public static List<? extends TypeMirror> bounds(TypeMirror variable) {
    return ((TypeParameterElement) ((TypeVariable) variable).asElement()).getBounds();
  }

  public static boolean isBoolean(TypeMirror type) {
    return type.getKind() == TypeKind.BOOLEAN || is(type, "java.lang.Boolean");
  }

  /** Whether a class is the JDK's, whose private members {@code --release} hides. */
  public static boolean isJdk(TypeElement type) {
    Element home = type;
    while (home != null && !(home instanceof ModuleElement)) {
      home = home.getEnclosingElement();
    }
    String module = home == null ? "" : ((ModuleElement) home).getQualifiedName().toString();
    return module.startsWith("java.")
        || module.startsWith("jdk.")
        || Names.packageOf(type).startsWith("java.");
  }

  public static boolean isStatic(Element element) {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  /** Returns the class, or the one around it, whose modifiers keep it from a package. */
  public static @Nullable TypeElement hiddenFrom(String packageName, TypeElement type) {
    for (Element each = type; each instanceof TypeElement part; each = each.getEnclosingElement()) {
      if (!part.getModifiers().contains(Modifier.PUBLIC)
          && (part.getModifiers().contains(Modifier.PRIVATE)
              || !Names.packageOf(part).equals(packageName))) {
        return part;
      }
    }
    return null;
  }

  /** Returns the items of an array, or the one value that stands for it. */
  public static List<AnnotationValue> items(AnnotationValue value) {
    return value.getValue() instanceof List<?> list
        ? list.stream().map(AnnotationValue.class::cast).toList()
        : List.of(value);
  }

  /** Returns the type of an inner class's outer object, else null. */
  public static @Nullable DeclaredType outerInstance(TypeMirror declared) {
    TypeMirror outer = ((DeclaredType) declared).getEnclosingType();
    TypeElement element = element(declared);
    // ECJ gives an enclosing type for static classes too.
    boolean inner = element.getKind() == ElementKind.CLASS && !isStatic(element);
    return inner && kind(outer) == TypeKind.DECLARED ? (DeclaredType) outer : null;
  }

  /** Whether a type doesn't exist yet and has type arguments, so that javac forgot its name. */
  public static boolean isNameless(TypeMirror type) {
    return kind(type) == TypeKind.ERROR && Names.of(element(type)).equals("<any>");
  }

  // By mirrors, because getAnnotation throws if a value names a constant that is not found.
  public static boolean isSuppressed(Element member) {
    for (Element each = member; each != null; each = each.getEnclosingElement()) {
      for (AnnotationMirror mirror : each.getAnnotationMirrors()) {
        if (is(mirror.getAnnotationType(), "java.lang.SuppressWarnings")
            && mirror.getElementValues().values().stream()
                .flatMap(value -> items(value).stream())
                .anyMatch(item -> "framewise".equals(item.getValue()))) {
          return true;
        }
      }
    }
    return false;
  }
}
