package dev.framewise.internal.effect;

import dev.framewise.internal.declare.Trait;
import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.AttachmentIndex;
import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Link;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.Values;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.stream.Sink;
import dev.framewise.internal.value.ValuePolicy;
import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One stream of a mount's published fields: a field's values before or after their assignment, or
 * the signal before any. It lives on the loop's thread, and exists only once somebody listens.
 */
public final class FieldStream extends Attachment {
  private record Key(@Nullable Slot field, boolean after) {}

  private static final class Subscriber extends Link<Subscriber> {
    final Sink<@Nullable Object> sink;

    /** The last value sent, by which a plain write is found. */
    @Nullable Object last;

    Subscriber(Sink<@Nullable Object> sink) {
      this.sink = sink;
    }
  }

  private final Services services;
  private final Mount mount;

  /** Null for the signal before any assignment. */
  private final @Nullable Slot field;

  private final boolean after;
  private @Nullable Subscriber subscribers;

  /** What is sent during a delivery waits here for its turn. */
  private final ArrayDeque<Runnable> deliveries = new ArrayDeque<>();

  private boolean delivering;

  private FieldStream(Services services, Mount mount, @Nullable Slot field, boolean after) {
    this.services = services;
    this.mount = mount;
    this.field = field;
    this.after = after;
  }

  /** Assigns a field as its generated setter does, and tells its streams. */
  public static void set(Services services, Mount mount, Slot field, @Nullable Object value)
      throws Throwable {
    if (value == null && field.primitive) {
      String name = Character.toUpperCase(field.name.charAt(0)) + field.name.substring(1);
      throw new NullPointerException(
          Plan.nameOf(field.owner)
              + ".set"
              + name
              + " can't be given null, because the value is a primitive");
    }
    Slot setter = mount.plan.setterOf(field);
    boolean heard = !mount.hasPlainSetters();
    if (heard && field.has(Trait.PUBLISHED)) {
      send(find(mount, null, false), null);
      send(find(mount, field, false), value);
    }
    try {
      mount.shadow(setter.part).set(setter.number, value);
    } finally {
      services.schedule().noteWrite(mount);
    }
    FieldStream stream = heard ? find(mount, field, true) : null;
    if (stream != null) {
      // The model's setter may have corrected the value.
      send(stream, services.reader().live(mount, field));
      services.schedule().includeInNextPass(mount, Reason.ASKED);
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
      stream = new FieldStream(lifetime.services(), mount, field, after);
      mount.attach(stream);
      mount.routeSettersThroughRuntime();
    }
    stream.add(lifetime, new Subscriber(sink));
  }

  /** Sends a plain write of the field now, which else waits for its object's capture. */
  static void sendPlainWrite(Mount mount, Slot field) {
    FieldStream stream = find(mount, field, true);
    if (stream != null) {
      stream.captured();
    }
  }

  private static @Nullable FieldStream find(Mount mount, @Nullable Slot field, boolean after) {
    AttachmentIndex index = mount.attachmentIndex();
    return index == null ? null : (FieldStream) index.find(new Key(field, after));
  }

  @Override
  protected Object key() {
    return new Key(field, after);
  }

  private void add(Lifetime lifetime, Subscriber subscriber) {
    subscribers = Link.append(subscribers, subscriber);
    Lifetime.Resource resource =
        lifetime.own(
            () -> {
              subscribers = Link.remove(subscribers, subscriber);
              deliveries.add(() -> subscriber.sink.end(null));
              drain();
            });
    subscriber.sink.onCancel(() -> services.loop().release(resource::close));
    if (after) {
      offerCurrent(subscriber, true);
      drain();
      services.schedule().includeInNextPass(mount, Reason.ASKED);
    }
  }

  private static void send(@Nullable FieldStream stream, @Nullable Object value) throws Throwable {
    if (stream != null) {
      for (Subscriber subscriber = stream.subscribers;
          subscriber != null;
          subscriber = subscriber.next()) {
        stream.offer(subscriber, value);
      }
      stream.drain();
    }
  }

  @Override
  public void captured() {
    if (after) {
      for (Subscriber subscriber = subscribers;
          subscriber != null;
          subscriber = subscriber.next()) {
        offerCurrent(subscriber, false);
      }
      drain();
    }
  }

  private void offerCurrent(Subscriber to, boolean always) {
    Slot slot = Objects.requireNonNull(field);
    try {
      if (always || differs(slot, to.last)) {
        offer(to, services.reader().live(mount, slot));
      }
    } catch (Throwable failure) {
      services.calls().valueFailed(failure, mount, slot);
    }
  }

  private boolean differs(Slot slot, @Nullable Object last) throws Throwable {
    return slot.primitive
        ? Slot.bits(last) != services.reader().bits(mount, slot)
        : !Values.matches(mount, slot, last, services.reader().live(mount, slot));
  }

  @SuppressWarnings("NullAway") // It does not see nullable type arguments.
  private void offer(Subscriber subscriber, @Nullable Object value) throws Throwable {
    Object kept = field == null ? null : Values.keep(mount, field, subscriber.last, value);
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
          services.calls().report(failure, mount, field == null ? "willChange" : field.name);
        }
      }
    } finally { // After a stack overflow there may be no room to report it either.
      delivering = false;
    }
  }

  @Override
  public @Nullable String describe() {
    String name = field == null ? "willChange" : field.name + (after ? "Events" : "WillSet");
    return subscribers == null
        ? null
        : "subscriptions to " + name + ": " + Link.stream(subscribers).count();
  }
}
