package dev.framewise.tests.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.Task;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LiveDataTest extends WithHeldTasks {
  static class Chart {
    final List<Object> heard = new ArrayList<>();
    @State int sample;
    @State int drawn = -1;
    @State boolean running;

    @Task(id = "sample", into = "drawn", running = "running", restart = false)
    int draw(int value) {
      return value;
    }

    @OnChange("drawn")
    void drew(int value) {
      heard.add(value);
    }

    @OnChange("running")
    void ran(boolean now) {
      heard.add(now);
    }
  }

  static class Feed {
    final List<String> saves = new ArrayList<>();
    @State int sample;
    @State int drawn;

    @OnChange(value = "sample", debounceMillis = 100, maxWaitMillis = 250)
    void save(int before, int after) {
      saves.add(before + ">" + after);
    }

    @Task(id = "sample", into = "drawn", restart = false, debounceMillis = 100, maxWaitMillis = 250)
    int draw(int value) {
      return value;
    }
  }

  @Test
  void aRunFinishesAndDeliversAndThenOneRunsWithTheLatestId() {
    Chart chart = new Chart();
    LiveDataTest_ChartObserver.of(loop, chart);
    for (int sample = 0; sample < 4; sample++) {
      chart.sample = sample;
      loop.tick();
    }
    assertThat(held).hasSize(1);
    finishTasks();
    finishTasks();

    assertThat(chart.heard).containsExactly(true, 0, 3, false);
    assertThat(held).isEmpty();
  }

  @Test
  void theLongestWaitEndsABurstOnTimeAndTheNextHasItsOwn() {
    Feed feed = mountFeed();
    feedEvery(60, feed, 5); // At 0, 60, 120, 180 and 240 ms.
    advance(9);
    assertThat(feed.saves).isEmpty();
    assertThat(held).isEmpty();
    advance(1);
    finishTasks();
    assertThat(feed.saves).containsExactly("0>5");
    assertThat(feed.drawn).isEqualTo(5);

    feedEvery(60, feed, 2);
    advance(99);
    assertThat(feed.saves).hasSize(1);
    advance(1);
    finishTasks();
    assertThat(feed.saves).containsExactly("0>5", "5>7");
    assertThat(feed.drawn).isEqualTo(7);
  }

  @Test
  void aValueThatChangesInEveryFrameStarvesNeither() {
    Feed feed = mountFeed();
    for (int frame = 0; frame < 20; frame++) {
      feed.sample++;
      advance(50);
      runTasks();
    }

    assertThat(feed.saves).hasSizeBetween(3, 4);
    assertThat(feed.drawn).isPositive();
  }

  private Feed mountFeed() {
    Feed feed = new Feed();
    LiveDataTest_FeedObserver.of(loop, feed);
    finishTasks();
    return feed;
  }

  private void feedEvery(long millis, Feed feed, int samples) {
    for (int i = 0; i < samples; i++) {
      advance(i == 0 ? 0 : millis);
      feed.sample++;
      loop.tick();
    }
  }
}
