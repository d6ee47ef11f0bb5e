package dev.framewise.internal.mount;

import dev.framewise.internal.plan.News;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import dev.framewise.spi.Calls;

/** Which of an object's holders its news changes. */
public enum Audience {
  /** It is the object's own state. */
  NOBODY,
  /** It is in the object's environment, which is none of its parent's business. */
  OBSERVERS,
  ALL;

  /** The audience of a mount's entries from that one on. */
  public static Audience of(ChangeLog log, Mount mount, int since) {
    Audience audience = NOBODY;
    for (int entry = mount.newestEntry();
        entry != 0 && entry >= since;
        entry = log.previous(entry)) {
      Slot slot = log.slot(mount, entry);
      if (slot.publishes && !slot.environment) {
        return ALL;
      } else if (slot.publishes && concernsModel(log, slot, entry)) {
        audience = OBSERVERS;
      }
    }
    return audience;
  }

  private static boolean concernsModel(ChangeLog log, Slot slot, int entry) {
    return News.CONTENTS.matches(log.tag(entry))
        || Plan.isModel(log.kept(slot, entry, Calls.BEFORE))
        || Plan.isModel(log.kept(slot, entry, Calls.AFTER));
  }

  /** Whether it includes a holder that has the object in that field. */
  public boolean includes(Slot field) {
    return this == ALL || (this == OBSERVERS && !field.child);
  }
}
