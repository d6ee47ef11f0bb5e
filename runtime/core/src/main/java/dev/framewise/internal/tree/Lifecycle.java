package dev.framewise.internal.tree;

import dev.framewise.internal.declare.MethodDeclaration.Hook;
import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.Edge;
import dev.framewise.internal.mount.HeldField;
import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.mount.Services;
import java.util.List;
import java.util.Objects;

/** Sees off the objects that nothing holds, around the hooks of all that appear and disappear. */
record Lifecycle(
    Services services,
    Tree tree,
    TreeOrder order,
    EnvironmentResolver environment,
    Refusals refusals,
    MountEffects effects) {
  void update() {
    Schedule schedule = services.schedule();
    Reachability fate = new Reachability(services);
    List<Mount> leaving = order.childrenFirst(services.mounts().in(schedule.leaving));
    leaving.stream().map(Mount::lifetime).filter(Objects::nonNull).forEach(Lifetime::announceEnd);
    effects.hearOut(leaving);
    fate.staying().forEach(this::findNewParent);
    environment.refresh(); // A survivor must find its new environment in place when its hooks run.
    if (new Visibility(services, order).update(leaving)) {
      effects.hearOut(leaving); // Any of the hooks may have edited any of them.
    }
    leaving.forEach(mount -> mount.forEachAttachment(Attachment::heardOut));
    leaving.forEach(this::cutEdges);
    leaving.forEach(this::unmount);
    services.sweep().remove(leaving);
    if (!schedule.expectsUnmounting()) {
      schedule.afterUnmounting.run();
    }
  }

  private void findNewParent(Mount mount) {
    if (mount.isStaying() && mount.hasRelations()) {
      Edge owner = mount.relations().owner();
      if (owner != null && owner.holder.isLeaving()) {
        owner.cut(services.schedule());
      }
      tree.reparentToScope(mount);
    }
  }

  private void cutEdges(Mount mount) {
    for (HeldField field : mount.fields()) {
      field.clear(services.schedule());
      refusals.take(field);
    }
  }

  private void unmount(Mount mount) {
    mount.forEachAttachment(Attachment::unmounting);
    new Hooks(services).run(mount, Hook.UNMOUNT);
    mount.forEachAttachment(
        attachment -> {
          attachment.unmounted();
          mount.detach(attachment);
        });
    Lifetime lifetime = mount.lifetime();
    if (lifetime != null) {
      lifetime.closeNow();
    }
    if (mount.hasRelations()) {
      untie(mount);
    }
    services.mounts().remove(mount);
    services.schedule().noteStructureChanged();
  }

  private void untie(Mount mount) {
    Schedule schedule = services.schedule();
    environment.withdraw(mount);
    for (Edge edge = mount.firstEdge(); edge != null; edge = edge.next()) {
      edge.cut(schedule);
      if (edge.tie == Edge.Tie.READS && edge.field != null) {
        edge.field.setEdge(0, null);
        schedule.polled.add(edge.holder.id()); // No mount announces that live value any more.
      }
    }
    for (Mount child : mount.children()) { // A hook may have mounted something under it.
      schedule.recheck(child);
      tree.move(child, null);
    }
    mount.relations().moveUnder(null);
    mount.relations().setHome(null);
    mount.relations().relabel(null);
  }
}
