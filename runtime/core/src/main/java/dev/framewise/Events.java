package dev.framewise;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.stream.Handoff;
import dev.framewise.internal.stream.Join;
import dev.framewise.internal.stream.Listener;
import dev.framewise.internal.stream.Source;
import dev.framewise.internal.stream.Sources;
import dev.framewise.internal.stream.Step;
import dev.framewise.internal.stream.Ticker;
import dev.framewise.internal.stream.Timed;
import dev.framewise.internal.stream.ToFlow;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A small push stream. State coalesces between frames; events do not, and each one arrives.
 *
 * <pre>{@code
 * Subject<String> typed = new Subject<>();
 * typed.map(String::strip)
 *     .debounce(Duration.ofMillis(300), loop)
 *     .distinctUntilChanged()
 *     .listen(this::search);
 * }</pre>
 *
 * <p>An operator returns a new stream, and does nothing until somebody listens; each listener has
 * its own run of it. Operators and listeners run on a sender's thread, or on the loop's after a
 * timed operator, where the stream's end follows the values still held; a loop that closes delivers
 * those at once. An operator's function that throws fails that subscription. For more operators,
 * use a reactive library through {@link #toFlow} and {@link #from(Flow.Publisher)}.
 *
 * @param <T> the type of the values, which may be null
 */
public sealed class Events<T extends @Nullable Object> permits Subject {
  final Source<T> source;

  Events(Source<T> source) {
    this.source = source;
  }

  /**
   * {@return a stream that gives each listener one value, and completes}
   *
   * @param <T> the type of the value
   * @param value the value
   */
  public static <T extends @Nullable Object> Events<T> just(T value) {
    return new Events<>(
        sink -> {
          sink.emit(value);
          sink.end(null);
        });
  }

  /**
   * {@return a stream of a stage's result, or its failure} Closing a subscription does not cancel
   * the stage.
   *
   * @param <T> the type of the result
   * @param stage the stage
   */
  public static <T extends @Nullable Object> Events<T> from(CompletionStage<? extends T> stage) {
    return new Events<>(Sources.<T>from(requireNonNull(stage, "stage")));
  }

  /**
   * {@return a stream that subscribes to a publisher for each listener} It asks for a batch at a
   * time, and for the next when the receiver has taken that one.
   *
   * @param <T> the type of the values
   * @param publisher the publisher
   */
  public static <T> Events<T> from(Flow.Publisher<? extends T> publisher) {
    return new Events<>(Sources.<T>from(requireNonNull(publisher, "publisher")));
  }

  /**
   * {@return 0, 1, 2 and so on, at whole periods from the start of listening} A late frame gets one
   * value, however many periods it missed. The values stop when the loop begins to close.
   *
   * @param period the time between values; positive
   * @param loop the loop whose clock and thread are used
   */
  public static Events<Long> every(Duration period, FrameLoop loop) {
    if (period.isZero()) {
      throw new IllegalArgumentException("The period must be positive, but is zero");
    }
    return new Events<>(Ticker.every(nanos(period), loop.loop));
  }

  /**
   * {@return a stream of what any listener API reports}
   *
   * <pre>{@code
   * Events<ActionEvent> clicks = Events.create(subject -> {
   *   ActionListener listener = subject::send;
   *   button.addActionListener(listener);
   *   return () -> button.removeActionListener(listener);
   * });
   * }</pre>
   *
   * @param <T> the type of the values
   * @param connect called for each listener with a subject to send to; what it returns is closed
   *     when that subscription is closed or ends
   */
  public static <T extends @Nullable Object> Events<T> create(
      Function<? super Subject<T>, ? extends AutoCloseable> connect) {
    requireNonNull(connect, "connect");
    return new Events<>(
        sink -> {
          Subject<T> subject = new Subject<>();
          Sources.open(subject.broadcast, sink, () -> connect.apply(subject));
        });
  }

  /**
   * Listens to the values. A failure of the stream is logged.
   *
   * @param onValue gets each value; if it throws, that is logged and it goes on listening
   * @return the subscription, which lasts until it is closed or the stream ends
   */
  public final Subscription listen(Consumer<? super T> onValue) {
    return listen(
        onValue, e -> Loop.log("A stream failed, and has no error listener", e), () -> {});
  }

  /**
   * Listens to the values and the end. What a callback throws is logged, and stops nothing.
   *
   * @param onValue gets each value
   * @param onError gets the failure, if the stream fails
   * @param onComplete runs if the stream completes
   * @return the subscription, which lasts until it is closed or the stream ends
   */
  public final Subscription listen(
      Consumer<? super T> onValue, Consumer<? super Throwable> onError, Runnable onComplete) {
    Listener<T> listener =
        new Listener<>(
            requireNonNull(onValue, "onValue"),
            requireNonNull(onError, "onError"),
            requireNonNull(onComplete, "onComplete"));
    try {
      source.subscribe(listener);
    } catch (RuntimeException | Error e) { // The caller gets no subscription to close.
      listener.cancel();
      throw e;
    }
    return new Subscription(listener::cancel);
  }

  /**
   * {@return a stream of the converted values}
   *
   * @param <R> the type of the results
   * @param convert the conversion
   */
  public final <R extends @Nullable Object> Events<R> map(
      Function<? super T, ? extends R> convert) {
    return new Events<>(Step.<T, R>map(source, requireNonNull(convert, "convert")));
  }

  /**
   * {@return a stream of the values that pass a test}
   *
   * @param keep the test
   */
  public final Events<T> filter(Predicate<? super T> keep) {
    return new Events<>(Step.filter(source, requireNonNull(keep, "keep")));
  }

  /**
   * {@return a stream without the first values}
   *
   * @param count how many to leave out; not negative
   */
  public final Events<T> skip(long count) {
    if (count < 0) {
      throw new IllegalArgumentException("The count must not be negative, but is " + count);
    }
    return new Events<>(Step.skip(source, count));
  }

  /** {@return a stream without the values that equal the one before} */
  public final Events<T> distinctUntilChanged() {
    return new Events<>(Step.distinct(source));
  }

  /**
   * {@return a stream of the last value of each burst}
   *
   * @param quiet how long no other value must follow
   * @param loop the loop whose clock and thread are used
   */
  public final Events<T> debounce(Duration quiet, FrameLoop loop) {
    return new Events<>(Timed.of(source, Timed.Kind.DEBOUNCE, nanos(quiet), loop.loop));
  }

  /**
   * {@return a stream of at most one value an interval} The first of a burst comes in the next
   * frame, then the latest at the end of each interval, so the last is never lost.
   *
   * @param interval the time between values
   * @param loop the loop whose clock and thread are used
   */
  public final Events<T> throttle(Duration interval, FrameLoop loop) {
    return new Events<>(Timed.of(source, Timed.Kind.THROTTLE, nanos(interval), loop.loop));
  }

  /**
   * {@return a stream of the same values, later}
   *
   * @param delay how much later
   * @param loop the loop whose clock and thread are used
   */
  public final Events<T> delay(Duration delay, FrameLoop loop) {
    return new Events<>(Timed.of(source, Timed.Kind.DELAY, nanos(delay), loop.loop));
  }

  /**
   * {@return a stream that combines the latest values of two, whenever either sends and both have}
   * It completes when both have, and fails when either does.
   *
   * @param <U> the type of the other's values
   * @param <R> the type of the results
   * @param other the other stream
   * @param combine gets this stream's value and the other's
   */
  public final <U extends @Nullable Object, R extends @Nullable Object> Events<R> combineLatest(
      Events<U> other, BiFunction<? super T, ? super U, ? extends R> combine) {
    requireNonNull(combine, "combine");
    return new Events<>(Join.<T, U, R>combineLatest(source, other.source, combine));
  }

  /**
   * {@return a stream of the values of two} It completes when both have, and fails when either
   * does.
   *
   * @param other the other stream
   */
  public final Events<T> mergeWith(Events<? extends T> other) {
    return new Events<>(Join.<T>merge(source, other.source));
  }

  /**
   * {@return a stream that turns a failure into a last value, and then completes}
   *
   * @param fallback makes that value
   */
  public final Events<T> recover(Function<? super Throwable, ? extends T> fallback) {
    return new Events<>(Step.recover(source, requireNonNull(fallback, "fallback")));
  }

  /**
   * {@return a stream that delivers on an executor, in order and one value at a time} If the
   * executor refuses a value, the subscription fails.
   *
   * @param executor a loop, a pool or any other executor
   */
  public final Events<T> receiveOn(Executor executor) {
    Loop loop = executor instanceof FrameLoop frames ? frames.loop : null;
    return new Events<>(Handoff.to(source, requireNonNull(executor, "executor"), loop));
  }

  /**
   * {@return a stream whose subscriptions each count as work until they end or are closed}
   *
   * @param tracker what counts them
   */
  public final Events<T> track(ActivityTracker tracker) {
    requireNonNull(tracker, "tracker");
    return new Events<>(
        sink -> {
          try {
            tracker.add(1);
          } finally {
            sink.onCancel(() -> tracker.add(-1));
          }
          source.subscribe(sink);
        });
  }

  /**
   * {@return this stream as a publisher} A subscription fails at once with a {@code
   * NullPointerException} on a null value, and with an {@code IllegalStateException} on overflow.
   *
   * @param buffer how many values to keep for a subscriber that has not asked for them; positive
   */
  public final Flow.Publisher<T> toFlow(int buffer) {
    if (buffer <= 0) {
      throw new IllegalArgumentException("The buffer must be positive, but is " + buffer);
    }
    return ToFlow.of(source, buffer);
  }

  /** Stops at 73 years, which leaves room to add to a time without overflow. */
  private static long nanos(Duration duration) {
    if (duration.isNegative()) {
      throw new IllegalArgumentException("The duration must not be negative, but is " + duration);
    }
    return Math.min(TimeUnit.NANOSECONDS.convert(duration), Long.MAX_VALUE / 4);
  }
}
