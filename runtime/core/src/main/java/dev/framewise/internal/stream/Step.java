package dev.framewise.internal.stream;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The operators that need neither a clock nor a second thread: keep a value, and convert it. */
public final class Step<T extends @Nullable Object, R extends @Nullable Object>
    extends Operator<T, R> {
  private final Predicate<? super T> keep;
  private final Function<? super T, ? extends R> convert;
  private @Nullable Function<? super Throwable, ? extends R> fallback;

  private Step(
      Sink<? super R> downstream,
      Predicate<? super T> keep,
      Function<? super T, ? extends R> convert) {
    super(downstream);
    this.keep = keep;
    this.convert = convert;
  }

  public static <T extends @Nullable Object, R extends @Nullable Object> Source<R> map(
      Source<T> source, Function<? super T, ? extends R> convert) {
    return sink -> new Step<T, R>(sink, value -> true, convert).attach(source);
  }

  public static <T extends @Nullable Object> Source<T> filter(
      Source<T> source, Predicate<? super T> keep) {
    return sink -> new Step<T, T>(sink, keep, Function.identity()).attach(source);
  }

  public static <T extends @Nullable Object> Source<T> skip(Source<T> source, long count) {
    return sink -> {
      long[] seen = {0};
      filter(source, value -> seen[0]++ >= count).subscribe(sink);
    };
  }

  public static <T extends @Nullable Object> Source<T> distinct(Source<T> source) {
    return sink -> {
      @Nullable Object[] last = {new Object()};
      Predicate<T> differs =
          value -> {
            Object before = last[0];
            last[0] = value;
            return !Objects.equals(before, value);
          };
      filter(source, differs).subscribe(sink);
    };
  }

  public static <T extends @Nullable Object> Source<T> recover(
      Source<T> source, Function<? super Throwable, ? extends T> fallback) {
    return sink -> {
      Step<T, T> step = new Step<>(sink, value -> true, Function.identity());
      step.fallback = fallback;
      step.attach(source);
    };
  }

  @Override
  public void next(T value) {
    R result;
    try {
      if (!keep.test(value)) {
        return;
      }
      result = convert.apply(value);
    } catch (VirtualMachineError outOfStackOrMemory) {
      throw outOfStackOrMemory; // There may be no room to tell of a failure, and later sends may
      // work.
    } catch (Throwable e) {
      end(e);
      return;
    }
    downstream.emit(result);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An exception can't suppress itself.
  void ended(@Nullable Throwable cause) {
    if (cause == null || fallback == null) {
      downstream.end(cause);
      return;
    }
    R result;
    try {
      result = fallback.apply(cause);
    } catch (Throwable e) {
      if (e != cause && e.getCause() != cause) {
        e.addSuppressed(cause);
      }
      downstream.end(e);
      return;
    }
    downstream.emit(result);
    downstream.end(null);
  }
}
