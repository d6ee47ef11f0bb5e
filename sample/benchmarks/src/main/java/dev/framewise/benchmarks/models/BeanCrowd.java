package dev.framewise.benchmarks.models;

import dev.framewise.benchmarks.contenders.Frames;
import java.beans.PropertyChangeEvent;

/**
 * The smallest way to listen to a bean: one listener, which picks the handler by the property's
 * name.
 */
public final class BeanCrowd extends ArrayCrowd<BeanCrowd.Model> {
  public BeanCrowd(int capacity) {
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
      support.addPropertyChangeListener(this::changed);
    }

    private void changed(PropertyChangeEvent event) {
      switch (event.getPropertyName()) {
        case "a" -> aChanged(event);
        case "b" -> bChanged(event);
        case "c" -> cChanged(event);
        case "d" -> dChanged(event);
        case "e" -> eChanged(event);
        case "f" -> fChanged(event);
        case "g" -> gChanged(event);
        case "h" -> hChanged(event);
        default -> {}
      }
    }
  }
}
