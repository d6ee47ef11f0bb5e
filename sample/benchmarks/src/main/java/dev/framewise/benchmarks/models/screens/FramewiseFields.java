package dev.framewise.benchmarks.models.screens;

import dev.framewise.ManualLoop;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.benchmarks.contenders.Tally;
import dev.framewise.benchmarks.screens.Fields;
import java.util.ArrayList;
import java.util.List;

/** Models with a render, and a listener of their live value, which is how a control is bound. */
final class FramewiseFields implements Fields {
  private final List<Model> models = new ArrayList<>();
  private final ManualLoop loop;

  FramewiseFields(ManualLoop loop) {
    this.loop = loop;
  }

  @Override
  public void add() {
    Model model = new Model();
    FramewiseFields_ModelObserver.of(loop, model).countValue().onChange(Tally::changed);
    models.add(model);
  }

  @Override
  public void writeAll(int value) {
    for (Model model : models) {
      model.count = value;
    }
  }

  static final class Model {
    @State int count;

    @Render
    void render() {
      Tally.changed(0, count);
    }
  }
}
