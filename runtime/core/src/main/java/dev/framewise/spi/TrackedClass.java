package dev.framewise.spi;

import dev.framewise.internal.declare.TrackedDeclaration;
import java.util.List;

/**
 * Declares the properties of one class, for {@link Tracking}. A tracked class declares only its own
 * fields, so its code holds nothing of a base's layout. A record declares its components, and a
 * class that a {@code TrackedType} names declares its inherited properties too.
 *
 * <pre>{@code
 * type(Line.class, LineValues::new)
 *     .property("id", int.class, TrackedClass.FINAL)
 *     .property("price", double.class, 0)
 *     .key("id")
 *     .constructor("id")
 * }</pre>
 */
public final class TrackedClass {
  /** A property that can't be assigned. */
  public static final int FINAL = TrackedDeclaration.FINAL;

  /** A property whose warnings are suppressed, so that it may hold an editable class. */
  public static final int UNCHECKED = TrackedDeclaration.UNCHECKED;

  /** Makes the values of an object; it is their constructor. */
  @FunctionalInterface
  public interface Reader {
    /** Reads the properties of {@code object}. */
    PropertyValues read(Object object) throws Throwable;
  }

  final TrackedDeclaration<Reader> declared;

  TrackedClass(TrackedDeclaration<Reader> declared) {
    this.declared = declared;
  }

  /**
   * Declares the next property, in source order, with the erasure of its type, or {@code Object} if
   * that can't be named. Ignored ones are declared too, since copies get their values.
   */
  public TrackedClass property(String name, Class<?> type, int flags) {
    declared.properties.add(new TrackedDeclaration.Property(name, type, flags));
    return this;
  }

  /** Names the key, which may be inherited. It replaces that of a superclass. */
  public TrackedClass key(String name) {
    declared.setKey(name);
    return this;
  }

  /** Names properties, own or inherited, that are neither compared nor restored. */
  public TrackedClass ignore(String... names) {
    declared.ignored.addAll(List.of(names));
    return this;
  }

  /** Names properties, own or inherited, that are references. */
  public TrackedClass identity(String... names) {
    declared.references.addAll(List.of(names));
    return this;
  }

  /**
   * Names the properties, own or inherited, that {@link PropertyValues#create} takes. Without this
   * call it takes none.
   */
  public TrackedClass constructor(String... names) {
    declared.parameters.addAll(List.of(names));
    return this;
  }
}
