package dev.framewise.internal.effect;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.ChangeLog;
import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.ValueSource;
import dev.framewise.internal.plan.News;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.ValuePolicy;
import dev.framewise.spi.Calls;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A listener of a live value. One of a plain member takes its values from the pass's log, as a
 * handler does. Any other, and one that is new or was stopped by the run limit, remembers what it
 * last heard, and catches up from there.
 */
public final class ChangeListener extends Attachment {
  /** A listener gets one pass more than a handler, so that no control is left stale. */
  private static final int GRACE = 1;

  private final Services services;
  private final ValueSource source;
  private final @Nullable Slot member;
  private final BiConsumer<@Nullable Object, @Nullable Object> callback;
  private @Nullable Mount mount;
  private Lifetime.@Nullable Resource resource;
  private boolean closed;
  private long runKey;

  /** Null while what it last heard is its member's snapshot. */
  private @Nullable Memory memory;

  /** The kept values that it last heard and that it is to hear next. */
  private final class Memory extends Schedule.Watch {
    @Nullable Object heard;
    @Nullable Object latest;
    boolean due;

    /** The first pass that may tell it of a change; 0 once one has captured for it. */
    long from;

    /** Whether it was added between two passes, and so shares the next one's old value. */
    boolean addedAtRest;

    long stoppedInFrame = -1;

    @Override
    public void poll() {
      if (mayHear()) {
        contain(this::takeCurrent);
      }
      if (isDue() && mount == null) {
        services.schedule().passEnd.add(ChangeListener.this::notified);
      } else if (isDue() && mount != null) {
        services.schedule().addToThisPass(mount);
      }
    }

    void captured(Mount mount, Slot member) {
      ChangeLog log = services.log();
      int entry = log.find(mount, member, News.VALUE);
      if (entry != 0) {
        Object after = keptFromLog(member, entry, Calls.AFTER);
        if (from != 0 && addedAtRest) {
          Object before = keptFromLog(member, entry, Calls.BEFORE);
          heard = source.same(before, after) ? heard : before;
          latest = heard;
        }
        take(after);
      } else if (from != 0) {
        // Added between a write and its undoing, it has seen a value that no pass did.
        takeCurrent();
      }
    }

    private @Nullable Object keptFromLog(Slot member, int entry, int side) {
      Object kept = services.log().kept(member, entry, side);
      if (source.plainMember() != null) {
        return kept;
      }
      return side == Calls.AFTER
          ? source.keep(latest, source.mapped(ValuePolicy.live(kept)))
          : source.keep(null, source.mapped(ValuePolicy.copy(kept)));
    }

    void takeCurrent() {
      take(source.keep(latest, source.current()));
    }

    private void take(@Nullable Object kept) {
      if (!source.same(latest, kept)) {
        due = !due || !source.same(heard, kept);
      }
      latest = kept;
      heard = due ? heard : kept;
    }

    /** The last passes of a leaving object all have the number of the pass that they are in. */
    boolean mayHear() {
      return services.schedule().pass() >= from || (mount != null && mount.isLeaving());
    }

    boolean isDue() {
      return due && stoppedInFrame != services.loop().frameNumber();
    }
  }

  public ChangeListener(
      ValueSource source, BiConsumer<@Nullable Object, @Nullable Object> callback) {
    this.services = source.scope().services();
    this.source = source;
    this.member = source.member();
    this.callback = callback;
  }

  public void open() {
    Lifetime lifetime = source.scope().lifetime();
    if (lifetime.isClosed() || closed) {
      return;
    }
    mount = lifetime.mount();
    resource = lifetime.own(this::leave);
    runKey = services.runs().newListenerKey();
    if (mount != null) {
      mount.attach(this);
    }
    if (mount == null || mount.isStarted()) {
      started();
    }
  }

  public void close() {
    if (resource != null) {
      resource.close();
    }
    closed = true;
  }

  private void leave() {
    closed = true;
    if (mount != null) {
      mount.detach(this);
    }
    if (memory != null) {
      services.schedule().unwatch(memory);
    }
    memory = null;
  }

  @Override
  public void started() {
    if (memory != null) {
      return;
    }
    Schedule schedule = services.schedule();
    Memory first = new Memory();
    memory = first;
    // A new object's listeners belong to it as its methods do, and hear its first pass.
    first.addedAtRest = !schedule.isInPass() || (mount != null && mount.isFresh());
    first.from = schedule.pass() + (first.addedAtRest ? 0 : 1);
    schedule.requestPass();
    if (member == null) {
      schedule.watch(first);
    } else {
      schedule.includeInNextPass(requireNonNull(mount), Reason.ASKED);
    }
    contain(() -> first.heard = first.latest = source.keep(null, source.current()));
  }

  @Override
  public void captured() {
    if (memory != null && member != null) {
      catchUp(memory, requireNonNull(mount), member);
    }
  }

  private void catchUp(Memory own, Mount mount, Slot member) {
    if (!own.mayHear()) {
      services.schedule().includeInNextPass(mount, Reason.ASKED);
    } else {
      contain(() -> own.captured(mount, member));
      own.from = 0;
    }
  }

  @Override
  public void notified() {
    if (memory != null) {
      tellFrom(memory);
    } else if (!closed) {
      tellFromLog(requireNonNull(mount), requireNonNull(member));
    }
  }

  private void tellFromLog(Mount mount, Slot member) {
    ChangeLog log = services.log();
    int entry = log.find(mount, member, News.VALUE);
    if (entry == 0) {
      return;
    }
    if (isOverLimit()) {
      Memory own = new Memory();
      own.heard = log.kept(member, entry, Calls.BEFORE);
      own.latest = log.kept(member, entry, Calls.AFTER);
      own.due = true;
      putOff(own);
    } else {
      call(log.kept(member, entry, Calls.BEFORE), log.kept(member, entry, Calls.AFTER));
    }
  }

  private void tellFrom(Memory own) {
    if (own.isDue() && isOverLimit()) {
      putOff(own);
    } else if (own.isDue()) {
      Object before = own.heard;
      own.heard = own.latest;
      own.due = false;
      call(before, own.heard);
    }
    if (!own.due && own.from == 0 && source.plainMember() != null) {
      memory = null;
    }
  }

  private void call(@Nullable Object before, @Nullable Object after) {
    services.schedule().requestPass();
    if (mount != null) {
      services.schedule().noteWrite(mount);
    }
    try {
      callback.accept(
          services.copies().before(before), services.copies().after(after, mount, source.name()));
    } catch (Throwable failure) {
      services.calls().report(failure, mount, source.name());
    }
  }

  private boolean isOverLimit() {
    return services.runs().overLimit(runKey, 1, GRACE) != 0;
  }

  private void putOff(Memory own) {
    memory = own;
    own.stoppedInFrame = services.loop().frameNumber();
    String label = member == null ? source.name() : member.label();
    services
        .runs()
        .reportStopped(
            mount, source.name(), label + " listener: onChange(of: " + source.name() + ")");
    if (mount != null) {
      services.schedule().includeInNextFrame(mount);
    }
  }

  /** Reads or compares the value, which may run users' code. */
  private void contain(Runnable work) {
    try {
      work.run();
    } catch (Throwable failure) {
      source.failed(failure);
    }
  }

  @Override
  public String describe() {
    return "listener of " + source.name();
  }
}
