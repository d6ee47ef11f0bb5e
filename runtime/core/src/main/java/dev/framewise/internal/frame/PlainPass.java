package dev.framewise.internal.frame;

import dev.framewise.internal.graph.ChangeLog;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.graph.Mounts;
import dev.framewise.internal.link.Method;
import dev.framewise.spi.Arguments;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rest of a pass whose scan found changes only in objects of plain classes. Each entry of the
 * log then is a call, in the right order, of the method with its slot's number, so nothing is
 * linked, listed or sorted. It is also the arguments of those calls.
 */
final class PlainPass extends Arguments {
  private final Graph graph;
  private final Mounts mounts;
  private final ChangeLog log;
  private final RunLimit limit;

  /** The change whose handler is running. */
  private int entry;

  PlainPass(Graph graph, RunLimit limit) {
    this.graph = graph;
    this.mounts = graph.mounts;
    this.log = graph.log;
    this.limit = limit;
  }

  /** Calls the handlers, or returns false if the pass is not plain. */
  @SuppressWarnings("NullAway") // Nothing is unmounted while handlers run.
  boolean run() {
    ChangeLog log = this.log;
    for (int each = ChangeLog.FIRST; each != log.end(); each += ChangeLog.STEP) {
      Mount mount = mounts.get(log.idOf(each));
      if (mount.is(Mount.ELABORATE)) {
        return false;
      }
      graph.touch(mount);
    }
    if (!limit.beginPlainPass()) {
      return false;
    }
    for (entry = ChangeLog.FIRST; entry != log.end(); entry += ChangeLog.STEP) {
      try {
        mounts.shadows[log.idOf(entry)].call(log.tag(entry), this);
      } catch (Throwable failure) {
        report(failure);
      }
    }
    log.retire();
    return true;
  }

  private void report(Throwable failure) {
    Mount mount = called();
    for (Method handler : mount.plan.handlers) {
      if (handler.number == log.tag(entry)) {
        graph.report(failure, mount.model, handler.name);
        return;
      }
    }
    // The stack or heap ran out on the way to a field's empty case.
    graph.report(failure, mount.model, log.slot(mount, entry).name);
  }

  @Override
  public int next() {
    int next = entry + ChangeLog.STEP;
    if (next == log.end() || log.idOf(next) != log.idOf(entry)) {
      return -1;
    }
    entry = next;
    return log.tag(next);
  }

  @Override
  public long longAt(int index) {
    return log.bits(entry, index);
  }

  @Override
  public @Nullable Object at(int index) {
    return log.copy(called(), entry, index);
  }

  @Override
  public Object context() {
    Mount mount = called();
    return graph.facades.changes(mount.plan, List.of(log.change(mount, entry)), false);
  }

  private Mount called() {
    return mounts.get(log.idOf(entry));
  }
}
