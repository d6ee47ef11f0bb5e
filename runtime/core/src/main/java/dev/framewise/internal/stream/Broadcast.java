package dev.framewise.internal.stream;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A source that any thread can send to. A signal goes to those who were subscribed when it was
 * sent, even if it is delivered later.
 */
public final class Broadcast<T extends @Nullable Object> implements Source<T> {
  /** Its monitor also guards the fields below, so that they change in the order of delivery. */
  private final Serial serial = new Serial();

  private final boolean replays;
  private Set<Sink<? super T>> sinks = new LinkedHashSet<>();

  /** Since {@link #sinks} was made. A hash table never shrinks, so it is replaced now and then. */
  private int removals;

  /** A copy of {@link #sinks} for deliveries, or null if they have changed since the last. */
  private @Nullable List<Sink<? super T>> receivers;

  private boolean ended;
  private @Nullable Throwable failure;
  private volatile T latest;

  /** Makes one that keeps no value. */
  @SuppressWarnings("NullAway.Init") // Only one that replays reads the latest value.
  public Broadcast() {
    replays = false;
  }

  /** Makes one that gives each new subscriber its latest value. */
  public Broadcast(T initial) {
    replays = true;
    latest = initial;
  }

  public T latest() {
    return latest;
  }

  public void send(T value) {
    update(ignored -> value);
  }

  /** Sends a function of the latest value, atomically. The function runs under a lock. */
  public void update(UnaryOperator<T> change) {
    serial.run(
        true,
        () -> {
          if (ended) {
            return null;
          }
          T value = change.apply(latest);
          Runnable delivery = toAll(sink -> sink.emit(value));
          if (replays) {
            latest = value;
          }
          return delivery;
        });
  }

  /** Fails the stream, or completes it if {@code cause} is null. Only the first end counts. */
  public void end(@Nullable Throwable cause) {
    serial.run(
        true,
        () -> {
          if (ended) {
            return null;
          }
          Runnable delivery = toAll(sink -> sink.end(cause));
          ended = true;
          failure = cause;
          return delivery;
        });
  }

  @Override
  public void subscribe(Sink<? super T> sink) {
    if (replays) {
      serial.run(
          true,
          () -> {
            T value = latest;
            return add(sink) ? () -> sink.emit(value) : () -> sink.end(failure);
          });
    } else if (!add(sink)) {
      sink.end(failure);
    }
  }

  private boolean add(Sink<? super T> sink) {
    synchronized (serial) {
      if (!ended) {
        receivers = null;
        sinks.add(sink);
        sink.onCancel(() -> remove(sink));
      }
      return !ended;
    }
  }

  private void remove(Sink<? super T> sink) {
    synchronized (serial) {
      receivers = null;
      sinks.remove(sink);
      if (++removals > 16 + sinks.size()) {
        sinks = new LinkedHashSet<>(sinks);
        removals = 0;
      }
    }
  }

  /** A receiver that refuses the signal stops no other. */
  private Runnable toAll(Consumer<Sink<? super T>> signal) {
    if (receivers == null) {
      receivers = List.copyOf(sinks);
    }
    List<Sink<? super T>> all = receivers;
    return () -> {
      Throwable thrown = null;
      for (int i = 0; i < all.size(); i++) {
        try {
          signal.accept(all.get(i));
        } catch (RuntimeException | Error e) {
          thrown = thrown == null ? e : thrown;
        }
      }
      Serial.rethrow(thrown);
    };
  }
}
