package dev.framewise.internal.declare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the generated code of one class has declared. */
public final class Declarations {
  // Kept on the class itself, so that its class loader can be collected.
  private static final ClassValue<@Nullable Declarations[]> REGISTERED =
      new ClassValue<>() {
        @Override
        protected @Nullable Declarations[] computeValue(Class<?> type) {
          return new Declarations[1];
        }
      };

  public final Class<?> type;

  /** The prototypes of the class's shadows. */
  public final List<Object> parts = new ArrayList<>();

  public final List<SlotDeclaration> slots = new ArrayList<>();
  public final List<MethodDeclaration> methods = new ArrayList<>();

  /** Superclass methods that this class's annotations replace, as {@code class#signature}. */
  public final Set<String> overridden = new HashSet<>();

  /** Null if the class has no options of its own. */
  public @Nullable Boolean sweep;

  public Declarations(Class<?> type) {
    this.type = type;
  }

  /** Returns what was registered; the initialisation of the observer class publishes it. */
  public static @Nullable Declarations of(Class<?> type) {
    return REGISTERED.get(type)[0];
  }

  public void register() {
    REGISTERED.get(type)[0] = this;
  }
}
