package dev.framewise.internal.effect;

import dev.framewise.internal.graph.Attachment;
import dev.framewise.internal.graph.ChangeLog;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Slot;

/**
 * When a mount last changed, for drafts to look up. A draft can't be closed, so one that listened
 * would stay on its parent's mount after the form that made it has gone.
 */
public final class Revisions extends Attachment {
  private final Graph graph;
  private final Mount mount;
  private final long[] changedIn;

  /** How often the object's state was replaced as a whole, by mounting or by a restore. */
  public int resets;

  private Revisions(Graph graph, Mount mount) {
    this.graph = graph;
    this.mount = mount;
    this.changedIn = new long[mount.plan.slots.length];
  }

  public static Revisions of(Graph graph, Mount mount) {
    Revisions revisions = mount.attached(Revisions.class);
    if (revisions == null) {
      revisions = new Revisions(graph, mount);
      revisions.attach(mount);
    }
    return revisions;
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
    ChangeLog log = graph.log;
    for (int entry = mount.entries; entry != 0; entry = log.previous(entry)) {
      if (log.tag(entry) < ChangeLog.CONTENTS) {
        changedIn[log.tag(entry)] = graph.pass;
      }
    }
  }
}
