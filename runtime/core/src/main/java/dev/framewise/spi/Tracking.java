package dev.framewise.spi;

import dev.framewise.internal.declare.TrackedDeclaration;
import dev.framewise.internal.declare.TrackedDeclarations;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The base of the generated class that reaches the values of one owner: a tracked class, or a model
 * whose members need it. For {@code Shop.Line} that class is {@code Shop_Line_Tracking}, in the
 * same package. The runtime finds it by that name and initialises it, and never makes an instance.
 *
 * <pre>{@code
 * final class Line_Tracking extends Tracking {
 *   static {
 *     declare(
 *         Line.class,
 *         type(Line.class, LineValues::new)
 *             .property("id", int.class, TrackedClass.FINAL)
 *             .property("price", double.class, 0)
 *             .property("tags", Tags.class, TrackedClass.FINAL)
 *             .key("id")
 *             .constructor("id"),
 *         container(Tags.class, Tags::new));
 *   }
 * }
 * }</pre>
 *
 * <p>The entry for the owner itself makes it tracked. The others hold for all values that are
 * reached through the owner, unless an object nearer to the value has an entry for the same class.
 * They are the classes that its {@code TrackedType}s name, the records that its members reach and
 * whose components can change, and the containers that its members' types name. An owner has the
 * entries of its superclasses too. A class that is tracked itself needs no entry elsewhere.
 */
public abstract class Tracking {
  /** For generated subclasses. */
  protected Tracking() {}

  /** Registers all that {@code owner} declares. */
  protected static void declare(Class<?> owner, TrackedClass... classes) {
    TrackedDeclarations.register(
        owner, Arrays.stream(classes).map(entry -> entry.declared).toList());
  }

  /** Starts the entry for a class with properties. */
  protected static TrackedClass type(Class<?> type, TrackedClass.Reader reader) {
    return new TrackedClass(new TrackedDeclaration<>(type, reader, null));
  }

  /**
   * Returns the entry for a collection or map type that is not the JDK's, and that a declared type
   * names at any depth, so that a JDK container can't be its copy.
   *
   * @param constructor its constructor with no parameters, or null if it has none
   */
  protected static TrackedClass container(Class<?> type, @Nullable Supplier<?> constructor) {
    return new TrackedClass(new TrackedDeclaration<>(type, null, constructor));
  }
}
