package dev.framewise.internal.stream;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One of two sources that take turns to feed the same sink. */
public final class Join<T extends @Nullable Object> extends Operator<T, T> {
  private final Serial serial;

  /** How many of the two have not completed; shared, and touched only in a turn. */
  private final int[] open;

  private Join(Sink<? super T> downstream, Serial serial, int[] open) {
    super(downstream);
    this.serial = serial;
    this.open = open;
  }

  public static <T extends @Nullable Object> Source<T> merge(
      Source<? extends T> first, Source<? extends T> second) {
    return sink -> {
      Serial serial = new Serial();
      int[] open = {2};
      new Join<T>(sink, serial, open).attach(first);
      new Join<T>(sink, serial, open).attach(second);
    };
  }

  /** Merges the two sides' assignments to a pair, and combines the pair once it is full. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Each slot holds only its own source's values.
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Source<R> combineLatest(
          Source<A> first,
          Source<B> second,
          BiFunction<? super A, ? super B, ? extends R> combine) {
    return sink -> {
      Object none = new Object();
      @Nullable Object[] pair = {none, none};
      Source<Runnable> assignments =
          merge(
              Step.<A, Runnable>map(first, value -> () -> pair[0] = value),
              Step.<B, Runnable>map(second, value -> () -> pair[1] = value));
      Source<Runnable> full =
          Step.filter(
              assignments,
              assignment -> {
                assignment.run();
                return pair[0] != none && pair[1] != none;
              });
      Step.<Runnable, R>map(full, done -> combine.apply((A) pair[0], (B) pair[1])).subscribe(sink);
    };
  }

  @Override
  public void next(T value) {
    serial.run(() -> downstream.emit(value));
  }

  @Override
  void ended(@Nullable Throwable cause) {
    serial.run(
        () -> {
          if (cause != null || --open[0] == 0) {
            downstream.end(cause);
          }
        });
  }

  @Override
  public void whenReady(Runnable more) {
    serial.run(() -> downstream.whenReady(more));
  }
}
