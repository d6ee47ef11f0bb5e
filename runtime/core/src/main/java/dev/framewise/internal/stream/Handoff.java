package dev.framewise.internal.stream;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Moves signals to an executor. Each gets a task of its own, so that the executor's limits hold
 * back the sender; a task delivers the oldest signal, so that a pool keeps their order.
 */
public final class Handoff<T extends @Nullable Object> extends Operator<T, T> {
  private final Executor executor;
  private final Queue<Runnable> signals = new ConcurrentLinkedQueue<>();
  private final Serial serial = new Serial();

  /** Tasks yet to run, plus one until the executor refuses: its refusal follows what it took. */
  private final AtomicInteger owed = new AtomicInteger(1);

  private volatile @Nullable Throwable refusal;

  private Handoff(Sink<? super T> downstream, Executor executor) {
    super(downstream);
    this.executor = executor;
  }

  public static <T extends @Nullable Object> Source<T> to(Source<T> source, Executor executor) {
    return sink -> new Handoff<T>(sink, executor).attach(source);
  }

  @Override
  public void next(T value) {
    post(() -> downstream.emit(value));
  }

  @Override
  void ended(@Nullable Throwable cause) {
    post(() -> downstream.end(cause));
  }

  @Override
  public void whenReady(Runnable more) {
    if (!isOver()) {
      post(() -> downstream.whenReady(more));
    }
  }

  private void post(Runnable signal) {
    signals.add(signal);
    owed.incrementAndGet();
    try {
      executor.execute(
          () -> {
            if (serial.add(this::deliverOldest)) {
              serial.drain();
            }
          });
    } catch (Throwable e) {
      refusal = e;
      cancel();
      settle(2);
    }
  }

  private void deliverOldest() {
    try {
      signals.remove().run();
    } finally {
      settle(1);
    }
  }

  private void settle(int tasks) {
    if (owed.addAndGet(-tasks) <= 0) {
      downstream.end(refusal);
    }
  }
}
