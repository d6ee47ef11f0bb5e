package dev.framewise.internal.loop;

import org.jspecify.annotations.Nullable;

/** Hears, on the loop's thread, what users' code threw. */
public interface FailureHandler {
  void failed(Throwable cause, @Nullable Object model, String member);
}
