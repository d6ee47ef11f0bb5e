package dev.framewise.benchmarks.models.screens;

import dev.framewise.ManualLoop;
import dev.framewise.benchmarks.screens.Fields;
import dev.framewise.benchmarks.screens.Link;
import dev.framewise.benchmarks.screens.PropertyRow;
import dev.framewise.benchmarks.screens.Row;
import dev.framewise.benchmarks.screens.ScreenModels;
import javafx.beans.value.ObservableIntegerValue;

/** Makes models of the classes of its own copy of this package. */
public final class CopiedModels implements ScreenModels {
  @Override
  public Fields fields(ManualLoop loop) {
    return new FramewiseFields(loop);
  }

  @Override
  public Fields properties() {
    return new JavaFxFields();
  }

  @Override
  public Link link(Link previous) {
    return new FramewiseLink(previous);
  }

  @Override
  public ObservableIntegerValue binding(ObservableIntegerValue previous) {
    return new JavaFxLink(previous);
  }

  @Override
  public Row row() {
    return new FramewiseRow();
  }

  @Override
  public PropertyRow propertyRow() {
    return new JavaFxRow();
  }

  @Override
  public Row plainChild() {
    return new PlainChild();
  }

  @Override
  public Row themedChild() {
    return new ThemedChild();
  }
}
