package dev.framewise.benchmarks.handlers;

import dev.framewise.benchmarks.contenders.Contender;
import dev.framewise.benchmarks.contenders.Population;
import dev.framewise.benchmarks.contenders.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** 1,000 models get ten writes to each of two fields. */
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class Burst extends Workload {
  private static final int MODELS = 1_000;
  private static final int WRITES = 10;

  @Param({"FRAMEWISE", "JAVAFX", "BEANS", "NAMED_BEANS", "RXJAVA", "COMPOSE", "HAND_WRITTEN"})
  public Contender contender;

  private Population population;

  @Benchmark
  public void run() {
    int last = next() * WRITES;
    // Round by round over all models, so that the JIT compiler can't merge the writes to a field.
    for (int left = WRITES - 1; left >= 0; left--) {
      population.writeTwo(last - left);
    }
    population.frame();
  }

  @Override
  protected void open() {
    population = Population.mixed(contender, MODELS);
  }

  @Override
  protected long callsPerOperation() {
    return 2L * MODELS * (contender.coalesces() ? 1 : WRITES);
  }
}
