package dev.framewise.internal.stream;

import java.util.LinkedHashSet;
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

  private final Set<Sink<? super T>> sinks = new LinkedHashSet<>();
  private final boolean replays;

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
    boolean mine;
    synchronized (serial) {
      serial.awaitTurn();
      if (ended) {
        return;
      }
      T value = change.apply(latest);
      if (replays) {
        latest = value;
      }
      mine = queue(sink -> sink.emit(value));
    }
    if (mine) {
      serial.drain();
    }
  }

  /** Fails the stream, or completes it if {@code cause} is null. Only the first end counts. */
  public void end(@Nullable Throwable cause) {
    boolean mine;
    synchronized (serial) {
      serial.awaitTurn();
      if (ended) {
        return;
      }
      ended = true;
      failure = cause;
      mine = queue(sink -> sink.end(cause));
    }
    if (mine) {
      serial.drain();
    }
  }

  @Override
  public void subscribe(Sink<? super T> sink) {
    boolean late;
    boolean mine = false;
    synchronized (serial) {
      if (replays) {
        serial.awaitTurn();
      }
      late = ended;
      if (!late) {
        sinks.add(sink);
        sink.onCancel(() -> remove(sink));
        T value = latest;
        mine = replays && serial.add(() -> sink.emit(value));
      }
    }
    if (late) {
      sink.end(failure);
    } else if (mine) {
      serial.drain();
    }
  }

  private void remove(Sink<? super T> sink) {
    synchronized (serial) {
      sinks.remove(sink);
    }
  }

  /** Each receiver has a delivery of its own, so that one that refuses a value stops no other. */
  private boolean queue(Consumer<Sink<? super T>> signal) {
    boolean mine = false;
    for (Sink<? super T> sink : sinks) {
      mine |= serial.add(() -> signal.accept(sink));
    }
    return mine;
  }
}
