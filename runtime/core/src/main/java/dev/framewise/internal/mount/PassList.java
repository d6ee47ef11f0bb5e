package dev.framewise.internal.mount;

/** The mounts that a pass renders and notifies. It knows which steps would find nothing in them. */
public final class PassList {
  /** In the order in which they were found. */
  public final IntList ids;

  private boolean hasRenders;
  private boolean hasFollowUps;
  private boolean needsSorting;

  PassList(MountTable mounts) {
    ids = mounts.newList();
  }

  void add(Mount mount) {
    hasRenders |= mount.plan.hasRenders;
    hasFollowUps |=
        mount.firstAttachment() != null || mount.plan.hasInitial || mount.plan.hasProbes;
    needsSorting |= mount.hasRelations() || (!ids.isEmpty() && mount.id() < ids.last());
    ids.add(mount.id());
  }

  public boolean hasRenders() {
    return hasRenders;
  }

  /** Whether any has attachments, initial handlers or probes, which the capture must see to. */
  public boolean hasFollowUps() {
    return hasFollowUps;
  }

  /** False for unrelated mounts in the order of mounting, which is both orders of a walk. */
  public boolean needsSorting() {
    return needsSorting;
  }

  public void clear() {
    ids.clear();
    hasRenders = false;
    hasFollowUps = false;
    needsSorting = false;
  }
}
