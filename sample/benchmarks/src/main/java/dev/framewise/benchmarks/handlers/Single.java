package dev.framewise.benchmarks.handlers;

import dev.framewise.benchmarks.contenders.Contender;
import dev.framewise.benchmarks.contenders.Population;
import dev.framewise.benchmarks.contenders.Workload;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * One model, alone in its loop, gets one write. Models of different classes take turns, each with a
 * loop of its own.
 */
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class Single extends Workload {

  @Param({"FRAMEWISE", "JAVAFX", "BEANS", "NAMED_BEANS", "RXJAVA", "COMPOSE", "HAND_WRITTEN"})
  public Contender contender;

  private final Population[] populations = new Population[Population.CLASSES];

  @Benchmark
  public void run() {
    int value = next();
    Population population = populations[value & (Population.CLASSES - 1)];
    population.writeAll(value / Population.CLASSES, value);
    population.frame();
  }

  @Override
  protected void open() {
    Arrays.setAll(populations, i -> Population.ofOne(contender, i));
  }

  @Override
  protected long callsPerOperation() {
    return 1;
  }
}
