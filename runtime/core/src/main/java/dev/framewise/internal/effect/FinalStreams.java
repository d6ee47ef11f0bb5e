package dev.framewise.internal.effect;

import dev.framewise.internal.declare.MethodDeclaration.OnStream;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.SlotReader;
import dev.framewise.internal.plan.Method;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The subscriptions to the streams in objects' final fields. They are made before an object is
 * mounted, on whichever thread asks for that, so that no value is sent to nobody. An object has one
 * set, however many observers are on their way to mounting it.
 */
public final class FinalStreams {
  private static final class Subscriptions {
    final IdentityHashMap<Method, Mailbox> mailboxes = new IdentityHashMap<>();
    int users;
  }

  private final Services services;
  private final IdentityHashMap<Object, Subscriptions> byModel = new IdentityHashMap<>();

  public FinalStreams(Services services) {
    this.services = services;
  }

  /**
   * Subscribes, unless that is done. Returns what gives that up, or null if there are no streams.
   */
  public @Nullable Runnable subscribe(Object model, Plan plan) {
    List<Method> receivers =
        plan.effects.isEmpty()
            ? List.of()
            : plan.effects.stream()
                .filter(method -> method.role() instanceof OnStream stream && stream.fixed())
                .toList();
    if (receivers.isEmpty()) {
      return null;
    }
    Subscriptions subscriptions;
    boolean first;
    synchronized (this) {
      subscriptions = byModel.computeIfAbsent(model, unused -> new Subscriptions());
      first = subscriptions.users++ == 0;
      receivers.forEach(
          method ->
              subscriptions.mailboxes.computeIfAbsent(method, unused -> new Mailbox(services)));
    }
    if (first) { // Not under the lock, as subscribing runs users' code.
      receivers.forEach(method -> subscribe(model, method, mailboxOf(model, method)));
    }
    return () -> release(model, subscriptions);
  }

  private void subscribe(Object model, Method method, Mailbox mailbox) {
    Mount unmounted = new Mount(model);
    Slot probe = unmounted.plan.probe(method.owner(), ((OnStream) method.role()).stream());
    try {
      mailbox.subscribe(new SlotReader(unused -> null, services.api()).raw(unmounted, probe));
    } catch (Throwable failure) {
      mailbox.postFailure(failure);
    }
  }

  private void release(Object model, Subscriptions subscriptions) {
    synchronized (this) {
      if (--subscriptions.users > 0) {
        return;
      }
      byModel.remove(model);
    }
    subscriptions.mailboxes.values().forEach(Mailbox::discard);
  }

  /** The mailbox of a receiver: a new one, unless its stream is in a final field. */
  public synchronized Mailbox mailboxOf(Object model, Method method) {
    Subscriptions subscriptions = byModel.get(model);
    Mailbox mailbox = subscriptions == null ? null : subscriptions.mailboxes.get(method);
    return mailbox != null ? mailbox : new Mailbox(services);
  }
}
