package dev.framewise.benchmarks.deep;

import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.benchmarks.contenders.Tally;

/** The model that holds an order. Its handler takes no values, so none is copied for it. */
final class OrderEditor {
  @Published final Order order;

  OrderEditor(Order order) {
    this.order = order;
  }

  @OnChange("order")
  void edited() {
    Tally.changed(0, 1);
  }
}
