package dev.framewise.benchmarks.screens;

/** A model with one value. */
public interface Row {
  void write(int value);
}
