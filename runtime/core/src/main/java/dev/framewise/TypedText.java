package dev.framewise;

import dev.framewise.internal.effect.Revisions;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.ValueSource;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What is behind a draft of a binding: the text, and what the model held when it was typed. */
final class TypedText<T extends @Nullable Object> {
  private static final int UNTYPED = -1;

  private final Binding<T> binding;

  /** The binding's value before any {@code map}, whose results need not have an equals. */
  private final ValueSource source;

  private final Function<? super T, String> format;
  private final Function<? super String, ? extends T> parse;

  /** Null if it is to be formatted when it is next read. */
  private @Nullable String text;

  private @Nullable String error;

  /** What the model held when the text was last typed or formatted. */
  private @Nullable Object knownSource;

  private @Nullable Object knownValue;

  /** The pass that captures that, and how often the object had been reset by then. */
  private long knownIn;

  private int knownResets;
  private @Nullable Revisions revisions;

  /** Weak, since a draft that nobody reads does not learn that the object has been replaced. */
  private WeakReference<@Nullable Object> knownSubject = new WeakReference<>(null);

  private int knownSubjectResets = UNTYPED;

  TypedText(
      Binding<T> binding,
      Function<? super T, String> format,
      Function<? super String, ? extends T> parse) {
    this.binding = binding;
    this.source = binding.feed.unmapped();
    this.format = format;
    this.parse = parse;
  }

  /** Begins to follow the model's restores. For the loop's thread. */
  void open() {
    Mount mount = source.scope().mount();
    if (mount != null) {
      revisions = Revisions.of(source.scope().services(), mount);
    }
  }

  @Nullable String error() {
    text();
    return error;
  }

  void reset() {
    text = null;
  }

  String text() {
    Object now = source.presentSubject();
    if (text == null || hasOtherSubject(now) || changedElsewhere()) {
      text = lacks(now) ? "" : Objects.requireNonNullElse(format.apply(binding.get()), "");
      error = null;
      knownSubject = new WeakReference<>(now);
      knownSubjectResets = UNTYPED;
      remember();
    }
    return text;
  }

  private boolean lacks(@Nullable Object subject) {
    return subject == null && source.subject() != null;
  }

  /** Whether the text was for another object, or was typed before this one was restored. */
  private boolean hasOtherSubject(@Nullable Object now) {
    if (now == null) {
      return lacks(now);
    }
    return now != knownSubject.get()
        || (knownSubjectResets != UNTYPED && resetsOf(now) != knownSubjectResets);
  }

  private int resetsOf(Object subject) {
    Services services = source.scope().services();
    Mount mount = services.mounts().find(subject);
    return mount == null ? 0 : Revisions.of(services, mount).resets();
  }

  private boolean changedElsewhere() {
    if (revisions != null && (revisions.resets() != knownResets || wasTakenBack(revisions))) {
      return true;
    }
    Object now = source.get();
    if (source.matches(knownSource, now)) {
      return false;
    }
    knownSource = source.keep(knownSource, now);
    return !binding.feed.matches(knownValue, binding.get());
  }

  /** Whether passes saw changes that nobody asked this draft about, even if they cancel out. */
  private boolean wasTakenBack(Revisions revisions) {
    Slot member = binding.feed.plainMember();
    return member != null && revisions.changedIn(member) > knownIn;
  }

  private void remember() {
    Services services = source.scope().services();
    knownIn =
        services.schedule().isInPass()
            ? services.schedule().pass() + 1
            : services.schedule().pass();
    knownResets = revisions == null ? 0 : revisions.resets();
    knownSource = source.keep(knownSource, source.get());
    knownValue = binding.feed.keep(knownValue, binding.get());
  }

  void type(@Nullable String typed) {
    Object subject = source.presentSubject();
    if (lacks(subject)) {
      return;
    }
    String next = Objects.requireNonNullElse(typed, "");
    try {
      binding.writer.accept(parse.apply(next));
      error = null;
    } catch (Exception refusal) {
      String message = refusal.getMessage();
      error = message == null || message.isBlank() ? Plan.nameOf(refusal.getClass()) : message;
    }
    text = next;
    knownSubject = new WeakReference<>(subject);
    knownSubjectResets = subject == null ? UNTYPED : resetsOf(subject);
    remember();
  }
}
