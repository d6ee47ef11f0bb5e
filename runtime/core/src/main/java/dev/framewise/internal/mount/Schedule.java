package dev.framewise.internal.mount;

import org.jspecify.annotations.Nullable;

/** All that a loop's coming steps have to look at, and the count of its passes. */
public final class Schedule {
  /** Something that every capture polls. */
  public abstract static class Watch extends Link<Watch> {
    public abstract void poll();
  }

  /** Stream values that wait for the next pass. */
  public final PhaseQueue inbox = new PhaseQueue();

  /** For the start of the next frame, and of the next mounting step. */
  public final PhaseQueue nextFrame = new PhaseQueue();

  public final PhaseQueue nextPass = new PhaseQueue();

  /** For when the objects that are leaving have gone. */
  public final PhaseQueue afterUnmounting = new PhaseQueue();

  /** For the end of the next scan of fields. */
  public final PhaseQueue afterScan = new PhaseQueue();

  /** For the end of the pass: listeners that belong to no object. */
  public final PhaseQueue passEnd = new PhaseQueue();

  /** For when passes find nothing more; passes go on after it. */
  public final PhaseQueue whenQuiet = new PhaseQueue();

  /** For after the frame's last pass. */
  public final PhaseQueue frameEnd = new PhaseQueue();

  /** Those that the next capture scans, and those whose fields the mounting step checks. */
  public final IdSet dirty;

  public final IdSet dirtyStructure;

  /** Those whose environment must be looked up again. */
  public final IdSet staleEnvironment;

  /** Those that may observe a live value whose changes no mount announces. */
  public final IdSet polled;

  /** Those that are new, or whose visibility may have changed. */
  public final IdSet unsettled;

  /** Those that have lost a hold, and so may leave or need another parent. */
  public final IdSet loose;

  /** Those that nothing holds, until they are unmounted; a frame that is cut short leaves some. */
  public final IdSet leaving;

  public final PassList thisPass;

  private @Nullable Watch watches;
  private boolean structureChanged;
  private long structureVersion;
  private boolean again;
  private boolean inPass;
  private boolean scanned;
  private boolean closing;
  private long pass = 1;
  private long firstPassOfFrame;
  private long resultDeliveredIn;

  Schedule(MountTable mounts) {
    dirty = mounts.newSet();
    dirtyStructure = mounts.newSet();
    staleEnvironment = mounts.newSet();
    polled = mounts.newSet();
    unsettled = mounts.newSet();
    loose = mounts.newSet();
    leaving = mounts.newSet();
    thisPass = new PassList(mounts);
  }

  /** Notes that users' code may write to the object, which a sweep finds out by itself. */
  public void noteWrite(Mount mount) {
    if (!mount.isSwept()) {
      markDirty(mount);
    }
  }

  /** Has the mount checked by the next mounting step and capture. */
  public void markDirty(Mount mount) {
    if (mount.isMounted()) {
      dirty.add(mount.id());
      if (mount.isStructural()) {
        dirtyStructure.add(mount.id());
      }
    }
  }

  public void includeInNextPass(Mount mount, Reason reason) {
    if (mount.isMounted()) {
      mount.request(reason);
      markDirty(mount);
      again = true;
    }
  }

  /** For what the run limit has stopped; its report asks for that frame. */
  public void includeInNextFrame(Mount mount) {
    nextFrame.add(() -> includeInNextPass(mount, Reason.ASKED));
  }

  public void addToThisPass(Mount mount) {
    if (mount.joinPass()) {
      thisPass.add(mount);
      again = true;
    }
  }

  /** Has the next mounting step ask whether the mount stays, and under which parent. */
  public void recheck(Mount mount) {
    if (mount.isStaying()) {
      loose.add(mount.id());
    }
  }

  /** Notes that an edge or an environment has changed, so that fields are checked once more. */
  public void noteStructureChanged() {
    structureChanged = true;
    structureVersion++;
  }

  /** Changes with each {@link #noteStructureChanged}. */
  public long structureVersion() {
    return structureVersion;
  }

  public boolean hasStructureChanged() {
    return structureChanged;
  }

  public void beginCheckingFields() {
    structureChanged = false;
  }

  /** Whether a mounting step has anything to do. */
  public boolean hasMountingWork() {
    return structureChanged
        || !dirtyStructure.isEmpty()
        || !nextPass.isEmpty()
        || hasLifecycleWork();
  }

  public boolean hasLifecycleWork() {
    return !unsettled.isEmpty() || expectsUnmounting();
  }

  /** Whether objects are leaving or may be about to, so that {@link #afterUnmounting} will run. */
  public boolean expectsUnmounting() {
    return !loose.isEmpty() || !leaving.isEmpty();
  }

  public void watch(Watch watch) {
    watches = Link.append(watches, watch);
  }

  public void unwatch(Watch watch) {
    watches = Link.remove(watches, watch);
  }

  public @Nullable Watch firstWatch() {
    return watches;
  }

  /** Notes that users' code has run, whose writes need another pass. */
  public void requestPass() {
    again = true;
  }

  public boolean isPassRequested() {
    return again;
  }

  public void beginFrame() {
    firstPassOfFrame = pass;
    nextFrame.run();
  }

  public void beginPass() {
    again = false;
    inPass = true;
  }

  public void endPass() {
    inPass = false;
    pass++;
  }

  public void setScanned(boolean scanned) {
    this.scanned = scanned;
  }

  /** Whether a capture has scanned the fields, and has run only code that reads since. */
  public boolean isScanned() {
    return scanned;
  }

  public boolean isInPass() {
    return inPass;
  }

  /** Numbers the passes of all frames, from 1; between two passes it is that of the next. */
  public long pass() {
    return pass;
  }

  /** The number of this pass within its frame, from 1; 0 outside a pass. */
  public int passOfFrame() {
    return inPass ? (int) (pass - firstPassOfFrame) + 1 : 0;
  }

  /**
   * Notes that a task's result is being written, and says whether another has been since the last
   * pass.
   */
  public boolean deliverResult() {
    boolean follows = resultDeliveredIn == pass;
    resultDeliveredIn = pass;
    return follows;
  }

  public void beginClosing() {
    closing = true;
  }

  /** Whether the loop has begun to unmount everything. */
  public boolean isClosing() {
    return closing;
  }
}
