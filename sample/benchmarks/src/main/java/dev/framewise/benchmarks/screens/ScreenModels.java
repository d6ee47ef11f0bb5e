package dev.framewise.benchmarks.screens;

import dev.framewise.ManualLoop;
import dev.framewise.benchmarks.contenders.ModelCopy;
import dev.framewise.benchmarks.models.screens.CopiedModels;
import java.util.List;
import javafx.beans.value.ObservableIntegerValue;

/** Makes the screens' models. Each copy of its implementation makes them of classes of its own. */
public interface ScreenModels {
  /** Makes one maker for each class of model. */
  static List<ScreenModels> all() {
    return ModelCopy.oneOfEach(ScreenModels.class, CopiedModels.class);
  }

  Fields fields(ManualLoop loop);

  Fields properties();

  Link link(Link previous);

  ObservableIntegerValue binding(ObservableIntegerValue previous);

  Row row();

  PropertyRow propertyRow();

  Row plainChild();

  Row themedChild();
}
