package dev.framewise.internal.graph;

import dev.framewise.internal.declare.MethodDeclaration.Role;
import dev.framewise.internal.link.Method;
import dev.framewise.spi.Arguments;
import java.util.ArrayList;
import java.util.List;

/** Works out who has appeared, disappeared and gone, and runs their hooks in order. */
public final class Lifecycle {
  private static final Object[] NO_VALUES = {};
  private static final Arguments NONE = new BoxedArguments(NO_VALUES, NO_VALUES);

  private final Graph graph;

  /** Mounts that are new, or whose visibility may have changed. */
  private List<Mount> unsettled = new ArrayList<>();

  /** Work that needs the mounts that are being unmounted to be gone. */
  public final Agenda afterUnmounting;

  Lifecycle(Graph graph) {
    this.graph = graph;
    this.afterUnmounting = new Agenda(graph);
  }

  public void setHidden(Mount mount, boolean hidden) {
    if (!mount.is(Mount.DEAD) && mount.is(Mount.HIDDEN) != hidden) {
      mount.flags ^= Mount.HIDDEN;
      unsettle(mount);
    }
  }

  void unsettle(Mount mount) {
    unsettled.add(mount);
    graph.busy = true;
  }

  public boolean isIdle() {
    return unsettled.isEmpty() && graph.holds.isSettled();
  }

  /** Runs the hooks that the edits so far call for, and unmounts what nothing holds. */
  public void update() {
    List<Mount> doomed = graph.holds.collect();
    // A survivor with a new parent must find its environment in place when its hooks run.
    graph.environment.refresh();
    update(doomed);
  }

  private void update(List<Mount> doomed) {
    List<Mount> entering = new ArrayList<>();
    List<Mount> leaving = new ArrayList<>();
    IntList doomedIds = new IntList(doomed.size());
    boolean mayOwe = false;
    for (Mount mount : doomed) {
      doomedIds.add(mount.id);
      mayOwe |= mount.attachments().length > 0;
      mount.flags &= ~Mount.VISIBLE;
      turn(mount, leaving);
    }
    updateVisibility(entering, leaving);
    Order order = graph.order;
    entering = inOrder(entering, order.parentsFirst);
    leaving = inOrder(leaving, order.childrenFirst);
    List<Mount> going = doomed.size() < 2 ? doomed : order.sorted(doomedIds, order.childrenFirst);
    List<Mount> owing = mayOwe ? going : List.of();
    flush(owing);
    runHooks(leaving, Role.ON_WILL_DISAPPEAR);
    runHooks(entering, Role.ON_APPEAR);
    runHooks(leaving, Role.ON_DISAPPEAR);
    flush(owing); // Any of those methods may have edited any of them.
    for (Mount mount : going) {
      unmount(mount);
    }
    afterUnmounting.run();
  }

  /** Unmounts everything, for a loop that closes. */
  public void unmountAll() {
    graph.closing = true;
    List<Mount> all = graph.mounts.all();
    for (Mount mount : all) {
      graph.holds.doom(mount);
    }
    update(all);
    graph.root.close();
    graph.holds.collect();
    unsettled.clear();
  }

  private List<Mount> inOrder(List<Mount> mounts, IntList order) {
    return mounts.size() < 2 ? mounts : graph.order.sorted(mounts, order);
  }

  private void updateVisibility(List<Mount> entering, List<Mount> leaving) {
    List<Mount> work = unsettled;
    unsettled = new ArrayList<>();
    // A visibility may be set twice, so those who would hear of it are turned only at the end.
    List<Mount> hearing = new ArrayList<>();
    for (int i = 0; i < work.size(); i++) {
      Mount mount = work.get(i);
      if (mount.is(Mount.DEAD | Mount.DOOMED)) {
        continue;
      }
      Mount parent = mount.parent();
      boolean visible =
          !mount.is(Mount.HIDDEN)
              && (parent == null || (parent.is(Mount.VISIBLE) && !mount.is(Mount.COVERED)));
      if (visible != mount.is(Mount.VISIBLE)) {
        mount.flags ^= Mount.VISIBLE;
        Tree.addChildren(mount, work);
      }
      if (mount.plan.hasVisibilityHooks || mount.attachments().length > 0) {
        hearing.add(mount);
      } else {
        turn(mount, entering);
      }
      if (mount.is(Mount.FRESH)) {
        welcome(mount);
      }
    }
    for (Mount mount : hearing) {
      turn(mount, mount.is(Mount.VISIBLE) ? entering : leaving);
    }
  }

  /** Lists a mount whose hooks have yet to hear of its visibility. */
  private void turn(Mount mount, List<Mount> list) {
    if (mount.is(Mount.VISIBLE) == mount.is(Mount.APPEARED)) {
      return;
    }
    mount.flags ^= Mount.APPEARED;
    if (mount.plan.hasVisibilityHooks) {
      list.add(mount);
    }
    for (Attachment attachment : mount.attached()) {
      attachment.visibilityChanged();
    }
  }

  /** Makes the coming capture the mount's first pass. */
  private void welcome(Mount mount) {
    mount.flags &= ~Mount.FRESH;
    if (mount.plan.renders.length > 0 || mount.plan.hasInitial || mount.attachments().length > 0) {
      graph.enlist(mount, Mount.NEXT_FIRST);
    } else {
      graph.touch(mount);
    }
  }

  private void runHooks(List<Mount> mounts, Role role) {
    for (Mount mount : mounts) {
      runHooks(mount, role);
    }
  }

  void runHooks(Mount mount, Role role) {
    for (Method hook : mount.plan.methods(role)) {
      Arguments arguments =
          hook.hasParameters ? new BoxedArguments(graph.facades.hookScope(mount), NO_VALUES) : NONE;
      graph.call(mount, hook, arguments, "");
    }
  }

  private static void flush(List<Mount> mounts) {
    for (Mount mount : mounts) {
      flush(mount, false);
    }
  }

  private static void flush(Mount mount, boolean last) {
    for (Attachment attachment : mount.attached()) {
      attachment.flush(last);
    }
  }

  private void unmount(Mount mount) {
    flush(mount, true);
    runHooks(mount, Role.ON_UNMOUNT);
    Links links = mount.links;
    if (links != null) {
      for (Attachment attachment : mount.attached()) {
        attachment.stopped();
        attachment.detach(mount);
      }
      if (links.lifetime != null) {
        links.lifetime.close();
      }
      graph.environment.withdraw(mount);
      graph.structure.forget(mount);
      // A hook may have mounted something under it.
      while (links.firstChild != null) {
        graph.holds.loosen(links.firstChild);
        graph.tree.move(links.firstChild, null);
      }
      Tree.unlink(mount);
      Tree.leaveHome(mount);
      if (links.place != null) {
        links.place.remove();
      }
      mount.links = null;
    }
    graph.mounts.remove(mount);
    graph.structure.changed();
  }
}
