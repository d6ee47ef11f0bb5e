package dev.framewise.benchmarks.models;

import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.benchmarks.contenders.Frames;
import dev.framewise.benchmarks.contenders.FramewiseFrames;
import dev.framewise.benchmarks.contenders.Tally;

/** No sweep: writes go through the setters of the observer, which is kept. */
public final class SetterCrowd extends ArrayCrowd<SetterCrowd_ModelObserver> {
  public SetterCrowd(int capacity) {
    super(new SetterCrowd_ModelObserver[capacity]);
  }

  @Override
  SetterCrowd_ModelObserver create(Frames frames) {
    return SetterCrowd_ModelObserver.of(((FramewiseFrames) frames).loop, new Model());
  }

  @Override
  void write(SetterCrowd_ModelObserver observer, int field, int value) {
    switch (field) {
      case 0 -> observer.setA(value);
      case 1 -> observer.setB(value);
      case 2 -> observer.setC(value);
      case 3 -> observer.setD(value);
      case 4 -> observer.setE(value);
      case 5 -> observer.setF(value);
      case 6 -> observer.setG(value);
      default -> observer.setH(value);
    }
  }

  @ObserverOptions(sweep = false)
  @SuppressWarnings("UnusedVariable") // Only the observer uses the fields.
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
