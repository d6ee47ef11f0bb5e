package dev.framewise;

import dev.framewise.internal.stream.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * A subject that has a current value, and gives it to each new listener first. One who starts to
 * listen after the end gets only the end.
 *
 * <pre>{@code
 * ValueSubject<String> status = new ValueSubject<>("offline");
 * status.listen(System.out::println);   // offline
 * status.send("online");                // online
 * }</pre>
 *
 * @param <T> the type of the values, which may be null
 */
public final class ValueSubject<T extends @Nullable Object> extends Subject<T> {
  /**
   * Makes a subject with a value.
   *
   * @param initial the value until another is sent
   */
  public ValueSubject(T initial) {
    super(new Broadcast<>(initial));
  }

  /** {@return the value last sent, even if its delivery is still under way} */
  public T get() {
    return broadcast.latest();
  }
}
