package dev.framewise.internal.stream;

import dev.framewise.internal.loop.Loop;
import java.util.ArrayDeque;
import java.util.LinkedList;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Gives a subscriber what it has asked for, and buffers a bounded number of values beyond that. */
public final class ToFlow<T extends @Nullable Object> extends Sink<T> implements Flow.Subscription {
  private final Flow.Subscriber<? super T> subscriber;
  private final int capacity;

  @SuppressWarnings("JdkObsolete") // Unlike an array, it shrinks after a burst.
  private final Queue<T> buffer = new LinkedList<>();

  /** Sources that wait for the buffer to empty; a merged stream has several. */
  private final ArrayDeque<Runnable> paused = new ArrayDeque<>(1);

  private long demand;

  /** True at first, so that nothing is signalled during onSubscribe. */
  private boolean draining = true;

  /** The last signal, which follows what is buffered. */
  private @Nullable Runnable ending;

  private boolean aborted;

  private ToFlow(Flow.Subscriber<? super T> subscriber, int capacity) {
    this.subscriber = Objects.requireNonNull(subscriber, "subscriber");
    this.capacity = capacity;
  }

  public static <T extends @Nullable Object> Flow.Publisher<T> of(Source<T> source, int capacity) {
    return subscriber -> {
      ToFlow<T> flow = new ToFlow<>(subscriber, capacity);
      flow.drainAfter(() -> subscriber.onSubscribe(flow));
      if (!flow.isOver()) {
        source.subscribe(flow);
      }
    };
  }

  @Override
  public void request(long count) {
    if (count <= 0) {
      abort(new IllegalArgumentException("non-positive subscription request: " + count));
      return;
    }
    synchronized (this) {
      demand = demand + count < 0 ? Long.MAX_VALUE : demand + count;
    }
    drain();
  }

  @Override
  public void next(T value) {
    if (value == null) {
      abort(new NullPointerException("toFlow: a Flow can't carry null; map or filter it first"));
    } else if (offer(value)) {
      drain();
    } else {
      abort(
          new IllegalStateException(
              "toFlow: the subscriber fell behind by more than the buffer of " + capacity));
    }
  }

  @Override
  public void fail(Throwable cause) {
    endWith(() -> subscriber.onError(cause));
  }

  @Override
  public void complete() {
    endWith(subscriber::onComplete);
  }

  @Override
  public void whenReady(Runnable more) {
    synchronized (this) {
      paused.add(more);
    }
    drain();
  }

  @Override
  int batchSize() {
    return Math.min(capacity, super.batchSize());
  }

  private synchronized boolean offer(T value) {
    return buffer.size() - demand < capacity && buffer.add(value);
  }

  private void endWith(Runnable signal) {
    synchronized (this) {
      ending = ending == null ? signal : ending;
    }
    drain();
  }

  /** Fails without waiting for demand, which a subscriber that is stuck would never signal. */
  private void abort(Throwable cause) {
    synchronized (this) {
      ending = aborted ? ending : () -> subscriber.onError(cause);
      aborted = true;
    }
    drain();
  }

  private void drain() {
    Runnable first;
    synchronized (this) {
      if (draining) {
        return;
      }
      first = poll();
    }
    drainAfter(first);
  }

  private void drainAfter(@Nullable Runnable first) {
    try {
      for (Runnable signal = first; signal != null; signal = poll()) {
        signal.run();
      }
    } catch (Throwable e) {
      cancel();
      Loop.log("A Flow subscriber threw, and was cancelled", e);
    }
  }

  private synchronized @Nullable Runnable poll() {
    Runnable signal = null;
    if (isCancelled()) {
      buffer.clear();
    } else if (ending != null && (aborted || buffer.isEmpty())) {
      Runnable last = ending;
      signal =
          () -> {
            cancel();
            last.run();
          };
    } else if (buffer.isEmpty()) {
      signal = paused.poll();
    } else if (demand > 0) {
      demand--;
      T value = buffer.remove();
      signal = () -> subscriber.onNext(value);
    }
    draining = signal != null;
    return signal;
  }
}
