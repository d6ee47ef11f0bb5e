package dev.framewise.internal.stream;

import dev.framewise.internal.loop.Loop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One subscription. Sources signal it, one signal at a time, through {@link #emit} and {@link
 * #end}, which let nothing through after the end or after {@link #cancel}.
 */
public abstract class Sink<T extends @Nullable Object> {
  private final List<Runnable> cleanups = new ArrayList<>(1);

  /** The operators that feed this sink. Guarded by the cleanups. */
  private final List<Sink<?>> feeders = new ArrayList<>(0);

  private volatile boolean over;
  private volatile boolean cancelled;

  public abstract void next(T value);

  public abstract void fail(Throwable cause);

  public abstract void complete();

  /**
   * Paces a source that can wait: it asks for its next batch only when {@code more} is run. A sink
   * that holds values runs it once it has room again.
   */
  public void whenReady(Runnable more) {
    more.run();
  }

  /** How many values a source that can wait sends between two calls of {@link #whenReady}. */
  int batchSize() {
    return 256;
  }

  /** Has the timed operators on the way to this sink deliver what they hold, the farthest first. */
  public void flush() {
    List<Sink<?>> upstream;
    synchronized (cleanups) {
      upstream = List.copyOf(feeders);
    }
    upstream.forEach(Sink::flush);
  }

  final void fedBy(Sink<?> feeder) {
    synchronized (cleanups) {
      feeders.add(feeder);
    }
  }

  public final void emit(T value) {
    if (!over) {
      next(value);
    }
  }

  /** Fails this subscription, or completes it if {@code cause} is null, and then cleans up. */
  public final void end(@Nullable Throwable cause) {
    if (!markOver()) {
      return;
    }
    try {
      if (cause == null) {
        complete();
      } else {
        fail(cause);
      }
    } finally {
      cleanUp();
    }
  }

  /** Has {@code cleanup} run on cancellation or after the end; at once, if either has come. */
  public final void onCancel(Runnable cleanup) {
    synchronized (cleanups) {
      if (!over) {
        cleanups.add(cleanup);
        return;
      }
    }
    cleanup.run();
  }

  /** Stops the signals. Any thread may call it, any number of times. */
  public final void cancel() {
    cancelled = true;
    if (markOver()) {
      cleanUp();
    }
  }

  /** Whether {@link #cancel} was called. The stream's own end is no cancellation. */
  public final boolean isCancelled() {
    return cancelled;
  }

  final boolean isOver() {
    return over;
  }

  private boolean markOver() {
    synchronized (cleanups) {
      boolean first = !over;
      over = true;
      return first;
    }
  }

  private void cleanUp() {
    for (Runnable cleanup : cleanups) {
      try {
        cleanup.run();
      } catch (Throwable e) {
        Loop.log("Releasing a stream's source failed", e);
      }
    }
    cleanups.clear();
  }
}
