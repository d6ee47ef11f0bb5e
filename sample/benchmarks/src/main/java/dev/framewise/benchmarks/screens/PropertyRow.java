package dev.framewise.benchmarks.screens;

import javafx.beans.property.IntegerProperty;

/** A row as JavaFX has it. */
public interface PropertyRow extends Row {
  IntegerProperty valueProperty();
}
