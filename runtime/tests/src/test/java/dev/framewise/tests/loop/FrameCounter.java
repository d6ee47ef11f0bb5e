package dev.framewise.tests.loop;

import dev.framewise.FrameLoop;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Counts a loop's passes without causing any: a watched supplier is read once in each. */
public final class FrameCounter {
  private final List<Long> times = new CopyOnWriteArrayList<>();

  /** For the loop's thread. */
  public FrameCounter(FrameLoop loop) {
    loop.watch(() -> times.add(loop.nanoTime())).onChange((before, after) -> {});
    times.clear();
  }

  public int count() {
    return times.size();
  }

  List<Long> millis() {
    return times.stream().map(nanos -> nanos / 1_000_000).toList();
  }
}
