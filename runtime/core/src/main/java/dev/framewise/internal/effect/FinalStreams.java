package dev.framewise.internal.effect;

import dev.framewise.internal.declare.MethodDeclaration.OnStream;
import dev.framewise.internal.mount.HeldField;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.SlotReader;
import dev.framewise.internal.plan.Method;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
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
   * Subscribes for an object that will be mounted later, and for its children at any depth. Returns
   * what gives that up.
   */
  public Runnable subscribeAhead(Object model) {
    List<Runnable> releases = new ArrayList<>();
    Set<Object> met = Collections.newSetFromMap(new IdentityHashMap<>());
    met.add(model);
    ArrayDeque<Mount> work = new ArrayDeque<>(List.of(new Mount(model)));
    for (Mount next = work.poll(); next != null; next = work.poll()) {
      Runnable release = subscribe(next);
      if (release != null) {
        releases.add(release);
      }
      addChildren(next, met, work);
    }
    return () -> releases.forEach(Runnable::run);
  }

  private void addChildren(Mount parent, Set<Object> met, ArrayDeque<Mount> work) {
    for (Slot field : parent.plan.structure) {
      try {
        for (Object child : HeldField.objectsIn(field, field.child ? read(parent, field) : null)) {
          if (Plan.isModel(child) && met.add(child)) {
            work.add(new Mount(child));
          }
        }
      } catch (Throwable ignored) {
        // Mounting reports a bad field. One that the loop is editing is subscribed by the loop.
      }
    }
  }

  /**
   * Subscribes, unless that is done. Returns what gives that up, or null if there are no streams.
   */
  public @Nullable Runnable subscribe(Mount mount) {
    List<Method> receivers =
        mount.plan.effects.isEmpty()
            ? List.of()
            : mount.plan.effects.stream()
                .filter(method -> method.role() instanceof OnStream stream && stream.fixed())
                .toList();
    if (receivers.isEmpty()) {
      return null;
    }
    Subscriptions subscriptions;
    synchronized (this) {
      subscriptions = byModel.computeIfAbsent(mount.model, unused -> new Subscriptions());
      subscriptions.users++;
      receivers.forEach(
          method ->
              subscriptions.mailboxes.computeIfAbsent(method, unused -> new Mailbox(services)));
    }
    // Not under the lock, as subscribing runs users' code.
    receivers.forEach(method -> subscribe(mount, method, mailboxOf(mount.model, method)));
    return () -> release(mount.model, subscriptions);
  }

  private void subscribe(Mount mount, Method method, Mailbox mailbox) {
    Slot probe = mount.plan.probe(method.owner(), ((OnStream) method.role()).stream());
    try {
      mailbox.subscribe(read(mount, probe));
    } catch (Throwable failure) {
      mailbox.postFailure(failure);
    }
  }

  /** With a reader of its own, as the loop's is for the loop's thread. */
  private @Nullable Object read(Mount mount, Slot slot) throws Throwable {
    return new SlotReader(unused -> null, services.api()).raw(mount, slot);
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
