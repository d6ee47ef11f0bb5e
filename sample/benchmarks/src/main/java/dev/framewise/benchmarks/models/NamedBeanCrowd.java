package dev.framewise.benchmarks.models;

import dev.framewise.benchmarks.contenders.Frames;

/** A bean with a listener for each property. */
public final class NamedBeanCrowd extends ArrayCrowd<NamedBeanCrowd.Model> {
  public NamedBeanCrowd(int capacity) {
    super(new Model[capacity]);
  }

  @Override
  Model create(Frames frames) {
    return new Model();
  }

  @Override
  void write(Model model, int field, int value) {
    model.write(field, value);
  }

  static final class Model extends Bean {
    Model() {
      support.addPropertyChangeListener("a", this::aChanged);
      support.addPropertyChangeListener("b", this::bChanged);
      support.addPropertyChangeListener("c", this::cChanged);
      support.addPropertyChangeListener("d", this::dChanged);
      support.addPropertyChangeListener("e", this::eChanged);
      support.addPropertyChangeListener("f", this::fChanged);
      support.addPropertyChangeListener("g", this::gChanged);
      support.addPropertyChangeListener("h", this::hChanged);
    }
  }
}
