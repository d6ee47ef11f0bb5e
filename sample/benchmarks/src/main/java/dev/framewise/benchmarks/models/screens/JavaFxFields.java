package dev.framewise.benchmarks.models.screens;

import dev.framewise.benchmarks.contenders.Tally;
import dev.framewise.benchmarks.screens.Fields;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** Models with a property that has two listeners. The render needs no old value, so boxes none. */
final class JavaFxFields implements Fields {
  private final List<Model> models = new ArrayList<>();

  @Override
  public void add() {
    Model model = new Model();
    model.count.addListener(property -> model.render());
    model.count.addListener(
        (property, before, after) -> Tally.changed(before.intValue(), after.intValue()));
    models.add(model);
  }

  @Override
  public void writeAll(int value) {
    for (Model model : models) {
      model.count.set(value);
    }
  }

  private static final class Model {
    final IntegerProperty count = new SimpleIntegerProperty();

    void render() {
      Tally.changed(0, count.get());
    }
  }
}
