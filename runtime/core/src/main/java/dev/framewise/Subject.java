package dev.framewise;

import dev.framewise.internal.stream.Broadcast;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stream that you send to, from any thread.
 *
 * <pre>{@code
 * Subject<String> messages = new Subject<>();
 * messages.listen(System.out::println);
 * messages.send("saved");
 * }</pre>
 *
 * <p>Listeners get one value at a time, all in the same order. A send that meets another thread's
 * delivery waits its turn. On a loop's thread, or inside a delivery of any stream, it never waits:
 * the thread that is delivering delivers that value too, after the current one, or passes a long
 * backlog on to a loop's next frame.
 *
 * @param <T> the type of the values, which may be null
 */
public sealed class Subject<T extends @Nullable Object> extends Events<T> permits ValueSubject {
  final Broadcast<T> broadcast;

  /** Makes a subject whose listeners get what is sent after they started to listen. */
  public Subject() {
    this(new Broadcast<>());
  }

  Subject(Broadcast<T> broadcast) {
    super(broadcast);
    this.broadcast = broadcast;
  }

  /**
   * Sends a value to the current listeners. After the end it does nothing.
   *
   * @param value the value
   */
  public final void send(T value) {
    broadcast.send(value);
  }

  /** Ends the stream, for later listeners too. Only the first end counts. */
  public final void complete() {
    broadcast.end(null);
  }

  /**
   * Ends the stream with a failure, for later listeners too. Only the first end counts.
   *
   * @param cause what went wrong
   */
  public final void fail(Throwable cause) {
    broadcast.end(Objects.requireNonNull(cause, "cause"));
  }
}
