package dev.framewise.internal.effect;

import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.ChangeLog;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.News;
import dev.framewise.internal.plan.Slot;

/**
 * When a mount last changed, for drafts to look up. A draft can't be closed, so one that listened
 * would stay on its parent's mount after the form that made it has gone.
 */
public final class Revisions extends Attachment {
  private final Services services;
  private final Mount mount;
  private final long[] changedIn;

  /** How often the object's state was replaced as a whole, by mounting or by a restore. */
  private int resets;

  private Revisions(Services services, Mount mount) {
    this.services = services;
    this.mount = mount;
    this.changedIn = new long[mount.plan.slots.size()];
  }

  public static Revisions of(Services services, Mount mount) {
    Revisions revisions = mount.attached(Revisions.class).findFirst().orElse(null);
    if (revisions == null) {
      revisions = new Revisions(services, mount);
      mount.attach(revisions);
    }
    return revisions;
  }

  public int resets() {
    return resets;
  }

  /** The last pass in which the member changed, or 0. */
  public long changedIn(Slot member) {
    return changedIn[member.index];
  }

  @Override
  public void started() {
    resets++;
  }

  @Override
  public void restored() {
    resets++;
  }

  @Override
  public void captured() {
    ChangeLog log = services.log();
    for (int entry = mount.newestEntry(); entry != 0; entry = log.previous(entry)) {
      if (News.VALUE.matches(log.tag(entry))) {
        changedIn[News.slotOf(log.tag(entry))] = services.schedule().pass();
      }
    }
  }
}
