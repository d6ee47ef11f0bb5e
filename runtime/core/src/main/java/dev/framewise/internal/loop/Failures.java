package dev.framewise.internal.loop;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What becomes of a failure when the loop has no {@code onError}. For the loop's thread. */
final class Failures {
  /** The first failure that a manual loop has yet to throw, with the later ones suppressed. */
  private @Nullable Throwable kept;

  // Descriptions, not the failures themselves, which could keep a model alive.
  private Set<String> inThisFrame = new HashSet<>();
  private Set<String> inLastFrame = new HashSet<>();
  private long frame;

  void keep(Throwable cause, String member) {
    if (kept == null) {
      boolean unchecked = cause instanceof RuntimeException || cause instanceof Error;
      kept = unchecked ? cause : new UndeclaredThrowableException(cause, member + " failed");
    } else if (!isKept(kept, cause)) {
      kept.addSuppressed(cause);
    }
  }

  @SuppressWarnings("ReferenceEquality") // A throwable can't suppress itself.
  private static boolean isKept(Throwable kept, Throwable cause) {
    return kept == cause;
  }

  @Nullable Throwable takeKept() {
    Throwable first = kept;
    kept = null;
    return first;
  }

  /** Logs a failure unless this frame or the one before it had the same. */
  void logOnce(Throwable cause, @Nullable Object model, String member, long frameNumber) {
    if (frameNumber != frame) {
      inLastFrame = frameNumber == frame + 1 ? inThisFrame : new HashSet<>();
      inThisFrame = new HashSet<>();
      frame = frameNumber;
    }
    String key = member + ' ' + System.identityHashCode(model) + ' ' + describe(cause);
    if (inThisFrame.add(key) && !inLastFrame.contains(key)) {
      Loop.log(member + " failed", cause);
    }
  }

  static String describe(Throwable cause) {
    try {
      return cause.toString();
    } catch (Throwable e) { // Its getMessage is users' code too.
      return cause.getClass().getName();
    }
  }
}
