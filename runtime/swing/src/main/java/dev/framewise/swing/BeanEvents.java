package dev.framewise.swing;

import java.beans.PropertyChangeListener;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Arrays;

/** Listens to a JavaBean, whose methods for that belong to no interface. */
final class BeanEvents {
  private BeanEvents() {}

  static void listen(Hooks hooks, Object bean, String property, Runnable changed) {
    PropertyChangeListener listener =
        event -> {
          // A null name means that any property may have changed.
          if (event.getPropertyName() == null || event.getPropertyName().equals(property)) {
            changed.run();
          }
        };
    Object[] arguments = {listener};
    Class<?>[] types = {PropertyChangeListener.class};
    if (!has(bean, types)) {
      arguments = new Object[] {property, listener};
      types = new Class<?>[] {String.class, PropertyChangeListener.class};
    }
    Method add = find(bean, "addPropertyChangeListener", types);
    Method remove = find(bean, "removePropertyChangeListener", types);
    hooks.listen(arguments, given -> call(add, bean, given), given -> call(remove, bean, given));
  }

  private static boolean has(Object bean, Class<?>[] types) {
    return Arrays.stream(bean.getClass().getMethods())
        .anyMatch(method -> matches(method, "addPropertyChangeListener", types));
  }

  private static boolean matches(Method method, String name, Class<?>[] types) {
    return method.getName().equals(name) && Arrays.equals(method.getParameterTypes(), types);
  }

  /** The bean's own class may be hidden in its module, and a supertype not. */
  private static Method find(Object bean, String name, Class<?>[] types) {
    ArrayDeque<Class<?>> owners = new ArrayDeque<>();
    for (Class<?> owner = bean.getClass(); owner != null; owner = owners.poll()) {
      for (Method method : owner.getMethods()) {
        if (matches(method, name, types) && method.trySetAccessible()) {
          return method;
        }
      }
      owners.addAll(Arrays.asList(owner.getInterfaces()));
      if (owner.getSuperclass() != null) {
        owners.add(owner.getSuperclass());
      }
    }
    throw new IllegalArgumentException(
        "%s has no public %s in an exported package. For an object that tells of no changes, use scope.binding(getter, setter)."
            .formatted(bean.getClass().getName(), name));
  }

  private static void call(Method method, Object bean, Object[] arguments) {
    try {
      method.invoke(bean, arguments);
    } catch (InvocationTargetException | IllegalAccessException failure) {
      throw new IllegalStateException(
          bean.getClass().getName() + "." + method.getName() + " failed", failure);
    }
  }
}
