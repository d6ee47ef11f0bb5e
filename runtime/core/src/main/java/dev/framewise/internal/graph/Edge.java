package dev.framewise.internal.graph;

import dev.framewise.internal.link.Slot;
import org.jspecify.annotations.Nullable;

/** One mount's interest in another, as a node of the target's list of such edges. */
public final class Edge {
  /** Why the holder has it. */
  public enum Tie {
    /** An observed or environment field. */
    OBSERVES,
    /** A child field. */
    OWNS,
    /** An open observer whose scope is an observer of the holder. It carries no changes. */
    SCOPES,
    /** An observed live value of one of the target's members. It holds nothing. */
    READS
  }

  public final Tie tie;
  public final Mount holder;
  public final Mount target;

  /** The holder's field; null for {@link Tie#SCOPES}. */
  public final @Nullable Holding holding;

  /** For {@link Tie#READS}: the target's member, if the live value shows it unmapped. */
  @Nullable Slot member;

  public @Nullable Edge next;

  /** Itself once it is cut, as a flag would make every edge a fifth larger. */
  private @Nullable Edge previous;

  Edge(Tie tie, Mount holder, Mount target, @Nullable Holding holding) {
    this.tie = tie;
    this.holder = holder;
    this.target = target;
    this.holding = holding;
    Links links = target.links();
    next = tie == Tie.OWNS ? null : tie == Tie.READS ? links.readers : links.holders;
    if (next != null) {
      next.previous = this;
    }
    setHead(this);
  }

  @Nullable Edge nextHold() {
    return tie == Tie.OWNS ? target.links().holders : next;
  }

  /** Removes it from its target; false if that was done before. */
  boolean cut() {
    if (previous == this) {
      return false;
    }
    if (previous == null) {
      setHead(next);
    } else {
      previous.next = next;
    }
    if (next != null) {
      next.previous = previous;
    }
    next = null;
    previous = this;
    return true;
  }

  private void setHead(@Nullable Edge head) {
    Links links = target.links();
    if (tie == Tie.OWNS) {
      links.owner = head;
    } else if (tie == Tie.READS) {
      links.readers = head;
    } else {
      links.holders = head;
    }
  }
}
