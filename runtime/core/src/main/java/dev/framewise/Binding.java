package dev.framewise;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.ValueSource;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A live value that can be set. Each decorator returns a new binding that wraps this one, so the
 * last one named sees a value first. All of them run on the loop's thread.
 *
 * <pre>{@code
 * Binding<String> code =
 *     observer.codeBinding().afterChange(text -> save()).onlyIf(text -> text.length() < 5);
 * code.set("1234");
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Binding<T extends @Nullable Object> extends LiveValue<T> {
  /** Runs on the loop's thread. */
  final Consumer<T> writer;

  /** Makes this binding anew for its present subject. Null if it never has one. */
  private final @Nullable Supplier<Binding<T>> pin;

  Binding(ValueSource feed, Consumer<T> writer) {
    this(feed, writer, null);
  }

  Binding(ValueSource feed, Consumer<T> writer, @Nullable Supplier<Binding<T>> pin) {
    super(feed);
    this.writer = writer;
    this.pin = pin;
  }

  /**
   * Sets the value: at once on the loop's thread, where what a setter throws reaches the caller,
   * and in the next frame from any other.
   */
  public void set(T value) {
    Services services = feed.scope().services();
    if (services.loop().canWriteNow()) {
      writer.accept(value);
      services.loop().requestFrameAfterWrite();
    } else {
      String member = feed.member() == null ? "binding" : feed.member().name;
      feed.scope().queue(member, () -> writer.accept(value));
    }
  }

  /** Returns a binding that stays with the object whose property this one shows now. */
  Binding<T> pinned() {
    return pin == null ? this : pin.get();
  }

  /** Returns a binding that calls {@code action} after every set, with the value that was given. */
  public Binding<T> afterSet(Consumer<? super T> action) {
    return new Binding<>(
        feed, writer.andThen(requireNonNull(action, "action")), () -> pinned().afterSet(action));
  }

  /** Returns a binding that calls {@code action} with the new value after a set that changed it. */
  public Binding<T> afterChange(Consumer<? super T> action) {
    requireNonNull(action, "action");
    return new Binding<>(
        feed,
        value -> {
          Object before = feed.keep(null, get());
          writer.accept(value);
          T after = get();
          if (!feed.matches(before, after)) {
            action.accept(after);
          }
        },
        () -> pinned().afterChange(action));
  }

  /** Returns a binding that ignores the sets whose value fails the test. */
  public Binding<T> onlyIf(Predicate<? super T> test) {
    requireNonNull(test, "test");
    return new Binding<>(
        feed,
        value -> {
          if (test.test(value)) {
            writer.accept(value);
          }
        },
        () -> pinned().onlyIf(test));
  }

  /** Returns a binding that is read through {@code to} and set through {@code from}. */
  public <R extends @Nullable Object> Binding<R> map(
      Function<? super T, ? extends R> to, Function<? super R, ? extends T> from) {
    requireNonNull(from, "from");
    return new Binding<>(
        mapped(to), value -> writer.accept(from.apply(value)), () -> pinned().map(to, from));
  }

  /**
   * Returns a draft of this value, for a field in which it is typed. {@code parse} refuses a text
   * by throwing, and the exception's message is the draft's error.
   */
  public Draft<T> asText(
      Function<? super T, String> format, Function<? super String, ? extends T> parse) {
    TypedText<T> typed =
        new TypedText<>(this, requireNonNull(format, "format"), requireNonNull(parse, "parse"));
    feed.scope().write(typed::open);
    return Draft.of(
        new Binding<>(
            feed.readBy(typed::text), typed::type, () -> pinned().asText(format, parse).text()),
        new LiveValue<>(ValueSource.of(feed.scope(), typed::error)),
        () -> feed.scope().services().loop().write(typed::reset));
  }
}
