package app;

import dev.framewise.Computed;
import dev.framewise.ObserverOptions;
import dev.framewise.Published;

@ObserverOptions(sweep = false)
class Store {
  @Published double price;

  @Computed("price")
  double gross() {
    return price * 2;
  }
}
