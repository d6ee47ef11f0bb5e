package dev.framewise.benchmarks.tree;

import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.OnUnmount;
import dev.framewise.State;
import dev.framewise.benchmarks.contenders.Tally;

/** A child, which tallies its mounting, each change and its unmounting. */
final class Part {
  @State int value;

  @OnMount
  void mounted() {
    Tally.changed(0, 1);
  }

  @OnChange("value")
  void changed(int before, int after) {
    Tally.changed(before, after);
  }

  @OnUnmount
  void unmounted() {
    Tally.changed(1, 0);
  }
}
