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

  /** Made on first use, as a program of plain models has none and should start sooner. */
  private @Nullable Propagation propagation;

  Sweep(Graph graph, Derived derived) {
    this.graph = graph;
    this.mounts = graph.mounts;
    this.swept = mounts.swept;
    this.dirty = mounts.dirty();
    this.log = graph.log;
    this.derived = derived;
  }

  /** Logs the fields that differ from their snapshots. */
  void scan() {
    if (mounts.areAllSwept()) {
      scanAll();
    } else {
      scanSets();
    }
  }

  /** Walking the sets would make a frame of one model a third slower. */
  private void scanAll() {
    ChangeLog log = this.log;
    for (int id = 0; id < mounts.nextId(); id++) {
      Shadow shadow = mounts.shadows[id];
      if (shadow != null) {
        log.scanning = id;
        shadow.scan(log);
      }
    }
  }

  private void scanSets() {
    long[] summary = mounts.dirty().summary;
    for (int i = 0; i < summary.length; i++) {
      long words = swept.summary[i] | summary[i];
      summary[i] = 0;
      for (; words != 0; words &= words - 1) {
        scan(i << 6 | Long.numberOfTrailingZeros(words));
      }
    }
  }

  @SuppressWarnings("NullAway") // Only mounted objects have their ids in the sets.
  private void scan(int word) {
    long ids = swept.words[word] | dirty.words[word];
    dirty.words[word] = 0;
    ChangeLog log = this.log;
    @Nullable Shadow[] shadows = mounts.shadows;
    for (; ids != 0; ids &= ids - 1) {
      int id = word << 6 | Long.numberOfTrailingZeros(ids);
      log.scanning = id;
      shadows[id].scan(log);
    }
  }

  /** Looks at a mount that is enlisted or has paths. */
  private void examine(Mount mount) {
    // No scan shows a change of a path, so every capture must ask those that it sweeps.
    if (!mount.plan.hasPaths || !mount.plan.sweep) {
      mounts.examined.remove(mount.id);
    }
    if (mount.is(Mount.ENLISTED)) {
      mount.takeRequests();
      mount.flags |= mount.is(Mount.FORCED) ? Mount.CHANGED : 0;
      graph.list(mount);
    }
    propagation().seed(mount);
  }

  void shrink() {
    propagation = null;
  }

  private Propagation propagation() {
    if (propagation == null) {
      propagation = new Propagation(graph, derived);
    }
    return propagation;
  }

  /** Carries the scan's changes through the graph, and lists all mounts that must be told. */
  void follow() {
    for (int entry = ChangeLog.FIRST, end = log.end(); entry < end; ) {
      Mount mount = mounts.get(log.idOf(entry));
      entry = log.link(mount, entry);
      mount.flags |= Mount.CHANGED;
      graph.list(mount);
      graph.touch(mount);
      propagation().seed(mount);
    }
    for (int id = mounts.examined.next(0); id >= 0; id = mounts.examined.next(id + 1)) {
      examine(mounts.get(id));
    }
    for (Holding holding : graph.structure.polled()) {
      propagation().seed(holding.mount);
    }
    propagation().run();
    graph.capture++;
    for (Graph.Watch watch : graph.watches.members()) {
      if (watch != null && !watch.closed) {
        watch.poll.run();
      }
    }
  }

  /** Tells the attachments of the listed mounts what was captured. */
  void finish() {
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
