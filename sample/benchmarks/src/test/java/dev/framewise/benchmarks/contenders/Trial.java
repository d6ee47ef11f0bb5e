package dev.framewise.benchmarks.contenders;

/** Runs a workload as JMH would. Its tear-down fails unless the calls that are due were made. */
public final class Trial {
  public static final int OPERATIONS = 3;

  private Trial() {}

  public static long distanceOf(Workload workload, Runnable operation) {
    workload.setUp();
    for (int i = 0; i < OPERATIONS; i++) {
      operation.run();
    }
    workload.tearDown();
    return Tally.distance();
  }
}
