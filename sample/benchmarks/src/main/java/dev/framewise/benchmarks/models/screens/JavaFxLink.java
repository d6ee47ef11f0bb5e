package dev.framewise.benchmarks.models.screens;

import dev.framewise.benchmarks.contenders.Tally;
import javafx.beans.binding.IntegerBinding;
import javafx.beans.value.ObservableIntegerValue;

/** One more than the binding before it. The low-level API boxes only for the listener. */
final class JavaFxLink extends IntegerBinding {
  private final ObservableIntegerValue previous;

  JavaFxLink(ObservableIntegerValue previous) {
    this.previous = previous;
    bind(previous);
    addListener((binding, before, after) -> Tally.changed(before.intValue(), after.intValue()));
  }

  @Override
  protected int computeValue() {
    return previous.get() + 1;
  }
}
