package dev.framewise.internal.value;

import dev.framewise.internal.declare.ShrinkerRules;
import dev.framewise.internal.declare.TrackedDeclaration;
import dev.framewise.internal.declare.TrackedDeclarations;
import dev.framewise.spi.Tracking;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the classes that the processor has written for a class, by their names. */
final class GeneratedClasses {
  private GeneratedClasses() {}

  static boolean isModel(Class<?> type) {
    for (Class<?> at = type; at != null && !ClassFacts.isJdk(at); at = at.getSuperclass()) {
      if (find(at, "Observer", "dev.framewise.ModelObserver") != null) {
        return true;
      }
    }
    return false;
  }

  /** Returns what the generated code of {@code owner} itself declares, if it has any. */
  static List<TrackedDeclaration<?>> declarationsOf(Class<?> owner) {
    Class<?> generated =
        ClassFacts.isJdk(owner) ? null : find(owner, "_Tracking", Tracking.class.getName());
    if (generated == null) {
      return List.of();
    }
    try {
      Class.forName(generated.getName(), true, generated.getClassLoader());
    } catch (ClassNotFoundException | ExceptionInInitializerError e) {
      throw new IllegalStateException(
          "The generated code of " + owner.getName() + " does not fit it; compile it again", e);
    }
    return TrackedDeclarations.of(owner);
  }

  /** Initialises nothing, since a user's own class may have the name. */
  private static @Nullable Class<?> find(Class<?> type, String suffix, String superclass) {
    ShrinkerRules.checkRuntime();
    String name = suffix;
    Class<?> top = type;
    try {
      for (; top.getDeclaringClass() != null; top = top.getDeclaringClass()) {
        name = '_' + top.getSimpleName() + name;
      }
      Class<?> found = Class.forName(top.getName() + name, false, type.getClassLoader());
      Class<?> base = found.getSuperclass();
      return base != null && base.getName().equals(superclass) ? found : null;
    } catch (ClassNotFoundException | LinkageError absent) {
      return null;
    }
  }
}
