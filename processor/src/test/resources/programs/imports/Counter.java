package imports;

import dev.framewise.*;
import java.util.*;

public class Counter extends imports.far.Counter {
  @State private List<imports.far.CounterObserver> others = List.of();

  @Override @OnMount protected void mounted(imports.far.CounterObserver observer) {
    super.mounted(observer);
    others = List.of(observer);
  }
}
