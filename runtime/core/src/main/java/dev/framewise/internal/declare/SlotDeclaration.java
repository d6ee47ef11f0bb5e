package dev.framewise.internal.declare;

import java.util.List;
import java.util.Set;

/**
 * A value that a shadow can read, as generated code declared it.
 *
 * @param signature that of a computed value's method, or the name of a field's copy method, else
 *     empty
 * @param inputs what a computed value names, or the member at which a path starts
 * @param visible the probe of a child field's {@code visible} path, else empty
 */
public record SlotDeclaration(
    int number,
    Role role,
    String name,
    Class<?> type,
    Set<Trait> traits,
    String signature,
    List<String> inputs,
    String visible) {

  /** What the slot reads. */
  public enum Role {
    FIELD,
    COMPUTED,
    /** A watched path that is more than a member. */
    PATH,
    /** A path that is read on demand, and never compared. */
    PROBE,
    /** No value: a subclass's setter of the inherited field of that name. */
    SETTER
  }
}
