package dev.framewise;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.effect.ChangeListener;
import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.mount.Lifetime.Stage;
import dev.framewise.internal.mount.ValueSource;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value that can be read, and whose changes are told once in a pass.
 *
 * <pre>{@code
 * LiveValue<String> title = observer.countValue().map(count -> count + " items");
 * title.onChange((before, after) -> window.setTitle(after));
 * }</pre>
 *
 * @param <T> the type of the value
 */
public sealed class LiveValue<T extends @Nullable Object> permits Binding {
  final ValueSource feed;

  LiveValue(ValueSource feed) {
    this.feed = feed;
  }

  /**
   * Returns the value now, with writes that no frame has seen.
   *
   * @throws IllegalStateException off the loop's thread; use {@link FrameLoop#call} there
   */
  public final T get() {
    return cast(feed.get());
  }

  /** Returns this value through a function. Its listeners hear only when the result changes. */
  public final <R extends @Nullable Object> LiveValue<R> map(
      Function<? super T, ? extends R> function) {
    return new LiveValue<>(mapped(function));
  }

  /**
   * Returns a binding of a property of whatever object this value holds at the time. With none it
   * is null, and a set is ignored. A set has that object and this value's owner checked. While it
   * has listeners, {@code getter} is called in every pass.
   *
   * <pre>{@code
   * Binding<String> name = book.selectedValue().property(Contact::getName, Contact::setName);
   * }</pre>
   */
  public final <V extends @Nullable Object> Binding<V> property(
      Function<? super T, ? extends V> getter, BiConsumer<? super T, ? super V> setter) {
    requireNonNull(getter, "getter");
    requireNonNull(setter, "setter");
    return new Binding<>(
        feed.property(object -> getter.apply(cast(object))),
        value -> feed.edit(object -> setter.accept(cast(object), value)),
        () -> new LiveValue<T>(feed.fixed()).property(getter, setter));
  }

  final ValueSource mapped(Function<? super T, ?> function) {
    requireNonNull(function, "function");
    return feed.map(value -> function.apply(cast(value)));
  }

  /**
   * Calls {@code listener} with the old and the new value, on the loop's thread, in each pass in
   * which the value changed. It ends when the subscription is closed, or the observer or scope that
   * made this value; nothing is held weakly.
   */
  public final Subscription onChange(BiConsumer<? super T, ? super T> listener) {
    @SuppressWarnings("unchecked") // the source was made for a T
    BiConsumer<@Nullable Object, @Nullable Object> untyped =
        (BiConsumer<@Nullable Object, @Nullable Object>) requireNonNull(listener, "listener");
    ChangeListener node = new ChangeListener(feed, untyped);
    Loop loop = feed.scope().services().loop();
    feed.scope().write(node::open);
    return new Subscription(() -> loop.release(node::close));
  }

  /** As {@link Scope#beforeClose}, for the observer or scope that made this value. */
  public final Subscription beforeClose(Runnable work) {
    return LoopApiAdapter.own(feed.scope(), Stage.BEFORE, requireNonNull(work, "work")::run);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // the feed was made for a T
  final T cast(@Nullable Object value) {
    return (T) value;
  }
}
