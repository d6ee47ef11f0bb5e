package dev.framewise.internal.graph;

import dev.framewise.internal.link.Slot;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The state of a mount that a plain model never needs, and so never allocates. Every child has it,
 * and a large tree is as fast as it is small, so what few mounts need is in further objects.
 */
public final class Links {
  private static final Holding[] NO_HOLDINGS = {};

  /** One for each field of the plan's structure. */
  public final Holding[] holdings;

  public final Derivation derived;

  /** The edges into this mount: from its parent's field, from holders, and from live values. */
  public @Nullable Edge owner;

  public @Nullable Edge holders;
  public @Nullable Edge readers;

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

  /** Where a tree goes that was moved from its place in the order of mounting. */
  @Nullable Place place;

  /** The scene or observer whose {@code of} mounted it. */
  @Nullable Lifetime home;

  /** What it owns, holds and provides as a scope. */
  @Nullable Lifetime lifetime;

  private @Nullable Marks marks;

  /** Renders, by index in the plan, that the run limit put off. */
  public @Nullable BitSet owedRenders;

  @Nullable Roster<Attachment> attachments;

  Links(Mount mount) {
    Slot[] structure = mount.plan.structure;
    holdings = structure.length == 0 ? NO_HOLDINGS : new Holding[structure.length];
    for (int i = 0; i < structure.length; i++) {
      holdings[i] = new Holding(mount, structure[i]);
    }
    int slots = mount.plan.derived.length;
    derived = slots == 0 ? Derivation.NONE : new Derivation(slots);
  }

  /** The first of the edges that keep it mounted, which go on by {@link Edge#nextHold}. */
  @Nullable Edge firstHold() {
    return owner != null ? owner : holders;
  }

  public Marks marks() {
    if (marks == null) {
      marks = new Marks();
    }
    return marks;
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
