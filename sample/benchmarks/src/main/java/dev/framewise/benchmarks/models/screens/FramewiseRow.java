package dev.framewise.benchmarks.models.screens;

import dev.framewise.Published;
import dev.framewise.benchmarks.screens.Row;

/** A row whose plain write the sweep finds. */
final class FramewiseRow implements Row {
  @Published int value;

  @Override
  public void write(int value) {
    this.value = value;
  }
}
