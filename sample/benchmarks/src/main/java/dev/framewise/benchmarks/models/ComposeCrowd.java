package dev.framewise.benchmarks.models;

import androidx.compose.runtime.MutableIntState;
import dev.framewise.benchmarks.contenders.ComposeFrames;
import dev.framewise.benchmarks.contenders.Frames;
import dev.framewise.benchmarks.contenders.Tally;

/** An unboxed state for each field. */
public final class ComposeCrowd extends ArrayCrowd<ComposeCrowd.Model> {
  public ComposeCrowd(int capacity) {
    super(new Model[capacity]);
  }

  @Override
  Model create(Frames frames) {
    return new Model();
  }

  @Override
  void write(Model model, int field, int value) {
    switch (field) {
      case 0 -> model.a.setIntValue(value);
      case 1 -> model.b.setIntValue(value);
      case 2 -> model.c.setIntValue(value);
      case 3 -> model.d.setIntValue(value);
      case 4 -> model.e.setIntValue(value);
      case 5 -> model.f.setIntValue(value);
      case 6 -> model.g.setIntValue(value);
      default -> model.h.setIntValue(value);
    }
  }

  static final class Model {
    private final MutableIntState a = ComposeFrames.watched(this::aChanged);
    private final MutableIntState b = ComposeFrames.watched(this::bChanged);
    private final MutableIntState c = ComposeFrames.watched(this::cChanged);
    private final MutableIntState d = ComposeFrames.watched(this::dChanged);
    private final MutableIntState e = ComposeFrames.watched(this::eChanged);
    private final MutableIntState f = ComposeFrames.watched(this::fChanged);
    private final MutableIntState g = ComposeFrames.watched(this::gChanged);
    private final MutableIntState h = ComposeFrames.watched(this::hChanged);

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
