package dev.framewise.benchmarks.models;

import dev.framewise.benchmarks.contenders.Crowd;
import dev.framewise.benchmarks.contenders.Frames;

/** Is copied with the models, so that each copy's writes are direct calls, as in a user's code. */
abstract class ArrayCrowd<M> implements Crowd {
  private final M[] models;
  private int size;

  ArrayCrowd(M[] models) {
    this.models = models;
  }

  abstract M create(Frames frames);

  abstract void write(M model, int field, int value);

  @Override
  public final void add(Frames frames) {
    models[size++] = create(frames);
  }

  @Override
  public final void writeAll(int field, int value) {
    for (int i = 0; i < models.length; i++) {
      write(models[i], (field + i) & (FIELDS - 1), value);
    }
  }

  @Override
  public final void writeTwo(int value) {
    for (M model : models) {
      write(model, 0, value);
      write(model, 1, value);
    }
  }

  @Override
  public final void writeSome(int[] indices, int from, int to, int value) {
    for (int i = from; i < to; i++) {
      write(models[indices[i]], indices[i] & (FIELDS - 1), value);
    }
  }
}
