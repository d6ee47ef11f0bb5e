package imports.far;

import dev.framewise.*;

public class Counter {
  @Published int count = 7;
  @Published imports.far.CounterObserver self;

  @OnMount protected void mounted(CounterObserver observer) { self = observer; }
}
