package dev.framewise.benchmarks.handlers;

import dev.framewise.benchmarks.contenders.Contender;
import dev.framewise.benchmarks.contenders.Population;
import dev.framewise.benchmarks.contenders.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** 10,000 models get one write each. */
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class Dense extends Workload {
  private static final int MODELS = 10_000;

  @Param({"FRAMEWISE", "JAVAFX", "BEANS", "NAMED_BEANS", "RXJAVA", "COMPOSE", "HAND_WRITTEN"})
  public Contender contender;

  private Population population;

  @Benchmark
  public void run() {
    population.writeAll(0, next());
    population.frame();
  }

  @Override
  protected void open() {
    population = Population.mixed(contender, MODELS);
  }

  @Override
  protected long callsPerOperation() {
    return MODELS;
  }
}
