package dev.framewise;

/**
 * Reports a frame whose methods kept changing what they watch, and names each that the run limit
 * stopped. It is not thrown at them: it is the cause of a {@link Failure}.
 *
 * <pre>{@code
 * @OnChange("count") void changed() { count++; }
 * // Counter.changed: onChange(of: count) tried to update multiple times per frame
 * }</pre>
 */
public final class UpdateLoopException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UpdateLoopException(String message) {
    super(message);
  }
}
