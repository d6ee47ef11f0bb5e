package dev.framewise.internal.frame;

import dev.framewise.internal.graph.ChangeLog;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Holding;
import dev.framewise.internal.graph.Links;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.graph.Reader;
import dev.framewise.internal.graph.Tracer;
import dev.framewise.internal.link.Chain;
import dev.framewise.internal.link.Method;
import dev.framewise.internal.link.Plan;
import dev.framewise.internal.link.Slot;
import dev.framewise.spi.Shape;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Evaluates the values whose snapshots the runtime keeps: paths, live values, computed values. */
final class Derived {
  /** Stands for "evaluated on mounting", which is no turn in any pass. */
  private static final long ON_MOUNTING = -1;

  private final Graph graph;
  private final ChangeLog log;
  private final FirstScan firstScan = new FirstScan();

  /** The pass's newest entry of a computed value, or 0. */
  int newestComputed;

  Derived(Graph graph) {
    this.graph = graph;
    this.log = graph.log;
  }

  void takeFirstSnapshot(Mount mount) {
    firstScan.run(mount);
    for (Slot slot : mount.plan.derived) {
      evaluate(mount, slot, true, false);
    }
    if (mount.plan.derivesPublished && mount.links().holdsUnstarted()) {
      // A cycle: what it has just read from the others is not computed yet.
      for (Slot slot : mount.plan.derived) {
        if (slot.isComputed()) {
          putOff(mount, slot);
        }
      }
    }
  }

  /**
   * Brings a mount's derived values up to date. With {@code stale}, something that it holds has
   * computed a new value since this mount's turn, so what it computed then must be done again. With
   * {@code mayDefer} it gives up, and returns false, if a path leads to a computed value that no
   * edge has ordered before this mount and that has yet to be evaluated.
   */
  boolean update(Mount mount, boolean stale, boolean mayDefer) {
    Links links = mount.links();
    for (boolean repeat = true; repeat; stale = false) {
      boolean skipped = false;
      boolean changed = mount.is(Mount.CHANGED);
      for (Slot slot : mount.plan.derived) {
        if (slot.isComputed() && links.derived.evaluatedIn[slot.store] == graph.capture) {
          if (stale || hasNewerInput(mount, slot)) {
            putOff(mount, slot);
          }
        } else if (!isDue(mount, slot)) {
          skipped = true;
        } else if (log.find(mount, slot.index) == 0) {
          if (!evaluate(mount, slot, false, mayDefer && !slot.isComputed())) {
            return false;
          }
          links.derived.evaluatedIn[slot.store] = graph.capture;
        }
      }
      repeat = skipped && !changed && mount.is(Mount.CHANGED) && mount.plan.hasChildPaths;
    }
    return true;
  }

  private boolean isDue(Mount mount, Slot slot) {
    if (!slot.isComputed()) {
      return !slot.has(Shape.PASSIVE) || mount.is(Mount.CHANGED);
    }
    BitSet owed = mount.links().derived.owed;
    if (owed != null && owed.get(slot.store)) {
      owed.clear(slot.store);
      return true;
    }
    return slot.inputs.length == 0
        ? mount.is(Mount.CHANGED) || mount.links().marks().stirredIn == graph.capture
        : mount.is(Mount.FORCED) || log.anyChanged(mount, slot.inputs, true);
  }

  /** Whether a computed input had its turn out of order, because a child's change woke it late. */
  private boolean hasNewerInput(Mount mount, Slot slot) {
    int own = log.find(mount, slot.index);
    for (Slot input : slot.inputs) {
      if (own != 0 && input.isComputed() && log.find(mount, input.index) > own) {
        return true;
      }
    }
    return false;
  }

  private void putOff(Mount mount, Slot slot) {
    Links links = mount.links();
    if (links.derived.owed == null) {
      links.derived.owed = new BitSet();
    }
    links.derived.owed.set(slot.store);
    graph.enlist(mount, 0);
  }

  private boolean evaluate(Mount mount, Slot slot, boolean first, boolean mayDefer) {
    Links links = mount.links();
    Tracer tracer = slot.isComputed() ? graph.tracer : null;
    String cause = tracer == null || first ? "" : tracer.causeOf(mount, slot.inputs);
    Tracer.Span span = tracer == null ? null : tracer.begin();
    try {
      Reader reader = graph.reader;
      reader.outdated = false;
      long bits = slot.primitive ? reader.bits(mount, slot) : 0;
      Object value = slot.primitive ? null : reader.live(mount, slot);
      if (mayDefer && reader.outdated) {
        return false;
      } else if (!slot.primitive) {
        compare(mount, slot, value, first);
      } else if (links.derived.bits[slot.store] != bits && !first) {
        logValue(mount, slot, links.derived.bits[slot.store], bits);
      }
      links.derived.bits[slot.store] = bits;
      if (first) {
        links.derived.evaluatedIn[slot.store] = ON_MOUNTING;
      }
    } catch (Throwable failure) {
      graph.valueFailed(failure, mount, slot);
    }
    if (span != null) {
      span.stop();
      span.report(
          mount, Plan.nameOf(slot.owner) + '.' + Method.nameIn(slot.declared.detail), cause);
    }
    return true;
  }

  private void compare(Mount mount, Slot slot, @Nullable Object live, boolean first)
      throws Throwable {
    @Nullable Object[] kept = mount.links().derived.objects;
    Object before = kept[slot.store];
    Object next = mount.keep(slot, before, live);
    boolean same = first || mount.same(slot, before, next);
    kept[slot.store] = next;
    if (!same) {
      logValue(mount, slot, log.store(before), log.store(kept[slot.store]));
    } else if (!first
        && !slot.member
        && slot.has(Shape.OBSERVED | Shape.ENVIRONMENT | Shape.CHILD)) {
      if (slot.has(Shape.MANY) ? anyPublished(slot, live) : published(slot, live)) {
        logContents(mount, slot);
      }
    }
  }

  private boolean anyPublished(Slot slot, @Nullable Object models) {
    for (Object model : Holding.objectsIn(slot, models)) {
      if (published(slot, model)) {
        return true;
      }
    }
    return false;
  }

  private boolean published(Slot path, @Nullable Object model) {
    Mount held = graph.mounts.find(model);
    return held != null
        && held.is(path.has(Shape.CHILD) ? Mount.PUBLISHED_TO_PARENT : Mount.PUBLISHED);
  }

  private void logValue(Mount mount, Slot slot, long before, long after) {
    log.add(mount, slot, ChangeLog.VALUE, before, after);
    mount.flags |= slot.changesObject ? Mount.CHANGED : 0;
    if (slot.isComputed()) {
      newestComputed = mount.entries;
    }
  }

  /** Logs, once in a pass, that something has changed inside what a slot holds. */
  void logContents(Mount mount, Slot slot) {
    if (log.find(mount, ChangeLog.CONTENTS | slot.index) == 0) {
      log.add(mount, slot, ChangeLog.CONTENTS, 0, 0);
      mount.flags |= slot.changesObject ? Mount.CHANGED : 0;
    }
  }

  /** Logs a value as both old and new, for the handlers that run in the first pass. */
  void logUnchanged(Mount mount, Slot slot) {
    try {
      Object value = mount.keep(slot, null, graph.reader.current(mount, slot));
      long bits = slot.primitive ? Slot.bits(value) : log.store(value);
      log.add(mount, slot, ChangeLog.INITIAL, bits, bits);
    } catch (Throwable failure) {
      graph.valueFailed(failure, mount, slot);
    }
  }

  /** Gives a new shadow its snapshots. It is apart from the log, as a pass may be using that. */
  private final class FirstScan extends Chain.Scan {
    private int id;

    /** It may be entered again, by a copy method that mounts something. */
    void run(Mount mount) {
      int outerId = id;
      int outerSlot = firstSlot;
      id = mount.id;
      firstSlot = 0;
      mount.shadow.scan(this);
      id = outerId;
      firstSlot = outerSlot;
    }

    @Override
    public long changed(int slot, long kept, long live) {
      return live;
    }

    @Override
    public @Nullable Object changed(int number, @Nullable Object kept, @Nullable Object live) {
      Mount mount = graph.mounts.get(id);
      Slot slot = mount.plan.slots[firstSlot + number];
      try {
        Object next = mount.keep(slot, null, live);
        graph.kept(mount, slot, null, next);
        return next;
      } catch (Throwable failure) {
        graph.valueFailed(failure, mount, slot);
        return kept;
      }
    }
  }
}
