package dev.framewise.benchmarks.screens;

import dev.framewise.Published;

/** The model that children take from their environment. */
public final class Theme {
  @Published int fontSize;

  public int fontSize() {
    return fontSize;
  }
}
