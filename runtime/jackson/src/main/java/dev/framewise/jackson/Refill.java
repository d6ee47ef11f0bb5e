package dev.framewise.jackson;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Gives a container, or one of the JDK's mutable values, the contents of another. */
final class Refill {
  private record Value<T>(Class<T> type, BiConsumer<T, T> refill) {
    void apply(Object target, Object source) {
      refill.accept(type.cast(target), type.cast(source));
    }
  }

  private static final List<Value<?>> VALUES =
      List.of(
          new Value<>(AtomicBoolean.class, (to, from) -> to.set(from.get())),
          new Value<>(AtomicInteger.class, (to, from) -> to.set(from.get())),
          new Value<>(AtomicLong.class, (to, from) -> to.set(from.get())),
          new Value<>(BitSet.class, Refill::bits),
          new Value<>(Calendar.class, Refill::calendar),
          new Value<>(Date.class, Refill::date),
          new Value<>(
              StringBuffer.class, (to, from) -> to.replace(0, to.length(), from.toString())),
          new Value<>(
              StringBuilder.class, (to, from) -> to.replace(0, to.length(), from.toString())));

  /** These let an empty one be cleared, though it takes no elements. */
  private static final List<Class<?>> FIXED_WHEN_EMPTY =
      List.of(
          Collections.emptyList().getClass(),
          Collections.emptySet().getClass(),
          Collections.emptyMap().getClass(),
          Arrays.asList().getClass());

  private Refill() {}

  static boolean isMutableValue(@Nullable Object value) {
    return VALUES.stream().anyMatch(kind -> kind.type.isInstance(value));
  }

  static boolean isContainer(Object value) {
    return value instanceof Collection || value instanceof Map || value.getClass().isArray();
  }

  /** Empties a collection or a map. Returns false for one whose size is fixed. */
  static boolean clear(Object target) {
    try {
      if (target instanceof Collection<?> elements) {
        elements.clear();
      } else if (target instanceof Map<?, ?> entries) {
        entries.clear();
      }
      return !FIXED_WHEN_EMPTY.contains(target.getClass());
    } catch (UnsupportedOperationException fixed) {
      return false;
    }
  }

  /** The two are of one kind, and if its size is fixed, of one size. */
  @SuppressWarnings("unchecked") // Both are values of one field.
  static void into(Object target, Object source) {
    if (!clear(target) && target instanceof List<?> fixed) {
      Collections.copy((List<Object>) fixed, (List<?>) source);
    } else if (target instanceof Collection<?> elements) {
      ((Collection<Object>) elements).addAll((Collection<?>) source);
    } else if (target instanceof Map<?, ?> entries) {
      ((Map<Object, Object>) entries).putAll((Map<?, ?>) source);
    } else if (target.getClass().isArray()) {
      System.arraycopy(source, 0, target, 0, Array.getLength(target));
    } else {
      VALUES.stream()
          .filter(kind -> kind.type.isInstance(target))
          .forEach(kind -> kind.apply(target, source));
    }
  }

  private static void bits(BitSet target, BitSet source) {
    target.clear();
    target.or(source);
  }

  private static void calendar(Calendar target, Calendar source) {
    target.setTimeZone(source.getTimeZone());
    target.setTimeInMillis(source.getTimeInMillis());
  }

  @SuppressWarnings("JavaUtilDate") // It is the user's.
  private static void date(Date target, Date source) {
    target.setTime(source.getTime());
  }
}
