package dev.framewise.internal.frame;

import dev.framewise.internal.mount.Audience;
import dev.framewise.internal.mount.ChangeLog;
import dev.framewise.internal.mount.DerivedState;
import dev.framewise.internal.mount.Edge;
import dev.framewise.internal.mount.HeldField;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.SlotReader;
import dev.framewise.internal.mount.Tracer;
import dev.framewise.internal.mount.Values;
import dev.framewise.internal.plan.Method;
import dev.framewise.internal.plan.News;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Plan.Derived;
import dev.framewise.internal.plan.Slot;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates the values whose snapshots the runtime keeps: paths, live values, computed values. */
final class DerivedValues {
  private final Services services;
  private final ChangeLog log;
  private final SlotReader reader;

  /** Numbers the captures, of which a pass has several if objects leave in it. */
  private long capture;

  /** The capture's newest entry of a computed value, or 0. */
  private int newestComputed;

  DerivedValues(Services services) {
    this.services = services;
    this.log = services.log();
    this.reader = services.reader();
  }

  void beginCapture() {
    capture++;
    newestComputed = 0;
  }

  void takeFirstSnapshot(Mount mount) {
    for (Derived derived : mount.plan.derived) {
      evaluate(mount, derived, DerivedState.ON_MOUNTING, false);
    }
    if (!mount.plan.derived.isEmpty()
        && Stream.of(mount.fields())
            .flatMap(HeldField::edges)
            .anyMatch(DerivedValues::leadsToUncomputed)) {
      // A cycle: what it has just read from the others is not computed yet.
      mount.plan.derived.stream()
          .map(Derived::slot)
          .filter(slot -> slot.computed)
          .forEach(slot -> putOff(mount, slot));
    }
  }

  private static boolean leadsToUncomputed(Edge edge) {
    return !edge.target.isStarted()
        && edge.target.plan.derived.stream().anyMatch(each -> each.slot().publishes);
  }

  /**
   * Brings a mount's derived values up to date.
   *
   * @param stirred whether anything has changed in the models that it holds, at any depth
   * @param lastTurn where the log ended after its last turn in this capture, or 0
   * @param mayDefer whether to give up, and return false, if a path leads to a computed value that
   *     no edge has ordered before this mount and that has yet to be evaluated
   */
  boolean update(Mount mount, boolean stirred, int lastTurn, boolean mayDefer) {
    List<Derived> all = mount.plan.derived;
    DerivedState state = mount.relations().derived();
    boolean stale = lastTurn != 0 && newestComputed >= lastTurn;
    for (boolean repeat = true; repeat; stale = false) {
      boolean skipped = false;
      boolean changed = mount.isChanged();
      for (int i = 0; i < all.size(); i++) {
        Derived derived = all.get(i);
        Slot slot = derived.slot();
        if (slot.computed && state.evaluatedIn(slot) == capture) {
          if (stale || hasNewerInput(mount, derived)) {
            putOff(mount, slot);
          }
        } else if (!state.isOwed(slot) && !isDue(mount, derived, stirred)) {
          skipped = true;
        } else if (log.find(mount, slot, News.VALUE) == 0
            && !evaluate(mount, derived, capture, mayDefer && !slot.computed)) {
          return false;
        }
      }
      // A path into a child has changed the object, after values that wait for that were passed.
      repeat = skipped && !changed && mount.isChanged();
    }
    return true;
  }

  private boolean isDue(Mount mount, Derived derived, boolean stirred) {
    List<Slot> inputs = derived.inputs();
    if (!derived.slot().computed) {
      return !derived.slot().passive || mount.isChanged();
    } else if (inputs.isEmpty()) {
      return stirred || mount.isChanged();
    }
    return mount.has(Reason.INVALIDATED)
        || log.any(mount, inputs, News.VALUE)
        || log.any(mount, inputs, News.CONTENTS)
        || log.any(mount, inputs, News.FAILURE);
  }

  /** Whether a computed input had its turn out of order, because a child's change woke it late. */
  private boolean hasNewerInput(Mount mount, Derived derived) {
    int own = log.find(mount, derived.slot(), News.VALUE);
    for (int i = 0; own != 0 && i < derived.inputs().size(); i++) {
      Slot input = derived.inputs().get(i);
      if (input.computed && log.find(mount, input, News.VALUE) > own) {
        return true;
      }
    }
    return false;
  }

  private void putOff(Mount mount, Slot slot) {
    mount.relations().derived().owe(slot);
    services.schedule().includeInNextPass(mount, Reason.ASKED);
  }

  private boolean evaluate(Mount mount, Derived derived, long turn, boolean mayDefer) {
    Slot slot = derived.slot();
    boolean first = turn == DerivedState.ON_MOUNTING;
    Tracer tracer = slot.computed ? services.calls().tracer() : null;
    String cause = tracer == null || first ? "" : tracer.causeOf(mount, derived.inputs());
    Tracer.Span span = tracer == null ? null : tracer.begin();
    int outdated = reader.outdatedRecalls();
    int failing = reader.failingRecalls();
    boolean failed;
    try {
      long bits = slot.primitive ? reader.bits(mount, slot) : 0;
      Object value = slot.primitive ? null : reader.live(mount, slot);
      if (mayDefer && reader.outdatedRecalls() != outdated) {
        return false;
      } else if (slot.primitive) {
        takeBits(mount, slot, bits, first);
      } else {
        take(mount, slot, value, first);
      }
      failed = !slot.computed && reader.failingRecalls() != failing;
    } catch (Throwable failure) {
      failed = true;
      services.calls().valueFailed(failure, mount, slot);
    }
    if (mount.relations().derived().noteEvaluation(slot, turn, failed) && !first) {
      log.note(mount, slot, News.FAILURE);
    }
    if (span != null) {
      span.end(
          mount, Plan.nameOf(slot.owner) + '.' + Method.nameIn(slot.declared.signature()), cause);
    }
    return true;
  }

  private void takeBits(Mount mount, Slot slot, long bits, boolean first) {
    DerivedState state = mount.relations().derived();
    if (state.bits(slot) != bits && !first) {
      log.addBits(mount, slot, News.VALUE, state.bits(slot), bits);
      newestComputed = slot.computed ? mount.newestEntry() : newestComputed;
    }
    state.keepBits(slot, bits);
  }

  private void take(Mount mount, Slot slot, @Nullable Object live, boolean first) {
    DerivedState state = mount.relations().derived();
    Object before = state.kept(slot);
    Object now = Values.keep(mount, slot, before, live);
    if (!first && !Values.same(mount, slot, before, now)) {
      log.add(mount, slot, News.VALUE, before, now);
      newestComputed = slot.computed ? mount.newestEntry() : newestComputed;
    } else if (!first && !slot.member && slot.holds && anyPublished(slot, live)) {
      log.note(mount, slot, News.CONTENTS);
    }
    state.keep(slot, now);
  }

  /** Whether the model or models at the end of a path have published something. */
  private boolean anyPublished(Slot path, @Nullable Object value) {
    if (!path.many) {
      return hasPublished(path, value);
    }
    for (Object model : HeldField.objectsIn(path, value)) {
      if (hasPublished(path, model)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasPublished(Slot path, @Nullable Object model) {
    Mount held = services.mounts().find(model);
    return held != null && Audience.of(log, held, 0).includes(path);
  }
}
