package dev.framewise.benchmarks.models;

import dev.framewise.benchmarks.contenders.Frames;
import dev.framewise.benchmarks.contenders.HandWrittenFrames;
import dev.framewise.benchmarks.contenders.Tally;

/** Plain writes, with the shadow fields in the model itself. */
public final class HandWrittenCrowd extends ArrayCrowd<HandWrittenCrowd.Model> {
  public HandWrittenCrowd(int capacity) {
    super(new Model[capacity]);
  }

  @Override
  Model create(Frames frames) {
    Model model = new Model();
    ((HandWrittenFrames) frames).add(model);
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

  static final class Model extends HandWrittenFrames.Checked {
    private int a;
    private int b;
    private int c;
    private int d;
    private int e;
    private int f;
    private int g;
    private int h;
    private int seenA;
    private int seenB;
    private int seenC;
    private int seenD;
    private int seenE;
    private int seenF;
    private int seenG;
    private int seenH;

    @Override
    protected void check() {
      if (a != seenA) {
        Tally.changed(seenA, a);
        seenA = a;
      }
      if (b != seenB) {
        Tally.changed(seenB, b);
        seenB = b;
      }
      if (c != seenC) {
        Tally.changed(seenC, c);
        seenC = c;
      }
      if (d != seenD) {
        Tally.changed(seenD, d);
        seenD = d;
      }
      if (e != seenE) {
        Tally.changed(seenE, e);
        seenE = e;
      }
      if (f != seenF) {
        Tally.changed(seenF, f);
        seenF = f;
      }
      if (g != seenG) {
        Tally.changed(seenG, g);
        seenG = g;
      }
      if (h != seenH) {
        Tally.changed(seenH, h);
        seenH = h;
      }
    }
  }
}
