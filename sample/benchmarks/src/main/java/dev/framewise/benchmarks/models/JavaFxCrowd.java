package dev.framewise.benchmarks.models;

import dev.framewise.benchmarks.contenders.Frames;
import dev.framewise.benchmarks.contenders.Tally;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** A property for each field, with a change listener. */
public final class JavaFxCrowd extends ArrayCrowd<JavaFxCrowd.Model> {
  public JavaFxCrowd(int capacity) {
    super(new Model[capacity]);
  }

  @Override
  Model create(Frames frames) {
    return new Model();
  }

  @Override
  void write(Model model, int field, int value) {
    switch (field) {
      case 0 -> model.a.set(value);
      case 1 -> model.b.set(value);
      case 2 -> model.c.set(value);
      case 3 -> model.d.set(value);
      case 4 -> model.e.set(value);
      case 5 -> model.f.set(value);
      case 6 -> model.g.set(value);
      default -> model.h.set(value);
    }
  }

  static final class Model {
    private final IntegerProperty a = new SimpleIntegerProperty();
    private final IntegerProperty b = new SimpleIntegerProperty();
    private final IntegerProperty c = new SimpleIntegerProperty();
    private final IntegerProperty d = new SimpleIntegerProperty();
    private final IntegerProperty e = new SimpleIntegerProperty();
    private final IntegerProperty f = new SimpleIntegerProperty();
    private final IntegerProperty g = new SimpleIntegerProperty();
    private final IntegerProperty h = new SimpleIntegerProperty();

    Model() {
      a.addListener((property, before, after) -> aChanged(before.intValue(), after.intValue()));
      b.addListener((property, before, after) -> bChanged(before.intValue(), after.intValue()));
      c.addListener((property, before, after) -> cChanged(before.intValue(), after.intValue()));
      d.addListener((property, before, after) -> dChanged(before.intValue(), after.intValue()));
      e.addListener((property, before, after) -> eChanged(before.intValue(), after.intValue()));
      f.addListener((property, before, after) -> fChanged(before.intValue(), after.intValue()));
      g.addListener((property, before, after) -> gChanged(before.intValue(), after.intValue()));
      h.addListener((property, before, after) -> hChanged(before.intValue(), after.intValue()));
    }

    void aChanged(int before, int after) {
      Tally.changed(before, after);
    }

    void bChanged(int before, int after) {
      Tally.changed(before, after);
    }

    void cChanged(int before, int after) {
      Tally.changed(before, after);
    }

    void dChanged(int before, int after) {
      Tally.changed(before, after);
    }

    void eChanged(int before, int after) {
      Tally.changed(before, after);
    }

    void fChanged(int before, int after) {
      Tally.changed(before, after);
    }

    void gChanged(int before, int after) {
      Tally.changed(before, after);
    }

    void hChanged(int before, int after) {
      Tally.changed(before, after);
    }
  }
}
