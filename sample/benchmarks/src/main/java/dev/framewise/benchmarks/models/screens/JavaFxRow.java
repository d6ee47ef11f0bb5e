package dev.framewise.benchmarks.models.screens;

import dev.framewise.benchmarks.screens.PropertyRow;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** A row whose property a list's extractor gives. */
final class JavaFxRow implements PropertyRow {
  private final IntegerProperty value = new SimpleIntegerProperty();

  @Override
  public IntegerProperty valueProperty() {
    return value;
  }

  @Override
  public void write(int value) {
    this.value.set(value);
  }
}
