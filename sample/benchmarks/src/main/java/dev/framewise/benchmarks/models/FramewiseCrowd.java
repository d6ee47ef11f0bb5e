package dev.framewise.benchmarks.models;

import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.benchmarks.contenders.Frames;
import dev.framewise.benchmarks.contenders.FramewiseFrames;
import dev.framewise.benchmarks.contenders.Tally;

/** Plain writes, found by the default sweep. The observer is not kept. */
public final class FramewiseCrowd extends ArrayCrowd<FramewiseCrowd.Model> {
  public FramewiseCrowd(int capacity) {
    super(new Model[capacity]);
  }

  @Override
  Model create(Frames frames) {
    Model model = new Model();
    FramewiseCrowd_ModelObserver.of(((FramewiseFrames) frames).loop, model);
    return model;
  }

  @Override
  void write(Model model, int field, int value) {
    switch (field) {
      case 0 -> model.a = value;
      case 1 -> model.b = value;
      case 2 -> model.c = value;
      case 3 -> model.d = value;
      case 4 -> model.e = value;
      case 5 -> model.f = value;
      case 6 -> model.g = value;
      default -> model.h = value;
    }
  }

  @SuppressWarnings("UnusedVariable") // The observer reads the fields.
  static final class Model {
    @State private int a;
    @State private int b;
    @State private int c;
    @State private int d;
    @State private int e;
    @State private int f;
    @State private int g;
    @State private int h;

    @OnChange("a")
    void aChanged(int before, int after) {
      Tally.changed(before, after);
    }

    @OnChange("b")
    void bChanged(int before, int after) {
      Tally.changed(before, after);
    }

    @OnChange("c")
    void cChanged(int before, int after) {
      Tally.changed(before, after);
    }

    @OnChange("d")
    void dChanged(int before, int after) {
      Tally.changed(before, after);
    }

    @OnChange("e")
    void eChanged(int before, int after) {
      Tally.changed(before, after);
    }

    @OnChange("f")
    void fChanged(int before, int after) {
      Tally.changed(before, after);
    }

    @OnChange("g")
    void gChanged(int before, int after) {
      Tally.changed(before, after);
    }

    @OnChange("h")
    void hChanged(int before, int after) {
      Tally.changed(before, after);
    }
  }
}
