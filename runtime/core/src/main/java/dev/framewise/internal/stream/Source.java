package dev.framewise.internal.stream;

import org.jspecify.annotations.Nullable;

/** A stream, as the recipe for one subscription. */
public interface Source<T extends @Nullable Object> {
  /** Starts signalling {@code sink}, perhaps before returning. */
  void subscribe(Sink<? super T> sink);
}
