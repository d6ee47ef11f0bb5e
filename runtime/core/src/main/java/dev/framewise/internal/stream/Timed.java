package dev.framewise.internal.stream;

import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.loop.Timer;
import java.util.Deque;
import java.util.LinkedList;
import org.jspecify.annotations.Nullable;

/**
 * Holds signals until they are due, and delivers them on a loop's thread. The three operators
 * differ only in when a value is due, and in whether it replaces one that is not due yet.
 */
public final class Timed<T extends @Nullable Object> extends Operator<T, T> {
  /** Which operator this is. */
  public enum Kind {
    DELAY,
    DEBOUNCE,
    THROTTLE
  }

  private record Held(long due, Runnable signal) {}

  private final Kind kind;
  private final long nanos;
  private final Loop loop;

  @SuppressWarnings("JdkObsolete") // Unlike an array, it shrinks after a burst.
  private final Deque<Held> held = new LinkedList<>();

  /** Set from scheduling until the delivery begins. It may be early for the first signal. */
  private @Nullable Timer timer;

  /** The earliest time at which a throttle lets its next value through. */
  private long opensAt;

  private Timed(Sink<? super T> downstream, Kind kind, long nanos, Loop loop) {
    super(downstream);
    this.kind = kind;
    this.nanos = nanos;
    this.loop = loop;
  }

  public static <T extends @Nullable Object> Source<T> of(
      Source<T> source, Kind kind, long nanos, Loop loop) {
    return sink -> {
      Timed<T> timed = new Timed<>(sink, kind, nanos, loop);
      sink.onCancel(timed::drop);
      timed.attach(source);
    };
  }

  @Override
  public void next(T value) {
    if (!isWelcome()) {
      return;
    }
    synchronized (this) {
      long now = loop.nanoTime();
      long due = Timer.after(now, nanos);
      Held last = held.peekLast();
      if (kind != Kind.DELAY && last != null && last.due > now) {
        held.removeLast();
        due = kind == Kind.THROTTLE ? last.due : due;
      } else if (kind == Kind.THROTTLE) {
        due = Math.max(opensAt, now);
        opensAt = Timer.after(due, nanos);
      }
      hold(due, () -> downstream.emit(value));
    }
  }

  @Override
  void ended(@Nullable Throwable cause) {
    if (isWelcome()) {
      holdLast(() -> downstream.end(cause));
    }
  }

  /** Only a delay piles values up. To pause the source of the others would fake a quiet spell. */
  @Override
  public void whenReady(Runnable more) {
    if (kind == Kind.DELAY) {
      holdLast(() -> askForMore(more, loop));
    } else {
      loop.deliver(() -> askForMore(more, loop));
    }
  }

  @Override
  public void flush() {
    super.flush();
    if (loop.isLoopThread()) {
      deliver(Long.MAX_VALUE);
    }
  }

  /**
   * A closing loop refuses other threads. A closed one delivers nothing, so the source is let go.
   */
  private boolean isWelcome() {
    if (loop.isClosed()) {
      downstream.cancel();
    }
    return !downstream.isOver() && loop.admitsCaller();
  }

  private synchronized void holdLast(Runnable signal) {
    hold(held.isEmpty() ? loop.nanoTime() : held.getLast().due, signal);
  }

  private void hold(long due, Runnable signal) {
    held.add(new Held(due, signal));
    arm();
  }

  private synchronized void arm() {
    if (timer == null && !held.isEmpty() && !downstream.isOver()) {
      timer = loop.holdUntil(held.getFirst().due, () -> deliver(loop.nanoTime()), this::flush);
    }
  }

  /**
   * What arrives meanwhile waits for another frame, so a busy source can't hold up this one.
   * Signals are taken one by one, so that a flush from inside a listener keeps their order.
   */
  private void deliver(long dueBy) {
    try {
      for (int left = disarm(); left > 0; left--) {
        Held next = takeFirst(dueBy);
        if (next == null) {
          break;
        }
        next.signal.run();
      }
    } finally {
      arm();
    }
  }

  /** Returns how many signals are held. */
  private synchronized int disarm() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
    return held.size();
  }

  private synchronized @Nullable Held takeFirst(long dueBy) {
    return !held.isEmpty() && held.getFirst().due <= dueBy ? held.remove() : null;
  }

  private synchronized void drop() {
    held.clear();
    disarm();
  }
}
