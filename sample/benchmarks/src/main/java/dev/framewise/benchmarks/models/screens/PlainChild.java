package dev.framewise.benchmarks.models.screens;

import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.benchmarks.contenders.Tally;
import dev.framewise.benchmarks.screens.Row;

/** A child that renders its own value. */
final class PlainChild implements Row {
  @State int value;

  @Override
  public void write(int value) {
    this.value = value;
  }

  @Render
  void render() {
    Tally.changed(0, value);
  }
}
