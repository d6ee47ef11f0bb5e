package dev.framewise.internal.stream;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One of several sources that take turns to feed the same sink. */
public final class Join<T extends @Nullable Object> extends Operator<T, T> {
  private final Serial serial;

  /** How many of them have not completed; shared, and touched only in a turn. */
  private final int[] open;

  private Join(Sink<? super T> downstream, Serial serial, int[] open) {
    super(downstream);
    this.serial = serial;
    this.open = open;
  }

  public static <T extends @Nullable Object> Source<T> merge(
      Source<? extends T> first, Source<? extends T> second) {
    return new Merge<>(first, second);
  }

  /** Merges of merges are subscribed as one, so that their number does not deepen the stack. */
  private static final class Merge<T extends @Nullable Object> implements Source<T> {
    private final Source<? extends T> first;
    private final Source<? extends T> second;

    Merge(Source<? extends T> first, Source<? extends T> second) {
      this.first = first;
      this.second = second;
    }

    @Override
    public void subscribe(Sink<? super T> sink) {
      List<Source<? extends T>> sources = new ArrayList<>();
      ArrayDeque<Source<? extends T>> unvisited = new ArrayDeque<>();
      for (Source<? extends T> next = this; next != null; next = unvisited.poll()) {
        if (next instanceof Merge<? extends T> merge) {
          unvisited.push(merge.second);
          unvisited.push(merge.first);
        } else {
          sources.add(next);
        }
      }
      Serial serial = new Serial();
      int[] open = {sources.size()};
      for (Source<? extends T> source : sources) {
        new Join<T>(sink, serial, open).attach(source);
      }
    }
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
    serial.join(() -> downstream.emit(value));
  }

  @Override
  void ended(@Nullable Throwable cause) {
    serial.join(
        () -> {
          if (cause != null || --open[0] == 0) {
            downstream.end(cause);
          }
        });
  }

  @Override
  public void whenReady(Runnable more) {
    serial.join(() -> downstream.whenReady(more));
  }
}
