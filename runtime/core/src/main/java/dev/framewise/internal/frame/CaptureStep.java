package dev.framewise.internal.frame;

import dev.framewise.internal.declare.MethodDeclaration.OnChange;
import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.ChangeLog;
import dev.framewise.internal.mount.HeldField;
import dev.framewise.internal.mount.IdSet;
import dev.framewise.internal.mount.IntList;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.MountTable;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.Sweep;
import dev.framewise.internal.plan.Method;
import dev.framewise.internal.plan.News;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.tree.TreeOrder;

/** Finds what has changed, logs it, and lists the mounts that must be told. */
final class CaptureStep {
  private final Services services;
  private final MountTable mounts;
  private final Schedule schedule;
  private final Sweep sweep;
  private final TreeOrder order;
  private final GoneObjects gone = new GoneObjects();
  private final Scanner scanner;
  private final DerivedValues derived;
  private final Propagation propagation;
  private final HeldBack heldBack;

  CaptureStep(Services services, TreeOrder order) {
    this.services = services;
    this.order = order;
    mounts = services.mounts();
    schedule = services.schedule();
    sweep = services.sweep();
    scanner = new Scanner(services, gone, false);
    derived = new DerivedValues(services);
    propagation = new Propagation(services, derived);
    heldBack = new HeldBack(services);
  }

  void run() {
    findChanges();
    announce();
  }

  /** Lists only the leaving objects. What it finds in the others waits for {@link #run}. */
  void runForLeaving() {
    sweep.runStructural();
    findChanges();
    heldBack.takeStaying();
    announce();
  }

  void takeFirstSnapshot(Mount mount) {
    // A scanner of its own, as a copy method in another scan may be what mounts this.
    new Scanner(services, gone, true).scan(mount);
    derived.takeFirstSnapshot(mount);
  }

  /** Forgets a capture that was cut short. */
  void reset() {
    schedule.setScanned(false);
    propagation.reset();
  }

  private void findChanges() {
    sweep.runOthers();
    if (!schedule.dirty.isEmpty()) {
      scanDirty();
      gone.outdateHolders(propagation);
    }
    if (!schedule.polled.isEmpty()) {
      seedPolled();
    }
    schedule.afterScan.run();
    schedule.setScanned(true);
    propagation.run();
    heldBack.release();
    if (schedule.firstWatch() != null) {
      services.reader().poll(schedule.firstWatch());
    }
    schedule.setScanned(false);
  }

  private void scanDirty() {
    IdSet dirty = schedule.dirty;
    for (int id = dirty.next(0); id >= 0; id = dirty.next(id + 1)) {
      Mount mount = mounts.get(id);
      dirty.remove(id);
      if (!mount.isStarted()) {
        continue; // Its first snapshot is yet to come.
      }
      scanner.scan(mount);
      if (mount.isChanged() || mount.isRequested()) {
        mount.takeRequests();
        schedule.addToThisPass(mount);
        mount.forEachAttachment(Attachment::scanned);
        propagation.seed(mount);
      } else if (mount.plan.hasPaths) {
        propagation.seed(mount);
      }
    }
  }

  private void seedPolled() {
    for (int id = schedule.polled.next(0); id >= 0; id = schedule.polled.next(id + 1)) {
      boolean needed = false;
      for (HeldField field : mounts.get(id).fields()) {
        needed |= field.slot.live && field.size() > 0 && field.edge(0) == null;
      }
      if (needed) {
        propagation.seed(mounts.get(id));
      } else {
        schedule.polled.remove(id);
      }
    }
  }

  /** Tells the attachments what was captured, and puts the pass's mounts in order. */
  private void announce() {
    if (schedule.thisPass.hasFollowUps()) {
      followUp(schedule.thisPass.ids);
    }
    order.sort(schedule.thisPass);
  }

  private void followUp(IntList listed) {
    for (int i = 0; i < listed.size(); i++) {
      Mount mount = mounts.get(listed.get(i));
      if (mount.has(Reason.FIRST_PASS) && mount.plan.hasInitial) {
        logInitialValues(mount);
      }
      if (mount.plan.hasProbes) {
        schedule.noteWrite(mount); // A probe may read a snapshot that has just moved.
      }
      for (Attachment each = mount.firstAttachment(); each != null; each = each.next()) {
        each.captured();
      }
    }
  }

  /** Logs values as both old and new, for the handlers that take them in the first pass. */
  private void logInitialValues(Mount mount) {
    ChangeLog log = services.log();
    for (Method method : mount.plan.methods) {
      Slot path =
          method.role() instanceof OnChange handler
                  && handler.initial()
                  && method.paths().size() == 1
              ? method.paths().get(0)
              : null;
      if (path != null && log.find(mount, path, News.VALUE) == 0) {
        try {
          Object value = services.reader().kept(mount, path, null);
          log.add(mount, path, News.INITIAL, value, value);
        } catch (Throwable failure) {
          services.calls().valueFailed(failure, mount, path);
        }
      }
    }
  }
}
