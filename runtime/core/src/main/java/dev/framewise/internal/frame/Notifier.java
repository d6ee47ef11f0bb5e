package dev.framewise.internal.frame;

import dev.framewise.internal.effect.Debounce;
import dev.framewise.internal.graph.Attachment;
import dev.framewise.internal.graph.ChangeLog;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.IntList;
import dev.framewise.internal.graph.Links;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Method;
import dev.framewise.internal.link.Plan;
import dev.framewise.spi.Arguments;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The render and notify steps. It is also the arguments of the handler that it calls, which it
 * takes from the log only when they are asked for.
 */
final class Notifier extends Arguments {
  private final Graph graph;
  private final ChangeLog log;
  private final RunLimit limit;

  /** The call in progress, in numbers: storing references would cost a barrier for each. */
  private int mountId;

  private int handlerIndex;
  private int entry;

  Notifier(Graph graph, RunLimit limit) {
    this.graph = graph;
    this.log = graph.log;
    this.limit = limit;
  }

  /** Renders and notifies the listed mounts, and empties the list and the log. */
  void run(boolean mayRender) {
    limit.beginPass();

    IntList parentsFirst = graph.listed;
    IntList childrenFirst = graph.listed;
    if (graph.listed.size > 1 && graph.order.isNeeded(graph.listed)) {
      graph.order.sort(graph.listed);
      parentsFirst = graph.order.parentsFirst;
      childrenFirst = graph.order.childrenFirst;
    }
    for (int i = 0; mayRender && i < parentsFirst.size; i++) {
      render(graph.mounts.get(parentsFirst.items[i]));
    }
    for (int i = 0; i < childrenFirst.size; i++) {
      Mount mount = graph.mounts.get(childrenFirst.items[i]);
      callHandlers(mount);
      for (Attachment attachment : mount.attachments()) {
        if (attachment != null && !attachment.closed) {
          attachment.notified();
        }
      }
      done(mount);
    }
    graph.listed.size = 0;
    log.clear();
  }

  private void done(Mount mount) {

    mount.entries = 0;
    mount.flags &= ~Mount.OF_PASS;
  }

  private void render(Mount mount) {
    Method[] renders = mount.plan.renders;
    for (int i = 0; i < renders.length; i++) {
      Method render = renders[i];
      BitSet owed = mount.links == null ? null : mount.links.owedRenders;
      boolean wasOwed = owed != null && owed.get(i);
      if (!wasOwed && !isDue(mount, render)) {
        continue;
      }
      if (graph.holds.mayBeLeaving(mount)) {
        owe(mount, i);
        graph.enlist(mount, 0);
        continue;
      }
      // One pass more than a handler, so that the last state is shown.
      int excess = limit.excess(mount.id, render.index) - 1;
      if (excess <= 0) {
        if (owed != null) {
          owed.clear(i);
        }
        graph.call(mount, render, this, causeOf(mount, render));
        if (mount.links != null) {
          graph.structure.checkChildren(mount);
        }
      } else if (excess == 1) {
        putOff(mount, i);
      }
    }
  }

  private boolean isDue(Mount mount, Method render) {
    return mount.is(Mount.FIRST | Mount.FORCED)
        || (render.paths.length == 0
            ? mount.is(Mount.CHANGED)
            : log.anyChanged(mount, render.paths, true));
  }

  private static void owe(Mount mount, int index) {
    Links links = mount.links();
    if (links.owedRenders == null) {
      links.owedRenders = new BitSet();
    }
    links.owedRenders.set(index);
  }

  private void putOff(Mount mount, int index) {
    owe(mount, index);
    graph.putOff(mount);
    Method render = mount.plan.renders[index];
    graph.stopped(mount, render.name, render.label() + ": render");
  }

  private void callHandlers(Mount mount) {
    Plan plan = mount.plan;
    int words = plan.words;
    for (int word = 0; word < words; word++) {
      long due = plan.debounced[word];
      for (int entry = mount.entries; entry != 0; entry = log.previous(entry)) {
        int tag = log.tag(entry);
        if (tag < ChangeLog.CONTENTS) {
          due |= plan.triggers[tag * words + word];
        }
      }
      due |= mount.is(Mount.CHANGED) ? plan.pathless[word] : 0;
      due |= mount.is(Mount.FIRST) ? plan.initial[word] : 0;
      for (; due != 0; due &= due - 1) {
        call(mount, word << 6 | Long.numberOfTrailingZeros(due));
      }
    }
  }

  private void call(Mount mount, int index) {
    Method handler = mount.plan.handlers[index];
    if (handler.debounced) {
      runDebounced(mount, handler);
      return;
    }
    if (handler.onlyPath >= 0) {
      entry = log.find(mount, handler.onlyPath);
      if (entry == 0 && (entry = log.find(mount, ChangeLog.INITIAL | handler.onlyPath)) == 0) {
        return; // Its value could not be read, which has been reported.
      }
    }
    if (limit.excess(mount.id, handler.index) > 0) {
      String paths = handler.paths.length == 0 ? "this" : handler.pathNames();
      graph.stopped(mount, handler.name, handler.label() + ": onChange(of: " + paths + ")");
      return;
    }
    mountId = mount.id;
    handlerIndex = index;
    graph.call(mount, handler, this, causeOf(mount, handler));
  }

  private static void runDebounced(Mount mount, Method handler) {
    for (Attachment attachment : mount.attachments()) {
      if (attachment instanceof Debounce debounce && debounce.method == handler) {
        debounce.runIfDue();
      }
    }
  }

  private String causeOf(Mount mount, Method method) {
    return graph.tracer == null ? "" : graph.tracer.causeOf(mount, method.paths);
  }

  @Override
  public long longAt(int index) {
    return log.bits(entry, index);
  }

  @Override
  public @Nullable Object at(int index) {
    return log.copy(graph.mounts.get(mountId), entry, index);
  }

  @Override
  public Object context() {
    Mount mount = graph.mounts.get(mountId);
    Method handler = mount.plan.handlers[handlerIndex];
    return log.changes(mount, handler.paths.length == 0 ? mount.plan.members : handler.paths);
  }
}
