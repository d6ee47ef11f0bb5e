package dev.framewise;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.effect.ChangeListener;
import dev.framewise.internal.effect.Feed;
import dev.framewise.internal.loop.Loop;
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
  final Feed feed;

  LiveValue(Feed feed) {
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

  final Feed mapped(Function<? super T, ?> function) {
    requireNonNull(function, "function");
    return feed.map(value -> function.apply(cast(value)));
  }

  /**
   * Calls {@code listener} with the old and the new value, on the loop's thread, in each pass in
   * which the value changed. It ends when the subscription is closed, or the observer or scope that
   * made this value; nothing is held weakly.
   */
  public final Subscription onChange(BiConsumer<? super T, ? super T> listener) {
    requireNonNull(listener, "listener");
    ChangeListener node =
        new ChangeListener(feed, (before, after) -> listener.accept(cast(before), cast(after)));
    Loop loop = feed.anchor.graph().loop;
    feed.anchor.write(node::open);
    return new Subscription(() -> loop.release(node::close));
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // the feed was made for a T
  final T cast(@Nullable Object value) {
    return (T) value;
  }
}
