package dev.framewise.internal.stream;

import dev.framewise.internal.loop.Loop;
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

  /** The loop that the executor is, if it is one. */
  private final @Nullable Loop loop;

  private final Queue<Runnable> signals = new ConcurrentLinkedQueue<>();
  private final Serial serial = new Serial();

  /**
   * Signals yet to deliver, plus one until the executor refuses: its refusal follows what it took.
   */
  private final AtomicInteger owed = new AtomicInteger(1);

  private volatile @Nullable Throwable refusal;

  private Handoff(Sink<? super T> downstream, Executor executor, @Nullable Loop loop) {
    super(downstream);
    this.executor = executor;
    this.loop = loop;
  }

  public static <T extends @Nullable Object> Source<T> to(
      Source<T> source, Executor executor, @Nullable Loop loop) {
    return sink -> new Handoff<T>(sink, executor, loop).attach(source);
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
      post(() -> askForMore(more, loop));
    }
  }

  /** The tasks of the signals that this delivers find nothing left to do. */
  @Override
  public void flush() {
    super.flush();
    if (loop != null && loop.isLoopThread()) {
      for (int left = signals.size(); left > 0; left--) {
        deliverInTurn();
      }
    }
  }

  private void post(Runnable signal) {
    owed.incrementAndGet();
    signals.add(signal);
    try {
      executor.execute(this::deliverInTurn);
    } catch (Throwable e) {
      refusal = e;
      cancel();
      settle(signals.remove(signal) ? 2 : 1);
    }
  }

  private void deliverInTurn() {
    serial.run(false, () -> this::deliverOldest);
  }

  private void deliverOldest() {
    Runnable signal = signals.poll();
    if (signal != null) {
      try {
        signal.run();
      } finally {
        settle(1);
      }
    }
  }

  private void settle(int count) {
    if (owed.addAndGet(-count) <= 0) {
      downstream.end(refusal);
    }
  }
}
