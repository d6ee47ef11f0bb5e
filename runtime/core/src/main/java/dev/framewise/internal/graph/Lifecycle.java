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
    List<Mount> staying = new ArrayList<>();
    List<Mount> going = inOrder(graph.holds.collect(staying), graph.order.childrenFirst);
    for (Mount mount : going) {
      if (mount.links != null && mount.links.lifetime != null) {
        mount.links.lifetime.announceEnd();
      }
    }
    graph.hearOut(going);
    staying.forEach(this::rehome);
    // A survivor with a new parent must find its environment in place when its hooks run.
    graph.environment.refresh();
    if (runVisibilityHooks(going)) {
      graph.hearOut(going); // Any of the hooks may have edited any of them.
    }
    for (Mount mount : going) {
      if (mount.links != null) {
        for (Holding holding : mount.links.holdings) {
          holding.clear(graph.holds);
        }
      }
    }
    going.forEach(this::unmount);
    if (graph.holds.isSettled()) {
      afterUnmounting.run();
    }
  }

  private void rehome(Mount mount) {
    if (mount.links != null && !mount.is(Mount.DEAD | Mount.DOOMED)) {
      Edge owner = mount.links.owner;
      if (owner != null && owner.holder.is(Mount.DOOMED)) {
        graph.holds.cut(owner);
      }
      graph.tree.goHome(mount);
    }
  }

  /** Says whether it ran any. */
  private boolean runVisibilityHooks(List<Mount> going) {
    List<Mount> entering = new ArrayList<>();
    List<Mount> leaving = new ArrayList<>();
    for (Mount mount : going) {
      mount.flags &= ~Mount.VISIBLE;
      turn(mount, leaving);
    }
    updateVisibility(entering, leaving);
    entering = inOrder(entering, graph.order.parentsFirst);
    leaving = inOrder(leaving, graph.order.childrenFirst);
    runHooks(leaving, Role.ON_WILL_DISAPPEAR);
    runHooks(entering, Role.ON_APPEAR);
    runHooks(leaving, Role.ON_DISAPPEAR);
    return !leaving.isEmpty() || !entering.isEmpty();
  }

  /** Unmounts everything, for a loop that closes. */
  public void unmountAll() {
    graph.closing = true;
    graph.root.announceEnd();
    graph.holds.releaseAll();
    update();
    graph.root.closeNow();
    update();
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

  private void unmount(Mount mount) {
    mount.attached().forEach(Attachment::unmounting);
    runHooks(mount, Role.ON_UNMOUNT);
    Links links = mount.links;
    if (links != null) {
      for (Attachment attachment : mount.attached()) {
        attachment.stopped();
        attachment.detach(mount);
      }
      if (links.lifetime != null) {
        links.lifetime.closeNow();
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
