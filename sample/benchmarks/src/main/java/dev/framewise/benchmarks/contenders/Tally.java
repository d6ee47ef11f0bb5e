package dev.framewise.benchmarks.contenders;

/** What every handler does. It is static so that it adds no byte to any model. */
public final class Tally {
  private static long calls;
  private static long distance;

  private Tally() {}

  public static void changed(int before, int after) {
    calls++;
    distance += after - before;
  }

  /** The sum of all changes, which is right only if handlers get the true old and new values. */
  public static long distance() {
    return distance;
  }

  public static void reset() {
    calls = 0;
    distance = 0;
  }

  /** Fails the trial unless handlers were called exactly this often. */
  public static void expect(long expected) {
    if (calls != expected) {
      throw new IllegalStateException("Expected " + expected + " handler calls, but got " + calls);
    }
  }
}
