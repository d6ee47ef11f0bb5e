package dev.framewise.internal.frame;

import dev.framewise.internal.effect.Debounce;
import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.IntList;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.RunCounter;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.Part;
import dev.framewise.internal.tree.TreeOrder;

/** Runs the change handlers and then the listeners of each object, children before parents. */
record NotifyStep(Services services, TreeOrder order, DueCalls calls) {
  void run() {
    tellMounts();
    services.schedule().passEnd.run();
  }

  /** Also empties the pass's list and its log. */
  void tellMounts() {
    IntList ids = order.childrenFirst();
    for (int i = 0; i < ids.size(); i++) {
      Mount mount = services.mounts().get(ids.get(i));
      for (int part = 0; mount.plan.hasHandlers && part < mount.plan.parts.size(); part++) {
        callHandlers(mount, mount.plan.parts.get(part));
      }
      for (Attachment each = mount.firstAttachment(); each != null; each = each.next()) {
        each.notified();
      }
      mount.endPass();
    }
    services.schedule().thisPass.clear();
    services.log().clear();
  }

  private void callHandlers(Mount mount, Part part) {
    long due = calls.find(mount, part, part.handlers);
    if (due == 0) {
      return;
    }
    long stopped = services.runs().overLimit(RunCounter.keyOf(mount, part.index), due, 0);
    if (stopped != 0) {
      services.runs().reportStopped(mount, part, stopped);
      due &= ~stopped;
    }
    // A debounced handler has its place among the others, but arguments of its own.
    while ((due & part.debounced) != 0) {
      long debounced = Long.lowestOneBit(due & part.debounced);
      calls.make(mount, part, due & (debounced - 1));
      Debounce.of(mount, part.first(debounced)).runCaptured();
      due &= -debounced << 1;
    }
    calls.make(mount, part, due);
  }
}
