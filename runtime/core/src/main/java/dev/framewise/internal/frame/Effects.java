package dev.framewise.internal.frame;

import dev.framewise.internal.declare.MethodDeclaration.OnChange;
import dev.framewise.internal.declare.MethodDeclaration.Task;
import dev.framewise.internal.effect.Debounce;
import dev.framewise.internal.effect.FinalStreams;
import dev.framewise.internal.effect.Receiver;
import dev.framewise.internal.effect.TaskRunner;
import dev.framewise.internal.history.Autosave;
import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.Method;
import dev.framewise.internal.tree.MountEffects;
import java.util.List;

/** Starts a mount's effects, and pays what is owed to those that leave, in passes of their own. */
record Effects(Services services, FinalStreams streams, CaptureStep capture, NotifyStep notifier)
    implements MountEffects {
  @Override
  public void prepare(Mount mount) {
    Runnable release = streams.subscribe(mount);
    if (release != null) {
      Lifetime.of(services, mount).own(release::run);
    }
  }

  @Override
  public void start(Mount mount) {
    capture.takeFirstSnapshot(mount);
    if (!mount.isMounted()) {
      return; // A computed method has closed the loop.
    }
    for (Method method : mount.plan.effects) {
      if (method.role() instanceof OnChange handler) {
        mount.attach(new Debounce(services, mount, method, handler));
      } else if (method.role() instanceof Task) {
        TaskRunner.of(services, mount, method);
      } else {
        mount.attach(new Receiver(services, mount, method, streams.mailboxOf(mount.model, method)));
      }
    }
    mount.start();
    if (mount.plan.sweep) {
      services.sweep().add(mount);
    }
    mount.forEachAttachment(Attachment::started);
  }

  /**
   * Saves come last, so that each has all the edits. Whatever runs may edit again, within limits.
   */
  @Override
  public void hearOut(List<Mount> leaving) {
    boolean closing = services.schedule().isClosing();
    if (!closing
        && leaving.stream()
            .noneMatch(mount -> mount.plan.hasHandlers || mount.firstAttachment() != null)) {
      return;
    }
    int flushes = 0;
    boolean busy = true;
    while (busy) {
      busy =
          runLastPass(leaving)
              || payOwed(leaving, Receiver.class)
              || (closing && flushes++ < services.runs().limit() && services.loop().flushTimed())
              || payOwed(leaving, Debounce.class);
    }
    payOwed(leaving, Autosave.class);
  }

  /** A pass that tells only the leaving objects. Says whether it had anything to tell. */
  private boolean runLastPass(List<Mount> leaving) {
    Schedule schedule = services.schedule();
    leaving.forEach(schedule::noteWrite);
    services.runs().beginTelling();
    capture.runForLeaving();
    boolean found = !schedule.thisPass.ids.isEmpty();
    notifier.tellMounts();
    if (schedule.isClosing()) {
      found |= schedule.passEnd.run();
    }
    if (found) {
      services.runs().countPass();
    }
    if (found && services.runs().isOutOfPasses()) {
      services.runs().reportOutOfPasses();
    }
    return found && !services.runs().isOutOfPasses();
  }

  static boolean payOwed(List<Mount> mounts, Class<? extends Attachment> kind) {
    boolean paid = false;
    for (Mount mount : mounts) {
      for (Attachment each = mount.firstAttachment(); each != null; each = each.next()) {
        paid |= kind.isInstance(each) && each.payOwed();
      }
    }
    return paid;
  }
}
