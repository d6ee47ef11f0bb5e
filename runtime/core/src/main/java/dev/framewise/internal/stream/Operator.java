package dev.framewise.internal.stream;

import dev.framewise.internal.loop.Loop;
import org.jspecify.annotations.Nullable;

/** A sink that feeds another. */
abstract class Operator<T extends @Nullable Object, R extends @Nullable Object> extends Sink<T> {
  final Sink<? super R> downstream;

  Operator(Sink<? super R> downstream) {
    this.downstream = downstream;
  }

  /** Subscribes to {@code source} for as long as the downstream subscription lasts. */
  final void attach(Source<? extends T> source) {
    downstream.onCancel(this::cancel);
    downstream.fedBy(this);
    if (!isOver()) {
      source.subscribe(this);
    }
  }

  /** The source has failed, or completed if {@code cause} is null. */
  abstract void ended(@Nullable Throwable cause);

  @Override
  public final void fail(Throwable cause) {
    ended(cause);
  }

  @Override
  public final void complete() {
    ended(null);
  }

  @Override
  public void whenReady(Runnable more) {
    downstream.whenReady(more);
  }

  /** Passes on a source's request to go on. An endless one must not keep a closing loop open. */
  final void askForMore(Runnable more, @Nullable Loop loop) {
    if (loop != null && loop.isClosing()) {
      cancel();
    } else {
      downstream.whenReady(more);
    }
  }

  @Override
  final int batchSize() {
    return downstream.batchSize();
  }
}
