package dev.framewise.benchmarks.handlers;

import dev.framewise.benchmarks.contenders.Contender;
import dev.framewise.benchmarks.contenders.Population;
import dev.framewise.benchmarks.contenders.Workload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** 100 of 100,000 models get one write each: a different, scattered hundred in each frame. */
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class Sparse extends Workload {
  private static final int MODELS = 100_000;
  private static final int WRITES = 100;
  private static final int WRITES_PER_CLASS = WRITES / Population.CLASSES;

  @Param({
    "FRAMEWISE",
    "FRAMEWISE_SETTERS",
    "JAVAFX",
    "BEANS",
    "NAMED_BEANS",
    "RXJAVA",
    "COMPOSE",
    "HAND_WRITTEN"
  })
  public Contender contender;

  private final int[] order = shuffled(MODELS / Population.CLASSES);
  private Population population;
  private int from;

  @Benchmark
  public void run() {
    population.writeSome(order, from, from + WRITES_PER_CLASS, next());
    from = (from + WRITES_PER_CLASS) % order.length;
    population.frame();
  }

  @Override
  protected void open() {
    population = Population.mixed(contender, MODELS);
  }

  @Override
  protected long callsPerOperation() {
    return WRITES;
  }

  private static int[] shuffled(int size) {
    List<Integer> indices = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(indices, new Random(1));
    return indices.stream().mapToInt(Integer::intValue).toArray();
  }
}
