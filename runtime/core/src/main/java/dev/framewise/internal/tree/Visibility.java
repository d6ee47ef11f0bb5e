package dev.framewise.internal.tree;

import dev.framewise.internal.declare.MethodDeclaration.Hook;
import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.IdSet;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Services;
import java.util.ArrayList;
import java.util.List;

/** Works out who has appeared and disappeared, and runs their hooks in order. */
record Visibility(Services services, TreeOrder order) {
  /** Says whether it ran any hook. */
  boolean update(List<Mount> leaving) {
    List<Mount> appearing = new ArrayList<>();
    List<Mount> disappearing = new ArrayList<>();
    for (Mount mount : settle(leaving)) {
      if (mount.announceVisibility()) {
        if (mount.plan.hasVisibilityHooks) {
          (mount.isVisible() ? appearing : disappearing).add(mount);
        }
        mount.forEachAttachment(Attachment::visibilityChanged);
      }
      if (mount.isFresh() && mount.isStaying()) {
        scheduleFirstPass(mount);
      }
    }
    appearing = order.parentsFirst(appearing);
    disappearing = order.childrenFirst(disappearing);
    Hooks hooks = new Hooks(services);
    hooks.run(disappearing, Hook.WILL_DISAPPEAR);
    hooks.run(appearing, Hook.APPEAR);
    hooks.run(disappearing, Hook.DISAPPEAR);
    return !appearing.isEmpty() || !disappearing.isEmpty();
  }

  /** Returns all whose visibility it has set. One may be set twice, so none is told yet. */
  private List<Mount> settle(List<Mount> leaving) {
    List<Mount> work = new ArrayList<>(leaving);
    IdSet unsettled = services.schedule().unsettled;
    work.addAll(services.mounts().in(unsettled));
    unsettled.clear();
    for (int i = 0; i < work.size(); i++) {
      if (work.get(i).updateVisibility()) {
        work.addAll(work.get(i).children());
      }
    }
    return work;
  }

  private void scheduleFirstPass(Mount mount) {
    mount.reachFirstPass();
    if (mount.plan.hasRenders || mount.plan.hasInitial || mount.firstAttachment() != null) {
      services.schedule().includeInNextPass(mount, Reason.FIRST_PASS);
    } else {
      services.schedule().noteWrite(mount);
    }
  }
}
