package app;

import dev.framewise.OnMount;

/** Nothing names its observer. */
class RushOrder extends Order {
  @OnMount
  @Override
  void mounted() {
    System.out.println("a rush order");
  }
}
