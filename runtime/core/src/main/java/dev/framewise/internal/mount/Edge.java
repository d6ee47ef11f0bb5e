package dev.framewise.internal.mount;

import org.jspecify.annotations.Nullable;

/** One mount's interest in another, as a member of the target's list of such edges. */
public final class Edge extends Link<Edge> {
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
  public final @Nullable HeldField field;

  private Edge(Tie tie, Mount holder, Mount target, @Nullable HeldField field) {
    this.tie = tie;
    this.holder = holder;
    this.target = target;
    this.field = field;
    target.relations().addEdge(this);
  }

  public static Edge of(HeldField field, Mount target) {
    Tie tie = field.slot.child ? Tie.OWNS : field.slot.live ? Tie.READS : Tie.OBSERVES;
    return new Edge(tie, field.mount, target, field);
  }

  /** The hold of an observer whose scope is an observer of {@code holder}. */
  public static Edge ofScope(Mount holder, Mount target, Schedule schedule) {
    Edge edge = new Edge(Tie.SCOPES, holder, target, null);
    holder.relations().addScoped(edge);
    if (holder.isLeaving()) {
      schedule.recheck(target);
    }
    return edge;
  }

  /** Whether it keeps its target mounted. That of a leaving holder only carries changes. */
  public boolean holds() {
    return tie != Tie.READS && holder.isStaying();
  }

  /** Removes it, if that was not done before. */
  public void cut(Schedule schedule) {
    if (isLinked() && target.isMounted()) {
      target.relations().removeEdge(this);
      if (holds()) {
        schedule.recheck(target);
      }
    }
    if (tie == Tie.SCOPES && holder.isMounted()) {
      holder.relations().removeScoped(this);
    }
  }
}
