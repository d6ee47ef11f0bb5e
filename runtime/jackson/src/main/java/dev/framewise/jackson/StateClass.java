package dev.framewise.jackson;

import dev.framewise.Child;
import dev.framewise.Observed;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.Task;
import dev.framewise.Tracked;
import dev.framewise.TrackedType;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** What Framewise's annotations say of a class: whether it is state, and in which fields. */
final class StateClass {
  private static final Set<Class<?>> CONSTANTS =
      Set.of(
          String.class,
          UUID.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class);

  private StateClass() {}

  static boolean isModel(Class<?> type) {
    return !isTracked(type)
        && chain(type).stream()
            .flatMap(
                each ->
                    Stream.<AnnotatedElement[]>of(
                        new Class<?>[] {each}, each.getDeclaredFields(), each.getDeclaredMethods()))
            .flatMap(Stream::of)
            .flatMap(element -> Stream.of(element.getDeclaredAnnotations()))
            .anyMatch(StateClass::marksModel);
  }

  private static boolean marksModel(Annotation annotation) {
    return annotation.annotationType().getPackageName().equals(State.class.getPackageName())
        && !(annotation instanceof TrackedType || annotation instanceof TrackedType.List);
  }

  static boolean isTracked(Class<?> type) {
    return type.isAnnotationPresent(Tracked.class);
  }

  /** The classes that {@code type} and its superclasses name in a {@link TrackedType}. */
  static Stream<Class<?>> trackedBy(Class<?> type) {
    return chain(type).stream()
        .flatMap(each -> Stream.of(each.getDeclaredAnnotationsByType(TrackedType.class)))
        .map(TrackedType::value);
  }

  /** The fields of any class that are neither static nor transient, the inherited ones first. */
  static List<Field> lastingFields(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      fields.addAll(0, Stream.of(each.getDeclaredFields()).filter(StateClass::lasts).toList());
    }
    return fields;
  }

  private static boolean lasts(Field field) {
    return !field.isSynthetic()
        && (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0;
  }

  /** The fields that make up a model's JSON. */
  static List<Field> modelFields(Class<?> type) {
    List<Class<?>> own = chain(type);
    return lastingFields(type).stream()
        .filter(field -> own.contains(field.getDeclaringClass()))
        .filter(field -> isState(field) ? !showsTask(field, own) : isPart(field) || isId(field))
        .toList();
  }

  private static boolean isState(Field field) {
    return field.isAnnotationPresent(State.class) || field.isAnnotationPresent(Published.class);
  }

  private static boolean isPart(Field field) {
    Child child = field.getAnnotation(Child.class);
    Observed observed = field.getAnnotation(Observed.class);
    return (child != null && child.undoable()) || (observed != null && observed.undoable());
  }

  private static boolean isId(Field field) {
    Class<?> type = field.getType();
    return Modifier.isFinal(field.getModifiers())
        && (type.isPrimitive() || type.isEnum() || CONSTANTS.contains(type));
  }

  private static boolean showsTask(Field field, List<Class<?>> chain) {
    return chain.stream()
        .filter(field.getDeclaringClass()::isAssignableFrom)
        .flatMap(each -> Stream.of(each.getDeclaredMethods()))
        .flatMap(method -> Stream.of(method.getAnnotationsByType(Task.class)))
        .flatMap(task -> Stream.of(task.running(), task.error(), task.progress()))
        .anyMatch(field.getName()::equals);
  }

  /** The class and its superclasses, up to the first of the JDK's. */
  private static List<Class<?>> chain(Class<?> type) {
    return Stream.<Class<?>>iterate(
            type, each -> each != null && !isJdk(each), Class::getSuperclass)
        .toList();
  }

  static boolean isClosed(Field field) {
    return isJdk(field.getDeclaringClass()) && !Modifier.isPublic(field.getModifiers());
  }

  private static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
  }

  static String label(Field field) {
    return field.getDeclaringClass().getSimpleName() + '.' + field.getName();
  }
}
