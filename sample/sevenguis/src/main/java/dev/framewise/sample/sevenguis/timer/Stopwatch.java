package dev.framewise.sample.sevenguis.timer;

import dev.framewise.Computed;
import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.OnChange;
import dev.framewise.OnReceive;
import dev.framewise.Published;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Counts up to a limit. It reads the loop's clock, so a test can move the time. */
final class Stopwatch {
  @Published int limitMillis = 15_000;
  @Published int elapsedMillis;

  /** Null at the limit, so that a stopwatch that has stopped costs no frames. */
  @Nullable Events<Long> ticks;

  private final FrameLoop loop;
  private long lastMillis;

  Stopwatch(FrameLoop loop) {
    this.loop = loop;
  }

  @Computed
  boolean running() {
    return elapsedMillis < limitMillis;
  }

  @Computed
  int permille() {
    return running() ? 1000 * elapsedMillis / limitMillis : 1000;
  }

  @Computed
  String caption() {
    return "%.1f s of %.1f s".formatted(elapsedMillis / 1000.0, limitMillis / 1000.0);
  }

  @OnChange(value = "running", initial = true)
  void startOrStop(boolean running) {
    lastMillis = nowMillis();
    ticks = running ? Events.every(Duration.ofMillis(50), loop) : null;
  }

  @OnReceive("ticks")
  void tick() {
    long now = nowMillis();
    if (running()) {
      elapsedMillis = (int) Math.min(limitMillis, elapsedMillis + now - lastMillis);
    }
    lastMillis = now;
  }

  void reset() {
    elapsedMillis = 0;
    lastMillis = nowMillis();
  }

  private long nowMillis() {
    return loop.nanoTime() / 1_000_000;
  }
}
