package dev.framewise.internal.frame;

import dev.framewise.internal.effect.Debounce;
import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.ChangeLog;
import dev.framewise.internal.mount.IntList;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.MountTable;
import dev.framewise.internal.mount.RunCounter;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.Part;
import dev.framewise.internal.tree.TreeOrder;

/** Runs the change handlers and then the listeners of each object, children before parents. */
record NotifyStep(
    MountTable mounts,
    Schedule schedule,
    ChangeLog log,
    RunCounter runs,
    TreeOrder order,
    DueCalls calls) {
  NotifyStep(Services services, TreeOrder order, DueCalls calls) {
    this(services.mounts(), services.schedule(), services.log(), services.runs(), order, calls);
  }

  void run() {
    if (!schedule.thisPass.ids.isEmpty()) {
      tellMounts();
    }
    schedule.passEnd.run();
  }

  /** Also empties the pass's list and its log. */
  void tellMounts() {
    IntList ids = order.childrenFirst(schedule.thisPass);
    for (int i = 0; i < ids.size(); i++) {
      Mount mount = mounts.get(ids.get(i));
      for (Part part = mount.plan.firstPart; part != null; part = part.next) {
        callHandlers(mount, part);
      }
      for (Attachment each = mount.firstAttachment(); each != null; each = each.next()) {
        each.notified();
      }
      mount.endPass();
    }
    schedule.thisPass.clear();
    log.clear();
  }

  private void callHandlers(Mount mount, Part part) {
    long due = part.handlers == 0 ? 0 : calls.find(mount, part, part.handlers);
    if (due == 0) {
      return;
    }
    long stopped = runs.overLimit(RunCounter.keyOf(mount, part.index), due, 0);
    if (stopped != 0) {
      runs.reportStopped(mount, part, stopped);
      due &= ~stopped;
    }
    calls.make(
        mount, part, (due & part.debounced) == 0 ? due : callUpToLastDebounced(mount, part, due));
  }

  /** Such a handler has its place among the others, but arguments of its own. Returns the rest. */
  private long callUpToLastDebounced(Mount mount, Part part, long due) {
    while ((due & part.debounced) != 0) {
      long debounced = Long.lowestOneBit(due & part.debounced);
      calls.make(mount, part, due & (debounced - 1));
      Debounce.of(mount, part.first(debounced)).runCaptured();
      due &= -debounced << 1;
    }
    return due;
  }
}
