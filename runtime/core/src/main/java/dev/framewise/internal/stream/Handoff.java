package dev.framewise.internal.stream;

import dev.framewise.internal.loop.Loop;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Moves signals to an executor. Each gets a task of its own, so that the executor's limits hold
 * back the sender; a task first delivers the older signals, so that a pool keeps their order.
 */
public final class Handoff<T extends @Nullable Object> extends Operator<T, T> {
  private final Executor executor;

  /** The loop that the executor is, if it is one. */
  private final @Nullable Loop loop;

  private final Queue<Signal> signals = new ConcurrentLinkedQueue<>();
  private final Serial serial = new Serial();

  /**
   * Signals yet to deliver, plus one until the executor refuses: its refusal follows what it took.
   */
  private final AtomicInteger owed = new AtomicInteger(1);

  private volatile @Nullable Throwable refusal;

  private static final class Signal {
    final Runnable action;

    /** Touched only in a turn. */
    boolean taken;

    Signal(Runnable action) {
      this.action = action;
    }
  }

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
      List.copyOf(signals).forEach(this::deliverThrough);
    }
  }

  private void post(Runnable action) {
    Signal signal = new Signal(action);
    owed.incrementAndGet();
    signals.add(signal);
    try {
      executor.execute(() -> deliverThrough(signal));
    } catch (VirtualMachineError outOfStackOrMemory) {
      throw outOfStackOrMemory; // No refusal: the next task takes this signal along.
    } catch (Throwable e) {
      refusal = e;
      cancel();
      settle(signals.remove(signal) ? 2 : 1);
    }
  }

  private void deliverThrough(Signal last) {
    serial.run(false, () -> () -> deliverUntilTaken(last));
  }

  private void deliverUntilTaken(Signal last) {
    for (Signal oldest; !last.taken && (oldest = signals.poll()) != null; ) {
      oldest.taken = true;
      try {
        oldest.action.run();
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
