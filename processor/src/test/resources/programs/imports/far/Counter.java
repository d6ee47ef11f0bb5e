package imports.far;

import dev.framewise.*;

public class Counter {
  @Published int count = 7;
  @Published CounterObserver self;

  @OnMount protected void mounted(CounterObserver observer) { self = observer; }
}
