package dev.framewise.internal.effect;

import dev.framewise.internal.declare.MethodDeclaration.OnPublished;
import dev.framewise.internal.declare.MethodDeclaration.OnStream;
import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.SingleCall;
import dev.framewise.internal.plan.Method;
import dev.framewise.internal.plan.Slot;
import org.jspecify.annotations.Nullable;

/** Keeps an {@code @OnReceive} method subscribed to the stream at its path. */
public final class Receiver extends Attachment implements Mailbox.Reader {
  private final Services services;
  private final Mount mount;
  private final Method method;
  private final Mailbox mailbox;
  private final boolean fixed;

  /** The path whose object says which stream is meant, and that object. */
  private final Slot keyPath;

  private @Nullable Object key;
  private int flushes;

  public Receiver(Services services, Mount mount, Method method, Mailbox mailbox) {
    this.services = services;
    this.mount = mount;
    this.method = method;
    this.mailbox = mailbox;
    fixed = method.role() instanceof OnStream stream && stream.fixed();
    keyPath =
        probe(
            method.role() instanceof OnStream stream
                ? stream.key()
                : ((OnPublished) method.role()).key());
  }

  private Slot probe(String text) {
    return mount.plan.probe(method.owner(), text);
  }

  @Override
  public void started() {
    restructured();
  }

  @Override
  public void captured() {
    if (mount.has(Reason.FIRST_PASS)) {
      restructured(); // An object that its constructor mounted had yet to fill its final fields.
      mailbox.setReader(this);
    }
  }

  @Override
  public void restructured() {
    if (fixed && mailbox.isSubscribed()) {
      return;
    }
    try {
      Object now = services.reader().live(mount, keyPath);
      // A published field's stream ends with its mount, and the model may be mounted again.
      if (now != key || (method.role() instanceof OnPublished && mailbox.hasEnded())) {
        mailbox.unsubscribe();
        key = now;
        if (now != null) {
          subscribe(now);
        }
      }
    } catch (Throwable failure) {
      services.calls().valueFailed(failure, mount, keyPath);
    }
  }

  private void subscribe(Object target) throws Throwable {
    if (!(method.role() instanceof OnPublished published)) {
      mailbox.subscribe(services.reader().live(mount, probe(((OnStream) method.role()).stream())));
      return;
    }
    Mount publisher = services.mounts().find(target);
    if (publisher == null) {
      key = null; // It was refused, or has just been put in its field: ask again.
    } else {
      Slot field = publisher.plan.member(published.owner(), published.field());
      FieldStream.subscribe(
          Lifetime.of(services, publisher), publisher, field, true, mailbox.newInlet());
    }
  }

  @Override
  public void receive(@Nullable Object value) {
    services
        .calls()
        .call(mount, new SingleCall(method, method, new @Nullable Object[] {value}), keyPath.name);
  }

  @Override
  public void fail(Throwable cause) {
    services.calls().report(cause, mount, method.name());
  }

  /** Bounded, as a busy sender would keep the object from leaving. */
  @Override
  public boolean payOwed() {
    Mount publisher = services.mounts().find(key);
    if (publisher != null && method.role() instanceof OnPublished published) {
      // One that stays is not told in the last passes.
      FieldStream.sendPlainWrite(
          publisher, publisher.plan.member(published.owner(), published.field()));
    }
    boolean paid = flushes < services.runs().limit() && mailbox.flush(this);
    flushes += paid ? 1 : 0;
    return paid;
  }

  @Override
  public void unmounted() {
    mailbox.setReader(null);
    if (!fixed) {
      mailbox.discard();
    }
  }

  @Override
  public @Nullable String describe() {
    return mailbox.isSubscribed() && !mailbox.hasEnded()
        ? "subscription of " + method.name()
        : null;
  }
}
