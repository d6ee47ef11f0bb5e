package dev.framewise.internal.stream;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Feeds a sink from a publisher, asking for a batch each time that the sink is ready for one. */
final class FromFlow<T extends @Nullable Object> implements Flow.Subscriber<T> {
  private final int batchSize;

  /** Batches to ask for. A synchronous publisher would otherwise deepen the stack with each. */
  private final AtomicInteger wanted = new AtomicInteger();

  /** Null once it is over, so that a publisher that keeps its subscribers keeps nothing else. */
  private volatile @Nullable Sink<? super T> sink;

  private volatile Flow.@Nullable Subscription subscription;
  private int received;

  FromFlow(Sink<? super T> sink) {
    this.sink = sink;
    this.batchSize = sink.batchSize();
  }

  @Override
  public void onSubscribe(Flow.Subscription offered) {
    requireNonNull(offered, "subscription");
    Sink<? super T> target = sink;
    if (subscription != null || target == null) {
      offered.cancel();
      return;
    }
    subscription = offered;
    target.onCancel(
        () -> {
          if (sink != null) {
            sink = null;
            offered.cancel();
          }
        });
    request();
  }

  @Override
  public void onNext(T value) {
    requireNonNull(value, "value");
    Sink<? super T> target = sink;
    if (target == null) {
      return;
    }
    try {
      target.emit(value);
      if (++received == batchSize) {
        received = 0;
        target.whenReady(this::request);
      }
    } catch (RuntimeException refused) {
      target.end(refused); // A subscriber must not throw at its publisher.
    }
  }

  @Override
  public void onError(Throwable cause) {
    end(requireNonNull(cause, "cause"));
  }

  @Override
  public void onComplete() {
    end(null);
  }

  private void end(@Nullable Throwable cause) {
    Sink<? super T> target = sink;
    sink = null;
    if (target != null) {
      target.end(cause);
    }
  }

  private void request() {
    if (wanted.getAndIncrement() > 0) {
      return;
    }
    try {
      do {
        if (sink != null) {
          requireNonNull(subscription).request(batchSize);
        }
      } while (wanted.decrementAndGet() > 0);
    } catch (Throwable e) {
      Sink<? super T> target = sink;
      if (target != null) {
        target.end(e);
      }
    }
  }
}
