package dev.framewise.internal.effect;

import dev.framewise.internal.graph.Attachment;
import dev.framewise.internal.graph.BoxedArguments;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Lifetime;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Method;
import dev.framewise.internal.link.Slot;
import dev.framewise.internal.stream.Sink;
import java.util.ArrayDeque;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/** Keeps an {@code @OnReceive} method subscribed to the stream at its path. */
public final class Receiver extends Attachment {
  private final Graph graph;
  private final Mount mount;
  private final Method method;
  private final Slot keyPath;

  /**
   * Signals in the order of sending. Each also travels to the inbox as its own ticket, which takes
   * all before it along: so one from the loop's thread never overtakes one that is still queued.
   */
  private final ArrayDeque<Signal> waiting = new ArrayDeque<>();

  private @Nullable Object key;
  private @Nullable Inlet inlet;
  private int deliveriesOnLeaving;

  public Receiver(Graph graph, Mount mount, Method method) {
    this.graph = graph;
    this.mount = mount;
    this.method = method;
    this.keyPath = method.probe(mount.plan, method.declared.key);
  }

  @Override
  public void started() {
    restructured();
  }

  @Override
  public void restructured() {
    try {
      Object now = graph.reader.live(mount, keyPath);
      // A published field's stream ends with its mount, and the model may be mounted again.
      if (now != key || (method.declared.owner != null && inlet != null && inlet.ended)) {
        unsubscribe();
        key = now;
        if (now != null) {
          subscribe(now);
        }
      }
    } catch (Throwable failure) {
      graph.valueFailed(failure, mount, keyPath);
    }
  }

  private void subscribe(Object target) throws Throwable {
    Class<?> owner = method.declared.owner;
    if (owner == null) {
      Object stream = graph.reader.live(mount, method.probe(mount.plan, method.declared.source));
      if (stream != null) {
        inlet = new Inlet();
        graph.facades.sourceOf(stream).subscribe(inlet);
      }
      return;
    }
    Mount publisher = graph.mounts.find(target);
    if (publisher == null) {
      key = null; // It was refused, or has just been put in its field: ask again.
      return;
    }
    inlet = new Inlet();
    Slot field = publisher.plan.member(owner, method.declared.into);
    FieldStream.subscribe(Lifetime.of(graph, publisher), publisher, field, true, inlet);
  }

  private void unsubscribe() {
    if (inlet != null) {
      inlet.cancel();
      inlet = null;
    }
  }

  @Override
  public boolean payOwed() {
    if (deliveriesOnLeaving == graph.runLimit()) {
      return false;
    }
    if (inlet != null) {
      inlet.flush();
    }
    Signal last;
    synchronized (waiting) {
      last = waiting.peekLast();
    }
    if (last != null) {
      deliveriesOnLeaving++;
      last.deliver();
    }
    return last != null;
  }

  @Override
  public void stopped() {
    unsubscribe();
    key = null;
    synchronized (waiting) {
      waiting.clear();
    }
  }

  @Override
  public @Nullable String describe() {
    return inlet == null || inlet.ended ? null : "subscription of " + method.name;
  }

  private Signal enqueue(Runnable action) {
    Signal signal = new Signal(action);
    synchronized (waiting) {
      waiting.add(signal);
    }
    return signal;
  }

  private void post(Runnable action) {
    Signal signal = enqueue(action);
    if (graph.loop.canWriteNow()) {
      graph.inbox.add(signal);
      return;
    }
    try {
      graph.loop.write(() -> graph.inbox.add(signal));
    } catch (IllegalStateException | RejectedExecutionException refusal) {
      synchronized (waiting) {
        waiting.removeLastOccurrence(signal);
      }
      // A full queue is the sender's business; that one of its receivers is closing is not.
      if (refusal instanceof RejectedExecutionException) {
        throw refusal;
      }
    }
  }

  private final class Signal implements Runnable {
    private final Runnable action;
    private boolean taken;

    Signal(Runnable action) {
      this.action = action;
    }

    @Override
    public void run() {
      if (mount.is(Mount.FRESH)) {
        graph.inbox.add(this);
      } else {
        deliver();
      }
    }

    void deliver() {
      while (!taken && !closed) {
        Signal next;
        synchronized (waiting) {
          next = waiting.remove();
        }
        next.taken = true;
        next.action.run();
      }
    }
  }

  private final class Inlet extends Sink<@Nullable Object> {
    volatile boolean ended;

    @Override
    public void next(@Nullable Object value) {
      @Nullable Object[] values = {value};
      post(() -> graph.call(mount, method, new BoxedArguments(method, values), keyPath.name));
    }

    @Override
    public void fail(Throwable cause) {
      ended = true;
      // It needs no room, as a full queue may be just what has failed.
      Signal signal = enqueue(() -> graph.report(cause, mount.model, method.name));
      graph.loop.release(() -> graph.inbox.add(signal));
    }

    @Override
    public void complete() {
      ended = true;
    }

    /** A source that can wait gets one batch a frame, so that an endless one starves nothing. */
    @Override
    public void whenReady(Runnable more) {
      post(
          () -> {
            graph.nextFrame.add(more);
            graph.loop.requestFrame();
          });
    }
  }
}
