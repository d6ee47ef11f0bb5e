package dev.framewise.internal.frame;

import dev.framewise.internal.graph.Attachment;
import dev.framewise.internal.graph.ChangeLog;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Holding;
import dev.framewise.internal.graph.IdSet;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.graph.Mounts;
import dev.framewise.internal.link.Method;
import dev.framewise.internal.link.Slot;
import dev.framewise.spi.Shadow;
import dev.framewise.spi.Shape;
import org.jspecify.annotations.Nullable;

/** The capture step: finds what changed, logs it, and lists the mounts that must be told. */
final class Sweep {
  private final Graph graph;
  private final Mounts mounts;
  private final IdSet swept;
  private final IdSet dirty;
  private final ChangeLog log;
  private final Derived derived;
  private final Propagation propagation;

  /** Whether all that this capture has listed so far are plain objects with no render. */
  private boolean simple;

  Sweep(Graph graph, Derived derived) {
    this.graph = graph;
    this.mounts = graph.mounts;
    this.swept = mounts.swept;
    this.dirty = mounts.dirty;
    this.log = graph.log;
    this.derived = derived;
    this.propagation = new Propagation(graph, derived);
  }

  /** Returns true if the list is in order as it is, and calls for nothing but plain handlers. */
  boolean capture() {
    simple = true;
    long[] summary = dirty.summary;
    for (int i = 0; i < summary.length; i++) {
      long words = swept.summary[i] | summary[i];
      summary[i] = 0;
      for (; words != 0; words &= words - 1) {
        scan(i << 6 | Long.numberOfTrailingZeros(words));
      }
    }
    if (!simple || graph.busy) {
      finish();
    }
    return simple;
  }

  @SuppressWarnings("NullAway") // Only mounted objects have their ids in the sets.
  private void scan(int word) {
    long marked = dirty.words[word];
    dirty.words[word] = 0;
    ChangeLog log = this.log;
    @Nullable Shadow[] shadows = mounts.shadows;
    for (long ids = swept.words[word] | marked; ids != 0; ids &= ids - 1) {
      int id = word << 6 | Long.numberOfTrailingZeros(ids);
      log.scanning = id;
      shadows[id].scan(log);
      if (log.newest != 0 || (marked & ids & -ids) != 0) {
        examine(id);
      }
    }
  }

  private void examine(int id) {
    Mount mount = mounts.get(id);
    int flags = mount.flags;
    if (log.newest != 0) {
      mount.entries = log.newest;
      log.newest = 0;
      mount.flags = flags | Mount.LISTED | Mount.CHANGED;
      graph.listed.add(id);
    }
    if ((flags & (Mount.ENLISTED | Mount.ELABORATE)) != 0) {
      examineFully(mount);
    }
  }

  private void examineFully(Mount mount) {
    simple = false;
    if (mount.is(Mount.ENLISTED)) {
      mount.takeRequests();
      mount.flags |= mount.is(Mount.FORCED) ? Mount.CHANGED : 0;
      graph.list(mount);
    }
    if (mount.plan.hasPaths && mount.plan.sweep) {
      mounts.dirty.add(mount.id); // No scan shows a change of a path, so every capture must ask.
    }
    if (mount.links != null && (mount.is(Mount.LISTED) || mount.plan.hasPaths)) {
      propagation.seed(mount);
    }
  }

  private void finish() {
    int plain = graph.listed.size;
    for (Holding holding : graph.structure.polled()) {
      propagation.seed(holding.mount);
    }
    propagation.run();
    for (Graph.Watch watch : graph.watches.members()) {
      if (watch != null && !watch.closed) {
        watch.poll.run();
      }
    }
    simple &= graph.listed.size == plain;
    if (simple) {
      return;
    }
    for (int i = 0; i < graph.listed.size; i++) {
      Mount mount = mounts.get(graph.listed.items[i]);
      if (mount.is(Mount.FIRST) && mount.plan.hasInitial) {
        logInitialValues(mount);
      }
    }
    for (int i = 0; i < graph.listed.size; i++) {
      tellAttachments(mounts.get(graph.listed.items[i]));
    }
  }

  private void logInitialValues(Mount mount) {
    for (Method handler : mount.plan.handlers) {
      if (handler.has(Shape.INITIAL) && handler.onlyPath >= 0) {
        Slot path = handler.paths[0];
        if (log.find(mount, path.index) == 0) {
          derived.logUnchanged(mount, path);
        }
      }
    }
  }

  private static void tellAttachments(Mount mount) {
    for (Attachment attachment : mount.attachments()) {
      if (attachment != null && !attachment.closed) {
        attachment.captured();
      }
    }
  }
}
