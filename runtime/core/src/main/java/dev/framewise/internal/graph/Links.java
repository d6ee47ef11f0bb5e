package dev.framewise.internal.graph;

import dev.framewise.internal.link.Slot;
import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of a mount that a plain model never needs, and so never allocates. */
public final class Links {
  private static final Holding[] NO_HOLDINGS = {};
  private static final long[] NO_LONGS = {};
  private static final @Nullable Object[] NO_OBJECTS = {};

  /** One for each field of the plan's structure. */
  public final Holding[] holdings;

  /** The snapshots of derived slots, by their {@link Slot#store}. */
  public final long[] keptBits;

  public final @Nullable Object[] keptObjects;

  /** The pass in which each derived slot was last evaluated; 0 if never. */
  public final long[] evaluatedIn;

  /** The edges into this mount: from its parent's field, from holders, and from live values. */
  public @Nullable Edge owner;

  public @Nullable Edge holders;
  public @Nullable Edge readers;

  /** Holds by observers whose scope is an observer of this mount. */
  @Nullable Set<Edge> scoped;

  /** Open observers that hold it, beyond the one that {@link Mount#HELD} stands for. */
  int moreHolds;

  /** The parent stays set when the child leaves its field, until its fate is known. */
  @Nullable Mount parent;

  @Nullable Mount firstChild;
  @Nullable Mount previousSibling;
  @Nullable Mount nextSibling;
  int depth;

  /** Its order among its siblings. */
  long position;

  /** Whether its parent's {@code visible} path leaves it out. */
  boolean covered;

  /** Where a tree goes that was moved from its place in the order of mounting. */
  @Nullable Place place;

  /** The scene or observer whose {@code of} mounted it. */
  @Nullable Lifetime home;

  @Nullable Lifetime lifetime;
  @Nullable Map<Class<?>, Object> provided;

  private @Nullable Marks marks;

  /** Renders, by index in the plan, that the run limit put off. */
  public @Nullable BitSet owedRenders;

  /** Computed values, by store, that a cycle put off. */
  public @Nullable BitSet owedValues;

  @Nullable Roster<Attachment> attachments;

  Links(Mount mount) {
    Slot[] structure = mount.plan.structure;
    holdings = structure.length == 0 ? NO_HOLDINGS : new Holding[structure.length];
    for (int i = 0; i < structure.length; i++) {
      holdings[i] = new Holding(mount, structure[i]);
    }
    int derived = mount.plan.derived.length;
    keptBits = derived == 0 ? NO_LONGS : new long[derived];
    evaluatedIn = derived == 0 ? NO_LONGS : new long[derived];
    keptObjects = derived == 0 ? NO_OBJECTS : new Object[derived];
  }

  public Marks marks() {
    if (marks == null) {
      marks = new Marks();
    }
    return marks;
  }

  /** The snapshot of a derived slot, boxed. */
  public @Nullable Object kept(Slot slot) {
    return slot.primitive ? slot.box(keptBits[slot.store]) : keptObjects[slot.store];
  }

  /** Whether it holds a mount that has computed values, but not yet its first snapshot. */
  public boolean holdsUnstarted() {
    for (Holding holding : holdings) {
      for (Edge edge : holding.edges) {
        if (edge != null && !edge.target.is(Mount.STARTED) && edge.target.plan.derivesPublished) {
          return true;
        }
      }
    }
    return false;
  }
}
