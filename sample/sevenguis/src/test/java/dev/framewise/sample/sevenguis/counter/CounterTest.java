package dev.framewise.sample.sevenguis.counter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CounterTest {
  @Test
  void clicksBetweenTwoFramesAreShownOnce() {
    ManualLoop loop = FrameLoop.manual();
    Counter counter = new Counter();
    List<Integer> shown = new ArrayList<>();
    CounterObserver.of(loop, counter).countValue().onChange((before, after) -> shown.add(after));
    counter.count++;
    counter.count++;
    loop.tick();
    assertThat(shown).containsExactly(2);
  }
}
