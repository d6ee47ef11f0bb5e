package dev.framewise.benchmarks.models.screens;

import dev.framewise.Environment;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.benchmarks.contenders.Tally;
import dev.framewise.benchmarks.screens.Row;
import dev.framewise.benchmarks.screens.Theme;

/** A child that renders its own value and the theme. */
final class ThemedChild implements Row {
  @Environment Theme theme;
  @State int value;

  @Override
  public void write(int value) {
    this.value = value;
  }

  @Render
  void render() {
    Tally.changed(0, value + theme.fontSize());
  }
}
