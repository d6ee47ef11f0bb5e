package imports;

import dev.framewise.*;
import imports.far.CounterObserver;
import java.util.*;

public class Counter extends imports.far.Counter {
  @State private List<CounterObserver> others = List.of();

  @Override @OnMount protected void mounted(CounterObserver observer) {
    super.mounted(observer);
    others = List.of(observer);
  }
}
