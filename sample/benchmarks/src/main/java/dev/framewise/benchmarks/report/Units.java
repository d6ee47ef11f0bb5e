package dev.framewise.benchmarks.report;

import java.util.Locale;

/** Writes figures with about three significant digits, the same in every locale. */
public final class Units {
  private Units() {}

  public static String number(double value) {
    double size = Math.abs(value);
    return String.format(Locale.ROOT, size >= 100 ? "%,.0f" : size >= 10 ? "%.1f" : "%.2f", value);
  }

  public static String time(double nanos) {
    double size = Math.abs(nanos);
    if (size < 1e3) {
      return number(nanos) + " ns";
    }
    if (size < 1e6) {
      return number(nanos / 1e3) + " µs";
    }
    return size < 1e9 ? number(nanos / 1e6) + " ms" : number(nanos / 1e9) + " s";
  }

  /** Rounds down, because JMH's own few allocations add a fraction of a byte to each operation. */
  public static String bytes(double bytes) {
    return String.format(Locale.ROOT, "%,d B", (long) bytes);
  }
}
