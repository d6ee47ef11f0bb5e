package dev.framewise.benchmarks.models.screens;

import dev.framewise.Computed;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.benchmarks.contenders.Tally;
import dev.framewise.benchmarks.screens.Link;

/** One more than the link before it. */
final class FramewiseLink implements Link {
  @Observed final Link previous;

  // Calling the previous link's total() would walk the whole chain again from each link.
  private int latest;

  FramewiseLink(Link previous) {
    this.previous = previous;
  }

  @Computed
  int total() {
    latest = previous.latest() + 1;
    return latest;
  }

  @OnChange("total")
  void changed(int before, int after) {
    Tally.changed(before, after);
  }

  @Override
  public int latest() {
    return latest;
  }
}
