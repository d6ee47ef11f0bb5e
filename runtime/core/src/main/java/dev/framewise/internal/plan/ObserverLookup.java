package dev.framewise.internal.plan;

import dev.framewise.internal.declare.Declarations;
import dev.framewise.internal.declare.Proxies;
import dev.framewise.internal.declare.ShrinkerRules;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import org.jspecify.annotations.Nullable;

/** Finds the generated code of a class by its name, and explains its absence. */
final class ObserverLookup {
  private static final String API = "dev.framewise";

  private ObserverLookup() {}

  static boolean isPlatform(Class<?> type) {
    return type.isArray() || type.getName().startsWith("java.");
  }

  static @Nullable Declarations declarationsOf(Class<?> type) {
    Class<?> observer = initialisedObserverOf(type);
    Declarations declared = Declarations.of(type);
    if (observer != null) {
      ShrinkerRules.check(observer);
    } else if (declared != null) {
      throw ShrinkerRules.damaged(type); // Its observer has run, under another name.
    }
    return declared;
  }

  private static @Nullable Class<?> initialisedObserverOf(Class<?> type) {
    String name = observerName(type);
    if (name == null) {
      return null;
    }
    try {
      // A user's own class may have this name, and must not be initialised on our account.
      Class<?> base = Class.forName(name, false, type.getClassLoader()).getSuperclass();
      return base != null && base.getName().equals(API + ".ModelObserver")
          ? Class.forName(name, true, type.getClassLoader())
          : null;
    } catch (ClassNotFoundException e) {
      return null;
    } catch (ExceptionInInitializerError e) {
      throw new IllegalStateException(String.valueOf(e.getCause()), e);
    }
  }

  /** Says why a class without generated code should have some, or null if it needs none. */
  static @Nullable String problemOf(Class<?> type) {
    if (Proxies.isMock(type)) {
      return null;
    }
    try {
      if (!annotated(type)
          && !annotated(type.getDeclaredFields())
          && !annotated(type.getDeclaredMethods())) {
        return null;
      }
    } catch (NoClassDefFoundError absentOptionalDependency) {
      return null;
    }
    return type.getName()
        + " has Framewise annotations but no generated observer. "
        + (observerName(type) == null
            ? "Annotation processors can't see local or anonymous classes:"
                + " make it a top-level or member class"
            : "Compile it with framewise-processor on the annotation processor path. "
                + ShrinkerRules.ADVICE);
  }

  private static @Nullable String observerName(Class<?> type) {
    String suffix = "Observer";
    Class<?> top = type;
    for (; top.getDeclaringClass() != null; top = top.getDeclaringClass()) {
      suffix = '_' + top.getSimpleName() + suffix;
    }
    return top.getEnclosingClass() != null || top.isHidden() ? null : top.getName() + suffix;
  }

  private static boolean annotated(AnnotatedElement... elements) {
    for (AnnotatedElement element : elements) {
      if (element instanceof java.lang.reflect.Method method && method.isBridge()) {
        continue; // It has the annotations of the inherited method that it calls.
      }
      for (Annotation annotation : element.getDeclaredAnnotations()) {
        Class<?> kind = annotation.annotationType();
        // Tracked and TrackedType describe data, and make no class a model.
        if (kind.getPackageName().equals(API) && !kind.getName().startsWith(API + ".Tracked")) {
          return true;
        }
      }
    }
    return false;
  }
}
