package dev.framewise.benchmarks.sweeping;

import dev.framewise.benchmarks.contenders.Contender;
import dev.framewise.benchmarks.contenders.Population;
import dev.framewise.benchmarks.contenders.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** A sweep of models, none of which has changed. Listeners have nothing to do here. */
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class Idle extends Workload {
  private static final int BUSY_FRAMES = 24;

  @Param({"FRAMEWISE", "FRAMEWISE_SETTERS", "HAND_WRITTEN"})
  public Contender contender;

  @Param({"10000", "100000"})
  public int size;

  private Population population;

  @Benchmark
  public void run() {
    population.frame();
  }

  @Override
  protected void open() {
    population = Population.mixed(contender, size);
    // A program that is idle has been busy: the JIT compiler must not think the handlers dead.
    for (int i = 1; i <= BUSY_FRAMES; i++) {
      population.writeAll(i, i);
      population.frame();
    }
  }

  @Override
  protected long callsPerOperation() {
    return 0;
  }
}
