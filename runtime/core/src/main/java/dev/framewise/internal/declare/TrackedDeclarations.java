package dev.framewise.internal.declare;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The classes of values that each owner's generated code has declared. */
public final class TrackedDeclarations {
  /** Kept with the owner's class, so that its loader can go. */
  private static final ClassValue<List<TrackedDeclaration<?>>> BY_OWNER =
      new ClassValue<>() {
        @Override
        protected List<TrackedDeclaration<?>> computeValue(Class<?> owner) {
          return new CopyOnWriteArrayList<>();
        }
      };

  private TrackedDeclarations() {}

  public static void register(Class<?> owner, List<? extends TrackedDeclaration<?>> declared) {
    BY_OWNER.get(owner).addAll(declared);
  }

  /** Empty until the owner's generated class is initialised. */
  public static List<TrackedDeclaration<?>> of(Class<?> owner) {
    return List.copyOf(BY_OWNER.get(owner));
  }
}
