package dev.framewise.internal.stream;

import dev.framewise.internal.loop.Loop;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Calls a user's callbacks. What they throw is logged, and the subscription goes on. */
public final class Listener<T extends @Nullable Object> extends Sink<T> {
  private final Consumer<? super T> onValue;
  private final Consumer<? super Throwable> onError;
  private final Runnable onComplete;

  public Listener(
      Consumer<? super T> onValue, Consumer<? super Throwable> onError, Runnable onComplete) {
    this.onValue = onValue;
    this.onError = onError;
    this.onComplete = onComplete;
  }

  @Override
  public void next(T value) {
    call(onValue, value);
  }

  @Override
  public void fail(Throwable cause) {
    call(onError, cause);
  }

  @Override
  public void complete() {
    call(Runnable::run, onComplete);
  }

  private static <V extends @Nullable Object> void call(Consumer<? super V> callback, V argument) {
    try {
      callback.accept(argument);
    } catch (Throwable e) {
      Loop.log("A stream's listener threw", e);
    }
  }
}
