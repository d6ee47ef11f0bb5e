package dev.framewise.internal.tree;

import dev.framewise.internal.mount.Edge;
import dev.framewise.internal.mount.HeldField;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.ValueSource;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.tree.PendingChildren.Seat;
import org.jspecify.annotations.Nullable;

/** Gives one object of a field its edge, entering it in the table if it is new, or refuses it. */
final class EdgeMaker {
  private final Services services;
  private final Schedule schedule;
  private final Tree tree;
  private final EnvironmentResolver environment;
  private final FieldChecker checker;

  EdgeMaker(Services services, Tree tree, EnvironmentResolver environment, FieldChecker checker) {
    this.services = services;
    this.schedule = services.schedule();
    this.tree = tree;
    this.environment = environment;
    this.checker = checker;
  }

  /** Throws if the field can't hold the target, and leaves that as it was. */
  Edge tie(Seat seat, Mount target) throws Throwable {
    HeldField field = seat.field();
    Mount parent = field.slot.child ? field.mount : null;
    String objection = parent == null ? null : objectionToChild(parent, target);
    if (objection != null) {
      throw refusal(field, target, objection);
    }
    if (!target.isMounted()) {
      environment.admit(target, parent, null);
      target.relations().moveUnder(parent);
    }
    if (parent != null) {
      tree.move(target, parent);
      target.relations().setPosition(field.positionOf(seat.index()));
      checker.applyVisiblePath(field, target);
    } else if (!target.relations().isObserved()) {
      ObservedFirst.place(target, field.mount);
    }
    schedule.noteStructureChanged();
    return Edge.of(field, target);
  }

  /** Ties a field to the mount whose member its live value shows; with none, it is polled. */
  void tieLiveValue(HeldField field, Object liveValue) {
    ValueSource source = services.api().sourceOfValue(liveValue);
    Mount target =
        source.member() != null && source.scope().services().loop() == services.loop()
            ? source.scope().mount()
            : null;
    if (target != null && target.isMounted()) {
      field.read(target, source.plainMember());
      schedule.noteStructureChanged();
    } else {
      schedule.polled.add(field.mount.id());
    }
  }

  static IllegalStateException refusal(HeldField field, Mount target, String objection) {
    return new IllegalStateException(
        field.slot.label()
            + " can't hold this "
            + Plan.nameOf(target.model.getClass())
            + ": "
            + objection);
  }

  private @Nullable String objectionToChild(Mount parent, Mount child) {
    HeldField field = checker.fieldOf(child);
    if (field != null) {
      return "it is already a child in "
          + field.slot.label()
          + ", and a child has one place. To share a model, use @Observed";
    }
    if (child.parent() != parent) {
      tree.releaseAncestors(parent, child);
    }
    return Tree.objection(child, parent);
  }
}
