package dev.framewise.internal.value;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.Buffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses from its members whether code in one package can edit a class's objects in place. The
 * processor's {@code Editability} has the same rules, for the classes that it can see, and one
 * table of real types tests both.
 */
public final class Editable {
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

  /** The values are all of the JDK's classes, so a verdict keeps no class loader alive. */
  private static final ClassValue<Map<String, List<String>>> VERDICTS =
      new ClassValue<>() {
        @Override
        protected Map<String, List<String>> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private final Class<?> type;
  private final String home;
  private final List<Field> fields = new ArrayList<>();
  private final List<Method> methods = new ArrayList<>();

  private Editable(Class<?> type, String home) {
    this.type = type;
    this.home = home;
    try {
      readMembers();
    } catch (NoClassDefFoundError absentOptionalDependency) {
      // What has been read so far must do.
    }
    fields.sort(Comparator.comparing(Field::getName));
    methods.sort(Comparator.comparing(Method::getName));
  }

  /** Whether {@link #through} finds a way. */
  public static boolean isEditable(Class<?> type, String modelPackage) {
    return !through(type, modelPackage).isEmpty();
  }

  /**
   * Returns the members that lead to an edit, such as {@code Line.quantity}; else none. A record is
   * asked about only if no generated code enters it, so its containers count too.
   */
  public static List<String> through(Class<?> type, String modelPackage) {
    return VERDICTS.get(type).computeIfAbsent(modelPackage, home -> search(type, home));
  }

  private static List<String> search(Class<?> start, String home) {
    Map<Class<?>, List<String>> ways = new HashMap<>(Map.of(start, List.of()));
    Deque<Class<?>> open = new ArrayDeque<>(List.of(start));
    for (Class<?> type = open.poll(); type != null; type = open.poll()) {
      if (isExempt(type)) {
        continue;
      }
      List<String> way = Objects.requireNonNull(ways.get(type));
      Editable members = new Editable(type, home);
      String editor = members.editor();
      if (editor != null) {
        return then(way, type, editor);
      }
      for (Field field : members.fields) {
        Class<?> held = field.getType();
        List<String> further = then(way, type, field.getName());
        if (isContainer(held)) {
          if (start.isRecord() && type == start) {
            return further;
          }
        } else if (isOwn(field)
            && members.isReadable(field)
            && ways.putIfAbsent(held, further) == null) {
          open.add(held);
        }
      }
    }
    return List.of();
  }

  private static boolean isExempt(Class<?> type) {
    return type.isPrimitive()
        || type.isSynthetic() // a lambda
        || (type.isInterface() && !isJdk(type))
        || firstWord(type.getSimpleName()).equals("Immutable")
        || Enum.class.isAssignableFrom(type)
        || Throwable.class.isAssignableFrom(type)
        || Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
            .anyMatch(each -> each.getName().equals("dev.framewise.ModelObserver"));
  }

  private void readMembers() {
    List<Method> all = new ArrayList<>();
    for (Class<?> each = type; each != null && each != Object.class; each = each.getSuperclass()) {
      for (Field field : each.getDeclaredFields()) {
        if (counts(field)
            && !Modifier.isTransient(field.getModifiers())
            && !field.isAnnotationPresent(Deprecated.class)) {
          fields.add(field);
        }
      }
      all.addAll(List.of(each.getDeclaredMethods()));
    }
    Arrays.stream(type.getMethods())
        .filter(each -> each.getDeclaringClass().isInterface())
        .forEach(all::add);
    // A deprecated method takes with it those that it overrides, by its bridges too.
    Set<List<Object>> deprecated = new HashSet<>();
    for (Method method : all) {
      List<Object> signature = List.of(method.getName(), List.of(method.getParameterTypes()));
      if (method.isAnnotationPresent(Deprecated.class)) {
        deprecated.add(signature);
      } else if (counts(method) && isVisible(method) && !deprecated.contains(signature)) {
        methods.add(method);
      }
    }
  }

  private @Nullable String editor() {
    for (Field field : fields) {
      if (isOpen(field) || isFilledFromOutside(field)) {
        return field.getName();
      }
    }
    List<Field> own = fields.stream().filter(Editable::isOwn).toList();
    List<String> assignable =
        own.stream()
            .filter(field -> !Modifier.isFinal(field.getModifiers()))
            .map(Field::getName)
            .filter(name -> !CACHES.contains(firstWord(name)))
            .toList();
    boolean hasState =
        !assignable.isEmpty() || own.stream().anyMatch(field -> isContainer(field.getType()));
    for (Method method : methods) {
      if (isMutator(method)
          || isFluentSetter(method, assignable)
          || (hasState && isCommand(method))
          || (method.getName().equals("build") && type.getName().endsWith("Builder"))) {
        return method.getName() + "()";
      }
    }
    // The editing methods of these return the object, as an immutable one's would.
    if (Appendable.class.isAssignableFrom(type)) {
      return "append()";
    }
    return Buffer.class.isAssignableFrom(type)
        ? "position()"
        : type == StringJoiner.class ? "add()" : null;
  }

  private boolean isOpen(Field field) {
    return isVisible(field)
        && (!Modifier.isFinal(field.getModifiers()) || field.getType().isArray());
  }

  /**
   * A container that no constructor takes would stay empty, if its getter gave no way to fill it.
   */
  private boolean isFilledFromOutside(Field field) {
    if (!isOwn(field)
        || field.getDeclaringClass() != type
        || !isContainer(field.getType())
        || !isReadable(field)) {
      return false;
    }
    Constructor<?>[] constructors = type.getDeclaredConstructors();
    return Arrays.stream(constructors).anyMatch(this::isVisible)
        && Arrays.stream(constructors).allMatch(Editable::takesOnlyPlainValues);
  }

  private static boolean isMutator(Method method) {
    String name = method.getName();
    String verb = firstWord(name);
    Class<?> result = method.getReturnType();
    if (COLLECTING.contains(verb)) {
      return !name.equals("addTo") && (result == void.class || result == boolean.class);
    }
    return result == void.class && (verb.equals("set") || name.equals("reset"));
  }

  private static boolean isFluentSetter(Method method, List<String> assignable) {
    return !assignable.isEmpty()
        && method.getParameterCount() > 0
        && (firstWord(method.getName()).equals("set") || assignable.contains(method.getName()));
  }

  /** Such as {@code void tick()} or {@code boolean withdraw(int)}, which can edit nothing else. */
  private static boolean isCommand(Method method) {
    String verb = firstWord(method.getName());
    Class<?> result = method.getReturnType();
    boolean asks = verb.endsWith("s") && !verb.endsWith("ss"); // is, has, contains
    return takesOnlyPlainValues(method)
        && !ONLY_READING.contains(verb)
        && (result == void.class
            || (result == boolean.class && !asks && method.getParameterCount() > 0));
  }

  private static boolean takesOnlyPlainValues(Executable method) {
    return Arrays.stream(method.getParameterTypes())
        .allMatch(each -> each.isPrimitive() || each == String.class);
  }

  private boolean isReadable(Field field) {
    String name = field.getName();
    String capital = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    List<String> getters = List.of(name, "get" + capital, "is" + capital);
    return isVisible(field)
        || methods.stream()
            .anyMatch(each -> each.getParameterCount() == 0 && getters.contains(each.getName()));
  }

  private boolean isVisible(Member member) {
    return Modifier.isPublic(member.getModifiers())
        || (!Modifier.isPrivate(member.getModifiers())
            && member.getDeclaringClass().getPackageName().equals(home));
  }

  private static boolean counts(Member member) {
    return !Modifier.isStatic(member.getModifiers()) && !member.isSynthetic();
  }

  private static boolean isOwn(Field field) {
    return !isJdk(field.getDeclaringClass());
  }

  private static boolean isJdk(Class<?> type) {
    String module = String.valueOf(type.getModule().getName());
    return module.startsWith("java.") || module.startsWith("jdk.");
  }

  private static boolean isContainer(Class<?> type) {
    return type.isArray()
        || Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  private static String firstWord(String name) {
    return name.split("(?<=\\P{Lu})(?=[\\p{Lu}\\d_])", 2)[0];
  }

  private static List<String> then(List<String> way, Class<?> type, String member) {
    String name = type.isAnonymousClass() ? type.getName() : type.getSimpleName();
    return Stream.concat(way.stream(), Stream.of(name + "." + member)).toList();
  }
}
