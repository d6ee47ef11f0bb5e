package dev.framewise.internal.frame;

import dev.framewise.internal.graph.ChangeLog;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Slot;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the last passes of leaving objects have captured in objects that stay. Those hear it with
 * the rest of the pass, as if nobody had looked before.
 */
final class HeldBack {
  private record Values(@Nullable Object before, @Nullable Object after) {}

  private static final class Changes {
    int flags;
    final Map<Integer, Values> byTag = new LinkedHashMap<>();
  }

  private final Graph graph;
  private final ChangeLog log;
  private final Map<Mount, Changes> held = new LinkedHashMap<>();

  HeldBack(Graph graph) {
    this.graph = graph;
    this.log = graph.log;
  }

  /** Takes the mounts that stay off the pass's list, with their entries. */
  void takeStaying() {
    release();
    int leaving = 0;
    for (int i = 0; i < graph.listed.size; i++) {
      Mount mount = graph.mounts.get(graph.listed.items[i]);
      if (mount.is(Mount.DOOMED)) {
        graph.listed.items[leaving++] = mount.id;
      } else {
        take(mount);
      }
    }
    graph.listed.size = leaving;
  }

  private void take(Mount mount) {
    Changes changes = new Changes();
    changes.flags = mount.flags & (Mount.FIRST | Mount.FORCED | Mount.RESTORED);
    for (int entry = mount.entries; entry != 0; entry = log.previous(entry)) {
      boolean value = log.tag(entry) < ChangeLog.CONTENTS;
      changes.byTag.put(
          log.tag(entry),
          value
              ? new Values(log.value(mount, entry, 0), log.value(mount, entry, 1))
              : new Values(null, null));
    }
    held.put(mount, changes);
    mount.entries = 0;
    mount.flags &= ~Mount.OF_PASS;
  }

  /** Joins what it holds with what the present capture has found. */
  void release() {
    if (!held.isEmpty()) {
      held.forEach(this::release);
      held.clear();
    }
  }

  private void release(Mount mount, Changes changes) {
    if (mount.is(Mount.DEAD)) {
      return;
    }
    changes.byTag.forEach((tag, values) -> join(mount, tag, values));
    graph.list(mount);
    mount.flags = (mount.flags | changes.flags) & ~Mount.CHANGED;
    boolean changed = mount.is(Mount.FORCED);
    for (int entry = mount.entries; entry != 0; entry = log.previous(entry)) {
      changed |= log.slot(mount, entry).changesObject;
    }
    mount.flags |= changed ? Mount.CHANGED : 0;
  }

  private void join(Mount mount, int tag, Values values) {
    Slot slot = mount.plan.slots[tag & ~ChangeLog.CONTENTS];
    int entry = log.find(mount, tag);
    if (entry == 0) {
      log.add(
          mount,
          slot,
          tag & ChangeLog.CONTENTS,
          stored(slot, values.before),
          stored(slot, values.after));
    } else if (tag < ChangeLog.CONTENTS) {
      log.setBefore(entry, stored(slot, values.before));
      try {
        if (mount.same(slot, values.before, log.value(mount, entry, 1))) {
          log.remove(mount, entry);
        }
      } catch (Throwable failure) {
        graph.valueFailed(failure, mount, slot);
      }
    }
  }

  private long stored(Slot slot, @Nullable Object value) {
    return slot.primitive ? Slot.bits(value) : log.store(value);
  }
}
