package dev.framewise.internal.graph;

import dev.framewise.internal.link.Slot;
import dev.framewise.spi.Shape;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the graph in step with the fields that hold, provide or take objects. A round first drops
 * the edges of all fields and only then adds the new ones, so that a moved child keeps its mount.
 */
public final class Structure {
  private final Graph graph;
  public final Mounter mounter;
  public final Placement placement;

  /** The mounts that this round has checked. */
  private final IntList checked = new IntList();

  /** The fields that hold something that could not be mounted; any change may cure that. */
  final Set<Holding> waiting = new LinkedHashSet<>();

  /** The fields that hold a live value whose changes no mount announces. */
  private final Set<Holding> polled = new LinkedHashSet<>();

  /** The same as an array, so that a pass makes no iterator; null after an edit. */
  private Holding @Nullable [] polledNow;

  private boolean changed;

  Structure(Graph graph) {
    this.graph = graph;
    this.mounter = new Mounter(graph);
    this.placement = new Placement(graph);
  }

  /** Notes that the graph or an environment has changed, so that another round is due. */
  void changed() {
    changed = true;
    graph.busy = true;
  }

  /** Whether something has asked for a round. */
  public boolean isDue() {
    return changed || graph.mounts.dirtyStructure.next(0) >= 0;
  }

  /** Whether there is something that every pass must look at. */
  public boolean isPolling() {
    return !polled.isEmpty() || graph.mounts.sweptStructure.next(0) >= 0;
  }

  void poll(Holding holding, boolean polling) {
    if (polling ? polled.add(holding) : polled.remove(holding)) {
      polledNow = null;
    }
  }

  public Holding[] polled() {
    if (polledNow == null) {
      polledNow = polled.toArray(new Holding[0]);
    }
    return polledNow;
  }

  /** Runs a round, and says whether it changed anything. */
  public boolean update() {
    Mounts mounts = graph.mounts;
    if (changed && !waiting.isEmpty()) {
      for (Holding holding : waiting) {
        holding.open = true;
        mounts.dirtyStructure.add(holding.mount.id);
      }
    }
    changed = false;
    graph.environment.refresh();
    checked.size = 0;
    for (int id = mounts.sweptStructure.next(0); id >= 0; id = mounts.sweptStructure.next(id + 1)) {
      mounts.dirtyStructure.add(id);
    }
    for (int id = mounts.dirtyStructure.next(0); id >= 0; id = mounts.dirtyStructure.next(id + 1)) {
      mounts.dirtyStructure.remove(id);
      checked.add(id);
      for (Holding holding : mounts.get(id).links().holdings) {
        check(holding);
      }
    }
    for (int i = 0; i < checked.size; i++) {
      follow(mounts.get(checked.items[i]));
    }
    placement.forgetAwaited();
    return changed;
  }

  /** Gives up the room that earlier rounds needed. */
  public void shrink() {
    checked.shrink();
  }

  private void follow(Mount mount) {
    Links links = mount.links();
    for (Holding holding : links.holdings) {
      if (holding.open) {
        mounter.fill(mount);
      }
      cover(holding);
    }
    for (Attachment attachment : mount.attachments()) {
      if (attachment != null && !attachment.closed) {
        attachment.restructured();
      }
    }
  }

  /** Compares a field with what was last seen in it, and drops the edges to what has left. */
  void check(Holding holding) {
    Slot slot = holding.slot;
    try {
      if (slot.has(Shape.PROVIDE)) {
        graph.environment.offer(holding);
      }
      if (!slot.has(Shape.OBSERVED | Shape.CHILD | Shape.ENVIRONMENT)) {
        return;
      }
      Object value = graph.reader.raw(holding.mount, slot);
      holding.dropEarly(graph.holds);
      if (!holding.matches(value)) {
        holding.replace(Holding.objectsIn(slot, value).toArray(), graph.holds);
        changed();
        if (slot.has(Shape.CHILD)) {
          placement.await(holding);
        } else if (slot.has(Shape.LIVE) && holding.mount.is(Mount.STARTED)) {
          poll(holding, false);
          holding.signalledIn = graph.capture;
          graph.enlist(holding.mount, 0);
        }
      }
    } catch (Throwable failure) {
      graph.valueFailed(failure, holding.mount, slot);
    }
  }

  /**
   * Compares the child fields of a mount that has just rendered, so that a dropped child does not.
   */
  public void checkChildren(Mount parent) {
    for (Holding holding : parent.links().holdings) {
      if (holding.slot.has(Shape.CHILD)) {
        check(holding);
      }
    }
  }

  /** Applies a child field's {@code visible} path if its value is new. */
  void cover(Holding holding) {
    Slot path = holding.slot.visible;
    if (path == null) {
      return;
    }
    try {
      Object shown = graph.reader.raw(holding.mount, path);
      if (shown instanceof Boolean flag ? flag.equals(holding.shown) : shown == holding.shown) {
        return;
      }
      holding.shown = shown;
    } catch (Throwable failure) {
      graph.valueFailed(failure, holding.mount, path);
      return;
    }
    for (Edge edge : holding.edges) {
      if (edge != null) {
        cover(holding, edge.target);
      }
    }
  }

  void cover(Holding holding, Mount child) {
    boolean covered = holding.shown != child.model && !Boolean.TRUE.equals(holding.shown);
    if (covered != child.is(Mount.COVERED)) {
      child.flags ^= Mount.COVERED;
      graph.lifecycle.unsettle(child);
    }
  }

  /** Forgets a mount that has gone; those who read its live values must poll them now. */
  void forget(Mount mount) {
    Links links = mount.links();
    for (Holding holding : links.holdings) {
      waiting.remove(holding);
      poll(holding, false);
    }
    for (Edge edge = links.readers; edge != null; edge = links.readers) {
      graph.holds.cut(edge);
      if (edge.holding != null) {
        edge.holding.edges[0] = null;
        poll(edge.holding, true);
      }
    }
  }
}
