package dev.framewise.internal.frame;

import dev.framewise.internal.mount.ChangeLog;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.Tracer;
import dev.framewise.internal.mount.UserCalls;
import dev.framewise.internal.plan.Method;
import dev.framewise.internal.plan.News;
import dev.framewise.internal.plan.Part;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.ValuePolicy;
import dev.framewise.spi.Calls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out which methods of a mount the log makes due, and has its shadow call them, all in one
 * virtual call. It takes their arguments from the log only when they are asked for.
 */
final class DueCalls extends Calls {
  private final Services services;
  private final UserCalls userCalls;
  private final ChangeLog log;

  /** For each due method's number, the entry of one of its paths. */
  private final int[] entries = new int[Long.SIZE];

  /** The calls in progress, in numbers: storing references would cost a barrier for each. */
  private int mountId;

  private int partIndex;
  private long rest;
  private int current;

  DueCalls(Services services) {
    this.services = services;
    this.userCalls = services.calls();
    this.log = services.log();
  }

  /** Returns those of a part's methods that are due in this pass. */
  long find(Mount mount, Part part, long among) {
    long due = mount.takeOwed(part.index, among);
    due |= mount.isChanged() ? part.dueWhenChanged : 0;
    due |= mount.has(Reason.FIRST_PASS) ? part.dueInFirstPass : 0;
    due |= mount.has(Reason.INVALIDATED) ? part.renders : 0;
    for (int entry = mount.newestEntry(); entry != 0; entry = log.previous(entry)) {
      long methods = part.dueBy(log.tag(entry));
      due |= methods;
      for (; methods != 0; methods &= methods - 1) {
        entries[Long.numberOfTrailingZeros(methods)] = entry;
      }
    }
    return due & among;
  }

  /** Calls methods that {@link #find} has just returned. One that throws stops no other. */
  void make(Mount mount, Part part, long methods) {
    services.schedule().noteWrite(mount);
    mountId = mount.id();
    partIndex = part.index;
    Tracer tracer = userCalls.tracer();
    if (tracer == null) {
      makeAll(mount, part, methods);
    } else {
      makeTraced(mount, part, methods, tracer);
    }
  }

  private void makeAll(Mount mount, Part part, long methods) {
    for (rest = methods; rest != 0; ) {
      current = Long.numberOfTrailingZeros(rest);
      try {
        mount.shadow(part.index).call(this);
      } catch (Throwable failure) {
        rest &= ~(1L << current); // The stack may have run out before the shadow took it.
        userCalls.report(failure, mount, part.first(1L << current).name());
      }
    }
  }

  private void makeTraced(Mount mount, Part part, long methods, Tracer tracer) {
    for (long left = methods; left != 0; left &= left - 1) {
      Method method = part.first(left);
      String cause = tracer.causeOf(mount, method.paths());
      Tracer.Span span = tracer.begin();
      makeAll(mount, part, method.bit());
      span.end(mount, method.label(), cause);
    }
  }

  @Override
  public boolean hasNext() {
    return rest != 0;
  }

  @Override
  public int next() {
    current = Long.numberOfTrailingZeros(rest);
    rest &= rest - 1;
    return current;
  }

  @Override
  public long longAt(int index) {
    return log.bits(entries[current], index);
  }

  @Override
  public @Nullable Object at(int index) {
    Mount mount = services.mounts().get(mountId);
    return copy(mount, log.slot(mount, entries[current]), entries[current], index);
  }

  @Override
  public Object context() {
    Mount mount = services.mounts().get(mountId);
    List<Slot> paths = method(mount).paths();
    List<Object> changes = new ArrayList<>();
    for (Slot slot : paths.isEmpty() ? mount.plan.members : paths) {
      int entry = log.find(mount, slot, News.VALUE);
      if (entry != 0) {
        changes.add(
            services
                .api()
                .change(
                    slot.name, copy(mount, slot, entry, BEFORE), copy(mount, slot, entry, AFTER)));
      }
    }
    return services.api().changes(mount.plan, changes, mount.has(Reason.RESTORED));
  }

  private @Nullable Object copy(Mount mount, Slot slot, int entry, int side) {
    Object kept = log.kept(slot, entry, side);
    return side == AFTER && ValuePolicy.isRecord(kept)
        ? services.copies().after(kept, mount, method(mount).name())
        : services.copies().before(kept);
  }

  private Method method(Mount mount) {
    return mount.plan.parts.get(partIndex).first(1L << current);
  }
}
