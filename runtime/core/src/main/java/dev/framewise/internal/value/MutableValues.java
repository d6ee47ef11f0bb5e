package dev.framewise.internal.value;

import java.sql.Timestamp;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;

/** Copies, compares and writes the JDK's mutable values. Both arguments have the same class. */
@SuppressWarnings({
  "UnnecessaryStringBuilder",
  "JavaUtilDate",
  "JdkObsolete",
  "UndefinedEquals"
}) // Users chose these classes.
final class MutableValues {
  private static final Set<Class<?>> EXACT =
      Set.of(
          BitSet.class,
          StringBuilder.class,
          StringBuffer.class,
          AtomicInteger.class,
          AtomicLong.class,
          AtomicBoolean.class,
          LongAdder.class,
          DoubleAdder.class);

  private MutableValues() {}

  static boolean covers(Class<?> type) {
    return EXACT.contains(type)
        || Date.class.isAssignableFrom(type)
        || Calendar.class.isAssignableFrom(type);
  }

  static Object copy(Object value) {
    if (value instanceof Date date) {
      return date.clone();
    } else if (value instanceof Calendar calendar) {
      return calendar.clone();
    }
    Object copy = blank(value);
    write(copy, value);
    return copy;
  }

  private static Object blank(Object like) {
    if (like instanceof BitSet) {
      return new BitSet();
    } else if (like instanceof CharSequence) {
      return like instanceof StringBuilder ? new StringBuilder() : new StringBuffer();
    } else if (like instanceof AtomicInteger) {
      return new AtomicInteger();
    } else if (like instanceof AtomicLong) {
      return new AtomicLong();
    } else if (like instanceof AtomicBoolean) {
      return new AtomicBoolean();
    }
    return like instanceof LongAdder ? new LongAdder() : new DoubleAdder();
  }

  static boolean equal(Object copy, Object value) {
    if (copy instanceof StringBuilder text) {
      return text.compareTo((StringBuilder) value) == 0;
    } else if (copy instanceof StringBuffer text) {
      return text.compareTo((StringBuffer) value) == 0;
    } else if (copy instanceof AtomicBoolean flag) {
      return flag.get() == ((AtomicBoolean) value).get();
    } else if (copy instanceof DoubleAdder sum) {
      return Double.compare(sum.sum(), ((DoubleAdder) value).sum()) == 0;
    } else if (copy instanceof Number number) {
      return number.longValue() == ((Number) value).longValue();
    }
    return copy.equals(value);
  }

  static Object token(Object copy) {
    boolean hasEquals = copy instanceof Date || copy instanceof Calendar || copy instanceof BitSet;
    return hasEquals ? copy : copy.toString();
  }

  static void write(Object target, Object source) {
    if (target instanceof Date date) {
      date.setTime(((Date) source).getTime());
      if (Timestamps.isOne(date) && Timestamps.isOne(source)) {
        Timestamps.copyNanos(date, source);
      }
    } else if (target instanceof Calendar calendar) {
      writeCalendar(calendar, (Calendar) ((Calendar) source).clone());
    } else if (target instanceof BitSet bits) {
      bits.clear();
      bits.or((BitSet) source);
    } else if (target instanceof StringBuilder text) {
      text.replace(0, text.length(), source.toString());
    } else if (target instanceof StringBuffer text) {
      text.replace(0, text.length(), source.toString());
    } else if (target instanceof AtomicBoolean flag) {
      flag.set(((AtomicBoolean) source).get());
    } else {
      writeNumber(target, (Number) source);
    }
  }

  private static void writeNumber(Object target, Number source) {
    if (target instanceof AtomicInteger number) {
      number.set(source.intValue());
    } else if (target instanceof AtomicLong number) {
      number.set(source.longValue());
    } else if (target instanceof LongAdder sum) {
      sum.reset();
      sum.add(source.longValue());
    } else if (target instanceof DoubleAdder sum) {
      sum.reset();
      sum.add(source.doubleValue());
    }
  }

  private static void writeCalendar(Calendar target, Calendar source) {
    target.setTimeZone(source.getTimeZone());
    target.setFirstDayOfWeek(source.getFirstDayOfWeek());
    target.setMinimalDaysInFirstWeek(source.getMinimalDaysInFirstWeek());
    target.setLenient(source.isLenient());
    if (target instanceof GregorianCalendar to && source instanceof GregorianCalendar from) {
      to.setGregorianChange(from.getGregorianChange());
    }
    source.setLenient(true); // A strict calendar with impossible fields would throw.
    target.setTimeInMillis(source.getTimeInMillis());
  }

  /** Names the class only for an object of it, since a program may lack its module. */
  private static final class Timestamps {
    static boolean isOne(Object date) {
      Class<?> type = date.getClass();
      while (type != null && !type.getName().equals("java.sql.Timestamp")) {
        type = type.getSuperclass();
      }
      return type != null;
    }

    static void copyNanos(Object target, Object source) {
      ((Timestamp) target).setNanos(((Timestamp) source).getNanos());
    }
  }
}
