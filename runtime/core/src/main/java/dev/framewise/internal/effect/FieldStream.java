package dev.framewise.internal.effect;

import dev.framewise.internal.graph.Attachment;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Lifetime;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.graph.Roster;
import dev.framewise.internal.link.Slot;
import dev.framewise.internal.stream.Sink;
import dev.framewise.internal.value.ValuePolicy;
import dev.framewise.spi.Shape;
import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One stream of a mount's published fields: a field's values before or after their assignment, or
 * the signal before any. It lives on the loop's thread, and exists only once somebody listens.
 */
public final class FieldStream extends Attachment {
  private static final class Subscriber extends Roster.Member {
    final Sink<@Nullable Object> sink;

    /** The last value sent, by which a plain write is found. */
    @Nullable Object last;

    Subscriber(Sink<@Nullable Object> sink) {
      this.sink = sink;
    }
  }

  private final Graph graph;
  private final Mount mount;

  /** Null for the signal before any assignment. */
  private final @Nullable Slot field;

  private final boolean after;
  private final Roster<Subscriber> subscribers = new Roster<>(new Subscriber[2]);

  /** What is sent during a delivery waits here for its turn. */
  private final ArrayDeque<Runnable> deliveries = new ArrayDeque<>();

  private boolean delivering;

  private FieldStream(Graph graph, Mount mount, @Nullable Slot field, boolean after) {
    this.graph = graph;
    this.mount = mount;
    this.field = field;
    this.after = after;
  }

  /** Assigns a field as its generated setter does, and tells its streams. */
  public static void set(Graph graph, Mount mount, Slot field, @Nullable Object value)
      throws Throwable {
    boolean heard = field.has(Shape.PUBLISHED) && mount.is(Mount.INDIRECT);
    if (heard) {
      send(find(mount, null, false), null);
      send(find(mount, field, false), value);
    }
    try {
      mount.shadow(field.setter.part).set(field.setter.declared.number, value);
    } finally {
      graph.touch(mount);
    }
    FieldStream stream = heard ? find(mount, field, true) : null;
    if (stream != null) {
      // The model's setter may have corrected the value.
      send(stream, graph.reader.live(mount, field));
      graph.enlist(mount, 0);
    }
  }

  /** Subscribes until {@code lifetime} ends, which completes the stream. */
  public static void subscribe(
      Lifetime lifetime,
      Mount mount,
      @Nullable Slot field,
      boolean after,
      Sink<@Nullable Object> sink) {
    if (lifetime.isClosed()) {
      sink.end(null);
      return;
    }
    FieldStream stream = find(mount, field, after);
    if (stream == null) {
      stream = new FieldStream(lifetime.graph, mount, field, after);
      stream.attach(mount);
      mount.flags |= Mount.INDIRECT;
    }
    stream.add(lifetime, new Subscriber(sink));
  }

  private static @Nullable FieldStream find(Mount mount, @Nullable Slot field, boolean after) {
    for (Attachment attachment : mount.attachments()) {
      if (attachment instanceof FieldStream stream
          && stream.field == field
          && stream.after == after) {
        return stream;
      }
    }
    return null;
  }

  private void add(Lifetime lifetime, Subscriber subscriber) {
    subscribers.add(subscriber);
    Lifetime.Resource resource =
        lifetime.own(
            () -> {
              subscribers.remove(subscriber);
              deliveries.add(() -> subscriber.sink.end(null));
              drain();
            });
    subscriber.sink.onCancel(() -> graph.loop.release(resource::close));
    if (after) {
      offerCurrent(subscriber, true);
      drain();
      graph.enlist(mount, 0);
    }
  }

  private static void send(@Nullable FieldStream stream, @Nullable Object value) throws Throwable {
    if (stream != null) {
      for (Subscriber subscriber : stream.subscribers.open()) {
        stream.offer(subscriber, value);
      }
      stream.drain();
    }
  }

  @Override
  public void captured() {
    if (after) {
      for (Subscriber subscriber : subscribers.members()) {
        if (subscriber != null && !subscriber.closed) {
          offerCurrent(subscriber, false);
        }
      }
      drain();
    }
  }

  private void offerCurrent(Subscriber to, boolean always) {
    Slot slot = Objects.requireNonNull(field);
    try {
      if (always || differs(slot, to.last)) {
        offer(to, graph.reader.live(mount, slot));
      }
    } catch (Throwable failure) {
      graph.valueFailed(failure, mount, slot);
    }
  }

  private boolean differs(Slot slot, @Nullable Object last) throws Throwable {
    return slot.primitive
        ? Slot.bits(last) != graph.reader.bits(mount, slot)
        : !mount.matches(slot, last, graph.reader.live(mount, slot));
  }

  @SuppressWarnings("NullAway") // It does not see nullable type arguments.
  private void offer(Subscriber subscriber, @Nullable Object value) throws Throwable {
    Object kept = field == null ? null : mount.keep(field, subscriber.last, value);
    Object copy = ValuePolicy.copyContainers(kept);
    if (after) {
      subscriber.last = kept;
    }
    deliveries.add(() -> subscriber.sink.emit(copy));
  }

  private void drain() {
    if (delivering) {
      return;
    }
    delivering = true;
    try {
      for (Runnable next = deliveries.poll(); next != null; next = deliveries.poll()) {
        try {
          next.run();
        } catch (Throwable failure) {
          graph.report(failure, mount.model, field == null ? "willChange" : field.name);
        }
      }
    } finally { // After a stack overflow there may be no room to report it either.
      delivering = false;
    }
  }

  @Override
  public @Nullable String describe() {
    String name = field == null ? "willChange" : field.name + (after ? "Events" : "WillSet");
    return subscribers.isEmpty() ? null : "subscriptions to " + name + ": " + subscribers.size();
  }
}
