package dev.framewise.internal.stream;

import dev.framewise.internal.loop.Loop;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Sources made from other kinds of stream. */
public final class Sources {
  private Sources() {}

  public static <T extends @Nullable Object> Source<T> from(Flow.Publisher<? extends T> publisher) {
    return sink -> {
      try {
        publisher.subscribe(new FromFlow<T>(sink));
      } catch (Throwable e) {
        sink.end(e);
      }
    };
  }

  /** Cancelling leaves the stage alone, since others may be waiting for it. */
  public static <T extends @Nullable Object> Source<T> from(CompletionStage<? extends T> stage) {
    return sink -> {
      // A stage can't forget a callback, so the callback must be able to forget the sink.
      AtomicReference<@Nullable Sink<? super T>> target = new AtomicReference<>(sink);
      sink.onCancel(() -> target.set(null));
      stage.handle((value, cause) -> Sources.<T>finish(target.get(), value, cause));
    };
  }

  /** Opens a user's resource, and closes it when the subscription is over. */
  public static <T extends @Nullable Object> void open(
      Broadcast<T> input, Sink<? super T> sink, Callable<? extends @Nullable AutoCloseable> open) {
    input.subscribe(sink);
    try {
      AutoCloseable resource = open.call();
      if (resource != null) {
        sink.onCancel(() -> close(resource));
      }
    } catch (Throwable e) {
      input.end(e);
    }
  }

  /** The exception that user code threw, without the wrapper that a dependent stage adds. */
  public static Throwable unwrap(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return thrown instanceof CompletionException && cause != null ? cause : thrown;
  }

  /** Passes on a failure that no sink hears, so that a loop does not take it for handled. */
  private static <T extends @Nullable Object> boolean finish(
      @Nullable Sink<? super T> sink, T value, @Nullable Throwable cause) {
    if (sink == null) {
      if (cause != null) {
        throw new CompletionException(cause);
      }
      return false;
    }
    try {
      if (cause == null) {
        sink.emit(value);
      }
      sink.end(cause == null ? null : unwrap(cause));
    } catch (RuntimeException refused) {
      Loop.log("The result of a CompletionStage could not be delivered", refused);
    }
    return true;
  }

  private static void close(AutoCloseable resource) {
    try {
      resource.close();
    } catch (Exception e) {
      Loop.log("Closing the source of Events.create failed", e);
    }
  }
}
