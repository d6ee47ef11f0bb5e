package dev.framewise.internal.effect;

import dev.framewise.internal.graph.Attachment;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Lifetime;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Slot;
import dev.framewise.internal.value.ValuePolicy;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A listener of a live value. It remembers what it last heard, so one that the run limit puts off
 * simply catches up in the next frame.
 */
public final class ChangeListener extends Attachment {
  private final Graph graph;
  private final Feed feed;
  private final String name;
  private final BiConsumer<@Nullable Object, @Nullable Object> callback;
  private @Nullable Mount mount;
  private Lifetime.@Nullable Resource resource;
  private Graph.@Nullable Watch watch;

  private @Nullable Object heard;
  private @Nullable Object latest;
  private boolean due;

  /** The first pass that may tell it of a change; 0 once one has captured for it. */
  private long from;

  /** Whether it was added between two passes, and so shares the next one's old value. */
  private boolean addedAtRest;

  private long frame;
  private int runs;

  public ChangeListener(Feed feed, BiConsumer<@Nullable Object, @Nullable Object> callback) {
    this.graph = feed.anchor.graph();
    this.feed = feed;
    this.name = feed.member == null ? "watch" : feed.member.name;
    this.callback = callback;
  }

  public void open() {
    Lifetime lifetime = feed.anchor.lifetime();
    if (lifetime.isClosed() || closed) {
      return;
    }
    mount = lifetime.mount;
    resource = lifetime.own(this::leave);
    if (feed.member == null) {
      watch = new Graph.Watch(this::poll);
      graph.watches.add(watch);
      graph.busy = true;
    }
    if (mount != null) {
      attach(mount);
    }
    if (mount == null || mount.is(Mount.STARTED)) {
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
    if (mount != null) {
      detach(mount);
    }
    closed = true;
    if (watch != null) {
      graph.watches.remove(watch);
    }
    heard = null;
    latest = null;
  }

  @Override
  public void started() {
    // A new object's listeners belong to it as its methods do, and hear its first pass.
    addedAtRest = !graph.inPass || (mount != null && mount.is(Mount.FRESH));
    from = addedAtRest ? graph.pass : graph.pass + 1;
    try {
      heard = feed.keep(null, feed.current());
      latest = heard;
    } catch (Throwable failure) {
      failed(failure);
    }
    graph.again = true;
    if (mount != null && feed.member != null) {
      graph.enlist(mount, 0);
    }
  }

  private void poll() {
    if (graph.pass >= from) {
      try {
        take(feed.keep(latest, feed.current()));
      } catch (Throwable failure) {
        failed(failure);
      }
    }
    if (due && mayTry()) {
      if (mount == null) {
        graph.passEnd.add(this::notified);
      } else {
        graph.list(mount);
      }
    }
  }

  @Override
  public void captured() {
    Slot member = feed.member;
    if (member == null || mount == null) {
      return;
    }
    if (graph.pass < from) {
      graph.enlist(mount, 0);
      return;
    }
    int entry = graph.log.find(mount, member.index);
    try {
      if (entry != 0) {
        Object after = graph.log.value(mount, entry, 1);
        if (feed.isMapped()) {
          after = feed.keep(latest, feed.mapped(ValuePolicy.live(after)));
        }
        if (from != 0 && addedAtRest) {
          Object before =
              feed.isMapped()
                  ? feed.keep(null, feed.mapped(graph.log.copy(mount, entry, 0)))
                  : graph.log.value(mount, entry, 0);
          heard = feed.same(before, after) ? heard : before;
          latest = heard;
        }
        take(after);
      } else if (from != 0) {
        // Added between a write and its undoing, it has seen a value that no pass did.
        take(feed.keep(latest, feed.current()));
      }
    } catch (Throwable failure) {
      failed(failure);
    }
    from = 0;
  }

  private void take(@Nullable Object kept) {
    if (!feed.same(latest, kept)) {
      due = !due || !feed.same(heard, kept);
    }
    latest = kept;
    heard = due ? heard : kept;
  }

  private boolean mayTry() {
    return frame != graph.loop.frameNumber() || runs - 1 <= graph.runLimit();
  }

  @Override
  public void notified() {
    if (!due || closed || !mayTry()) {
      return;
    }
    runs = frame == graph.loop.frameNumber() ? runs + 1 : 1;
    frame = graph.loop.frameNumber();
    if (runs - 1 > graph.runLimit()) {
      String label = feed.member == null ? name : feed.member.label();
      graph.stopped(mount, name, label + " listener: onChange(of: " + name + ")");
      if (mount != null) {
        graph.putOff(mount);
      }
      return;
    }
    Object before = heard;
    heard = latest;
    due = false;
    graph.again = true;
    try {
      callback.accept(ValuePolicy.copy(before), ValuePolicy.copy(heard));
    } catch (Throwable failure) {
      graph.report(failure, mount == null ? null : mount.model, name);
    }
  }

  private void failed(Throwable failure) {
    if (mount != null && feed.member != null) {
      graph.valueFailed(failure, mount, feed.member);
    } else if (graph.firstFailure(feed)) {
      graph.report(failure, mount == null ? null : mount.model, name);
    }
  }

  @Override
  public String describe() {
    return "listener of " + name;
  }
}
