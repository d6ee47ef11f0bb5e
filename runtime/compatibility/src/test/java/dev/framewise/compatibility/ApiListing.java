package dev.framewise.compatibility;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lists what a program's source can use, one fact on a line that makes sense by itself. The SPI and
 * the protected members are for generated code, which is made anew for each release.
 */
final class ApiListing {
  /** Naming what is left out, and not what is in, lets no new package go unlisted. */
  private static final Pattern NO_API =
      Pattern.compile("dev\\.framewise\\.(internal|spi|processor)(\\..*)?");

  private ApiListing() {}

  static List<String> lines() {
    List<String> lines = new ArrayList<>();
    Product.CLASSES.stream()
        .filter(type -> !NO_API.matcher(type.getPackageName()).matches())
        .sorted(comparing(JavaClass::getPackageName).thenComparing(JavaClass::getName))
        .map(JavaClass::reflect)
        .filter(ApiListing::isVisible)
        .forEach(
            type -> {
              lines.add(shorten(type.getName()) + ": " + header(type));
              facts(type)
                  .map(fact -> shorten(type.getName()) + ":   " + shorten(fact))
                  .sorted()
                  .forEach(lines::add);
            });
    return lines;
  }

  private static String header(Class<?> type) {
    return shorten(type.toGenericString().replaceAll("(non-)?sealed ", ""))
        + (type.isSealed() ? " (sealed)" : "");
  }

  private static boolean isVisible(Class<?> type) {
    return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers);
  }

  private static Stream<String> facts(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass())
                    .filter(base -> base != Object.class && isVisible(type.getSuperclass())),
                Stream.of(type.getGenericInterfaces()))
            .map(Type::getTypeName)
            .map(name -> "is a " + name);
    Stream<String> uses =
        type.isAnnotation()
            ? Stream.of(
                "on " + Arrays.toString(type.getAnnotation(Target.class).value()),
                "retained at " + type.getAnnotation(Retention.class).value())
            : Stream.empty();
    Stream<String> methods =
        Stream.<Executable>concat(
                Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
            .filter(method -> isVisible(method.getModifiers()) && !method.isSynthetic())
            .map(ApiListing::describe);
    Stream<String> fields =
        Stream.of(type.getDeclaredFields())
            .filter(field -> isVisible(field.getModifiers()))
            .map(ApiListing::describe);
    return Stream.of(supertypes, uses, methods, fields).flatMap(facts -> facts);
  }

  private static String describe(Executable executable) {
    String owner = executable.getDeclaringClass().getName();
    String text =
        executable
            .toGenericString()
            .replace(owner + ".", "")
            .replaceAll("public |synchronized ", "");
    Object fallback = executable instanceof Method method ? method.getDefaultValue() : null;
    if (fallback instanceof Object[] values) {
      return text
          + " default "
          + Stream.of(values).map(String::valueOf).collect(joining(",", "{", "}"));
    }
    return fallback == null ? text : text + " default '" + fallback + "'";
  }

  /** Programs have the values of constants compiled in, so they are part of the API. */
  private static String describe(Field field) {
    String text = field.getGenericType().getTypeName() + " " + field.getName();
    try {
      boolean constant = field.getType().isPrimitive() && Modifier.isStatic(field.getModifiers());
      return constant ? text + " = " + field.get(null) : text;
    } catch (IllegalAccessException e) {
      throw new LinkageError(text, e);
    }
  }

  private static String shorten(String text) {
    return text.replaceAll(
        "\\b(dev\\.framewise|java\\.lang|java\\.util(\\.function|\\.concurrent)?)\\.", "");
  }
}
