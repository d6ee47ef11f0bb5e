package dev.framewise.benchmarks.screens;

/** Bound models of one class. The loop is inside, so that no write pays for a virtual call. */
public interface Fields {
  /** Makes a model, with its render and its listener attached. */
  void add();

  void writeAll(int value);
}
