package dev.framewise.internal.declare;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the generated code of one class has declared.
 *
 * @param overridden the superclass methods that its own replace, as {@code class#signature}
 * @param sweep null if the class has no options of its own
 */
public record Declarations(
    Class<?> type, List<Part> parts, Set<String> overridden, @Nullable Boolean sweep) {

  /** What one class of shadow serves. The prototype is an instance of that class. */
  public record Part(
      Object prototype, List<SlotDeclaration> slots, List<MethodDeclaration> methods) {}

  // Kept on the class itself, so that its class loader can be collected.
  private static final ClassValue<@Nullable Declarations[]> REGISTERED =
      new ClassValue<>() {
        @Override
        protected @Nullable Declarations[] computeValue(Class<?> type) {
          return new Declarations[1];
        }
      };

  /** Returns what was registered; the initialisation of the observer class publishes it. */
  public static @Nullable Declarations of(Class<?> type) {
    return REGISTERED.get(type)[0];
  }

  public void register() {
    REGISTERED.get(type)[0] = this;
  }
}
