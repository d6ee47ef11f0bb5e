package dev.framewise.internal.mount;

import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.value.CopyWatch;
import dev.framewise.internal.value.ValueAudit;
import dev.framewise.internal.value.ValuePolicy;
import org.jspecify.annotations.Nullable;

/**
 * Makes the copies that handlers and listeners get, and notices one that is taken for the original.
 */
public final class Copies {
  private final Schedule schedule;
  private final Loop loop;
  private final @Nullable ValueAudit audit;

  Copies(Loop loop, Schedule schedule, boolean verify) {
    this.loop = loop;
    this.schedule = schedule;
    audit = verify ? new ValueAudit() : null;
  }

  /** A copy of an old value. What users' code throws is passed on. */
  public @Nullable Object before(@Nullable Object kept) {
    if (!ValuePolicy.isRecord(kept)) {
      return kept;
    }
    Object copy = ValuePolicy.copy(kept);
    if (audit != null) {
      audit.handedOut(kept, copy);
    }
    return copy;
  }

  /**
   * A copy of a new value. An edit of it was meant for the live one, and is a failure of that
   * member.
   */
  public @Nullable Object after(@Nullable Object kept, @Nullable Mount mount, String member) {
    Object copy = before(kept);
    CopyWatch watch = copy == kept ? null : CopyWatch.of(kept, copy);
    if (watch != null) {
      schedule.frameEnd.add(
          () -> {
            Throwable failure = watch.failure();
            if (failure != null) {
              loop.report(failure, mount == null ? null : mount.model, member);
            }
          });
    }
    return copy;
  }

  /** Null unless the loop verifies. */
  public @Nullable ValueAudit audit() {
    return audit;
  }
}
