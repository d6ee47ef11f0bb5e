package dev.framewise.benchmarks.contenders;

import java.util.Arrays;

/** The limit for a sweep: a bare loop with no order, no isolation of failures and no passes. */
public final class HandWrittenFrames extends Frames {
  /** A model that compares itself with its own shadow fields. */
  public abstract static class Checked {
    protected abstract void check();
  }

  private Checked[] models = new Checked[1];
  private int size;

  public void add(Checked model) {
    if (size == models.length) {
      models = Arrays.copyOf(models, size * 2);
    }
    models[size++] = model;
  }

  @Override
  void run() {
    Checked[] models = this.models;
    for (int i = 0, size = this.size; i < size; i++) {
      models[i].check();
    }
  }
}
