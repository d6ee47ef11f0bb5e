package dev.framewise.spi;

import dev.framewise.internal.declare.ShrinkerRules;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;

/**
 * How generated code reaches private members, given the lookup of a class in the same module.
 *
 * <pre>{@code
 * static final VarHandle COUNT_HANDLE = Access.fieldHandle(LOOKUP, Counter.class, "count", int.class);
 * }</pre>
 */
public final class Access {
  private Access() {}

  /** Returns a handle of a field. */
  public static VarHandle fieldHandle(
      MethodHandles.Lookup lookup, Class<?> owner, String name, Class<?> type) {
    try {
      return MethodHandles.privateLookupIn(owner, lookup).findVarHandle(owner, name, type);
    } catch (ReflectiveOperationException e) {
      throw stale(owner, name, e);
    }
  }

  /** Returns a handle of an instance method, which takes and gives references as {@code Object}. */
  public static MethodHandle methodHandle(
      MethodHandles.Lookup lookup,
      Class<?> owner,
      String name,
      Class<?> result,
      Class<?>... parameters) {
    try {
      return erased(
          MethodHandles.privateLookupIn(owner, lookup)
              .findVirtual(owner, name, MethodType.methodType(result, parameters)));
    } catch (ReflectiveOperationException e) {
      throw stale(owner, name, e);
    }
  }

  /** Returns a handle of a static method, as {@link #methodHandle} does of others. */
  public static MethodHandle staticHandle(
      MethodHandles.Lookup lookup,
      Class<?> owner,
      String name,
      Class<?> result,
      Class<?>... parameters) {
    try {
      return erased(
          MethodHandles.privateLookupIn(owner, lookup)
              .findStatic(owner, name, MethodType.methodType(result, parameters)));
    } catch (ReflectiveOperationException e) {
      throw stale(owner, name, e);
    }
  }

  /** Returns a handle of a constructor, as {@link #methodHandle} does of methods. */
  public static MethodHandle constructorHandle(
      MethodHandles.Lookup lookup, Class<?> owner, Class<?>... parameters) {
    try {
      return erased(
          MethodHandles.privateLookupIn(owner, lookup)
              .findConstructor(owner, MethodType.methodType(void.class, parameters)));
    } catch (ReflectiveOperationException e) {
      throw stale(owner, owner.getSimpleName(), e);
    }
  }

  /** Throws {@code failure} as it is, so that what a model's setter throws reaches the caller. */
  @SuppressWarnings("unchecked")
  public static <X extends Throwable> RuntimeException rethrow(Throwable failure) throws X {
    throw (X) failure;
  }

  private static MethodHandle erased(MethodHandle method) {
    return method.asFixedArity().asType(method.type().erase());
  }

  private static LinkageError stale(Class<?> owner, String name, Throwable cause) {
    return new LinkageError(
        "The generated code of "
            + owner.getName()
            + " can't reach '"
            + name
            + "'; compile the class again with framewise-processor. "
            + ShrinkerRules.ADVICE
            + ", and keep this member",
        cause);
  }
}
