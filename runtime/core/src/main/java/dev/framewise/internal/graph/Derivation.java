package dev.framewise.internal.graph;

import dev.framewise.internal.link.Slot;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The state of a mount's derived slots, each at its {@link Slot#store}. */
public final class Derivation {
  /** For all mounts that derive nothing, and so write nothing here. */
  static final Derivation NONE = new Derivation(0);

  /** The snapshots. */
  public final long[] bits;

  public final @Nullable Object[] objects;

  /** The pass in which each was last evaluated; 0 if never. */
  public final long[] evaluatedIn;

  /** The computed values that a cycle put off. */
  public @Nullable BitSet owed;

  Derivation(int slots) {
    bits = new long[slots];
    objects = new Object[slots];
    evaluatedIn = new long[slots];
  }

  /** A snapshot, boxed. */
  public @Nullable Object kept(Slot slot) {
    return slot.primitive ? slot.box(bits[slot.store]) : objects[slot.store];
  }
}
