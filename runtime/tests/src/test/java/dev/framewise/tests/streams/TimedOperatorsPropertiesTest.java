package dev.framewise.tests.streams;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Subject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Each value is its own index, and is followed by the pause, in milliseconds, at that index. */
@PropertyDefaults(tries = 100)
class TimedOperatorsPropertiesTest {
  private static final int WINDOW = 10;

  private record Arrival(int value, long millis) {}

  private interface Timing {
    Events<Integer> apply(Events<Integer> events, Duration window, FrameLoop loop);
  }

  @Property(seed = "1")
  void debounceKeepsExactlyTheValuesThatQuietFollows(
      @ForAll @Size(max = 30) List<@IntRange(max = 25) Integer> pauses) {
    List<Arrival> expected = new ArrayList<>();
    long now = 0;
    for (int i = 0; i < pauses.size(); now += pauses.get(i++)) {
      if (pauses.get(i) >= WINDOW || i == pauses.size() - 1) {
        expected.add(new Arrival(i, now + WINDOW));
      }
    }
    assertThat(run(Events::debounce, pauses)).isEqualTo(expected);
  }

  @Property(seed = "2")
  void throttleKeepsTheFirstAndLastAndAWindowBetweenAnyTwo(
      @ForAll @Size(min = 1, max = 30) List<@IntRange(max = 25) Integer> pauses) {
    List<Arrival> arrivals = run(Events::throttle, pauses);
    assertThat(arrivals.get(0)).isEqualTo(new Arrival(0, 0));
    assertThat(arrivals.get(arrivals.size() - 1).value()).isEqualTo(pauses.size() - 1);
    for (int i = 1; i < arrivals.size(); i++) {
      assertThat(arrivals.get(i).value()).isGreaterThan(arrivals.get(i - 1).value());
      assertThat(arrivals.get(i).millis() - arrivals.get(i - 1).millis())
          .isGreaterThanOrEqualTo(WINDOW);
    }
  }

  private static List<Arrival> run(Timing timing, List<Integer> pauses) {
    List<Arrival> arrivals = new ArrayList<>();
    try (ManualLoop loop = FrameLoop.manual()) {
      Subject<Integer> input = new Subject<>();
      timing
          .apply(input, ofMillis(WINDOW), loop)
          .listen(value -> arrivals.add(new Arrival(value, loop.nanoTime() / 1_000_000)));
      for (int i = 0; i < pauses.size(); i++) {
        input.send(i);
        loop.advance(ofMillis(pauses.get(i)));
      }
      loop.advance(ofMillis(WINDOW));
    }
    return arrivals;
  }
}
