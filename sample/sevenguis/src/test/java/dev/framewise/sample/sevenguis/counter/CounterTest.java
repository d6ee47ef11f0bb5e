package dev.framewise.sample.sevenguis.counter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import java.time.Duration;
import java.util.List;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CounterTest {
  @Test
  void clicksBetweenTwoFramesAreShownOnce() {
    ManualLoop loop = FrameLoop.manual();
    Counter counter = new Counter();
    List<Integer> shown = new ArrayList<>();
    CounterObserver.of(loop, counter).countValue().onChange((before, after) -> shown.add(after));
    counter.increment();
    counter.increment();
    loop.tick();
    assertThat(shown).containsExactly(2);
  }
}
