package dev.framewise.internal.effect;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The last parameter of a task with progress, of whichever type that is declared. It keeps only the
 * latest value, so a run may report as often as it likes, from any thread.
 */
final class Progress
    implements Consumer<@Nullable Object>, IntConsumer, LongConsumer, DoubleConsumer {
  /** A box, since the value may be null. */
  record Report(@Nullable Object value) {}

  private final AtomicReference<@Nullable Report> latest = new AtomicReference<>();
  private final Runnable whenNew;

  /** Calls {@code whenNew} for the first value after each {@link #take}. */
  Progress(Runnable whenNew) {
    this.whenNew = whenNew;
  }

  @Nullable Report take() {
    return latest.getAndSet(null);
  }

  @Override
  public void accept(@Nullable Object value) {
    if (latest.getAndSet(new Report(value)) == null) {
      whenNew.run();
    }
  }

  @Override
  public void accept(int value) {
    accept(Integer.valueOf(value));
  }

  @Override
  public void accept(long value) {
    accept(Long.valueOf(value));
  }

  @Override
  public void accept(double value) {
    accept(Double.valueOf(value));
  }
}
