package dev.framewise.internal.loop;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Logs failures, and one that repeats in every frame only once. For the loop's thread. */
final class FailureLog {
  // Descriptions, not the failures themselves, which could keep a model alive.
  private Set<String> inThisFrame = Set.of();
  private Set<String> inLastFrame = Set.of();
  private long frame = -1;

  /** Logs a failure unless this frame or the one before it had the same. */
  void log(Throwable cause, @Nullable Object model, String message, long frameNumber) {
    if (frameNumber != frame) {
      inLastFrame = frameNumber == frame + 1 ? inThisFrame : new HashSet<>();
      inThisFrame = new HashSet<>();
      frame = frameNumber;
    }
    String key = message + ' ' + System.identityHashCode(model) + ' ' + describe(cause);
    if (inThisFrame.add(key) && !inLastFrame.contains(key)) {
      write(message, cause);
    }
  }

  /** Names the model by its class, since its {@code toString} could show values, or throw. */
  static String failed(@Nullable Object model, String member) {
    return (model == null ? "" : model.getClass().getSimpleName() + ".") + member + " failed";
  }

  static void write(String message, Throwable cause) {
    try {
      if (Hooks.exitHasBegun()) { // Another shutdown hook may have switched the logger off.
        System.err.println("Framewise: " + message);
        cause.printStackTrace(System.err);
      } else {
        System.getLogger("dev.framewise").log(System.Logger.Level.ERROR, message, cause);
      }
    } catch (Throwable e) { // A broken logger must not end the loop.
      System.err.println(message + ": " + describe(cause));
    }
  }

  private static String describe(Throwable cause) {
    try {
      return cause.toString();
    } catch (Throwable e) { // Its getMessage is users' code too.
      return cause.getClass().getName();
    }
  }
}
