package dev.framewise.internal.stream;

import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.loop.Timer;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Holds signals until they are due, and delivers them on a loop's thread. The three operators
 * differ only in when a value is due, and in whether it replaces one that is not due yet.
 */
public final class Timed<T extends @Nullable Object> extends Operator<T, T> {
  public static final int DELAY = 0;
  public static final int DEBOUNCE = 1;
  public static final int THROTTLE = 2;

  private final int kind;
  private final long nanos;
  private final Loop loop;
  private final ArrayDeque<Held> held = new ArrayDeque<>(2);

  /** Set from scheduling until the delivery has ended. It may be early for the first signal. */
  private @Nullable Timer timer;

  /** The earliest time at which a throttle lets its next value through. */
  private long opensAt;

  private static final class Held {
    final long due;
    final Runnable signal;

    Held(long due, Runnable signal) {
      this.due = due;
      this.signal = signal;
    }
  }

  private Timed(Sink<? super T> downstream, int kind, long nanos, Loop loop) {
    super(downstream);
    this.kind = kind;
    this.nanos = nanos;
    this.loop = loop;
    this.opensAt = loop.nanoTime();
  }

  public static <T extends @Nullable Object> Source<T> of(
      Source<T> source, int kind, long nanos, Loop loop) {
    return sink -> {
      Timed<T> timed = new Timed<>(sink, kind, nanos, loop);
      sink.onCancel(timed::drop);
      timed.attach(source);
    };
  }

  @Override
  public void next(T value) {
    if (abandoned()) {
      return;
    }
    synchronized (this) {
      long now = loop.nanoTime();
      long due = now + nanos;
      Held last = held.peekLast();
      if (kind != DELAY && last != null && last.due - now > 0) {
        held.removeLast();
        due = kind == THROTTLE ? last.due : due;
      } else if (kind == THROTTLE) {
        due = opensAt - now > 0 ? opensAt : now;
        opensAt = due + nanos;
      }
      hold(due, () -> downstream.emit(value));
    }
  }

  @Override
  void ended(@Nullable Throwable cause) {
    if (!abandoned()) {
      holdLast(() -> downstream.end(cause));
    }
  }

  /** Only a delay piles values up. To pause the source of the others would fake a quiet spell. */
  @Override
  public void whenReady(Runnable more) {
    if (kind == DELAY) {
      holdLast(() -> downstream.whenReady(more));
    } else {
      loop.deliver(() -> downstream.whenReady(more));
    }
  }

  @Override
  public void flush() {
    super.flush();
    if (loop.isLoopThread()) {
      deliver(true);
    }
  }

  /** A closed loop delivers nothing, so the source is let go. */
  private boolean abandoned() {
    if (loop.isClosed()) {
      downstream.cancel();
    }
    return downstream.isOver();
  }

  private synchronized void holdLast(Runnable signal) {
    hold(held.isEmpty() ? loop.nanoTime() : held.getLast().due, signal);
  }

  private void hold(long due, Runnable signal) {
    held.add(new Held(due, signal));
    if (timer == null) {
      arm();
    }
  }

  private synchronized void arm() {
    boolean idle = held.isEmpty() || downstream.isOver();
    timer = idle ? null : loop.holdUntil(held.getFirst().due, () -> deliver(false), this::flush);
  }

  /** What arrives meanwhile waits for another frame, so a busy source can't hold up this one. */
  private void deliver(boolean all) {
    try {
      for (Runnable signal : takeDue(all)) {
        signal.run();
      }
    } finally {
      arm();
    }
  }

  private synchronized ArrayDeque<Runnable> takeDue(boolean all) {
    if (timer != null) {
      timer.cancel();
    }
    ArrayDeque<Runnable> due = new ArrayDeque<>();
    long now = loop.nanoTime();
    while (!held.isEmpty() && (all || held.getFirst().due - now <= 0)) {
      due.add(held.remove().signal);
    }
    return due;
  }

  private synchronized void drop() {
    held.clear();
    if (timer != null) {
      timer.cancel();
    }
  }
}
