package dev.framewise.internal.frame;

import dev.framewise.internal.mount.IntList;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.MountTable;
import dev.framewise.internal.mount.PassList;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.RunCounter;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.plan.Part;
import dev.framewise.internal.tree.MountStep;
import dev.framewise.internal.tree.TreeOrder;

/** Runs the renders that are due, parents before children. */
record RenderStep(
    MountTable mounts,
    Schedule schedule,
    RunCounter runs,
    TreeOrder order,
    MountStep mountStep,
    DueCalls calls) {
  /** A render gets one pass more than a handler, so that the last state is shown. */
  private static final int GRACE = 1;

  void run() {
    PassList pass = schedule.thisPass;
    if (pass.hasRenders()) {
      renderAll(order.parentsFirst(pass));
    }
  }

  private void renderAll(IntList ids) {
    for (int i = 0; i < ids.size(); i++) {
      Mount mount = mounts.get(ids.get(i));
      for (Part part = mount.plan.firstPart; part != null; part = part.next) {
        render(mount, part);
      }
    }
  }

  private void render(Mount mount, Part part) {
    long due = part.renders == 0 ? 0 : calls.find(mount, part, part.renders);
    if (due == 0) {
      return;
    }
    if (mountStep.mayBeLeaving(mount)) {
      // An earlier render has dropped it, and its data may be gone. If it stays, it renders next.
      mount.owe(part.index, due);
      schedule.includeInNextPass(mount, Reason.ASKED);
      return;
    }
    long stopped = runs.overLimit(RunCounter.keyOf(mount, part.index), due, GRACE);
    if (stopped != 0) {
      putOff(mount, part, stopped);
    }
    calls.make(mount, part, due & ~stopped);
    mountStep.checkChildren(mount);
  }

  private void putOff(Mount mount, Part part, long stopped) {
    mount.owe(part.index, stopped);
    schedule.includeInNextFrame(mount);
    runs.reportStopped(mount, part, stopped);
  }
}
