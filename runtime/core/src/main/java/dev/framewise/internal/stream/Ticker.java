package dev.framewise.internal.stream;

import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.loop.Timer;
import org.jspecify.annotations.Nullable;

/** Counts up at whole periods from its start, leaving out the periods that a late frame missed. */
public final class Ticker {
  private final Sink<? super Long> sink;
  private final long period;
  private final Loop loop;
  private final long start;
  private long count;
  private @Nullable Timer timer;

  private Ticker(Sink<? super Long> sink, long period, Loop loop) {
    this.sink = sink;
    this.period = period;
    this.loop = loop;
    this.start = loop.nanoTime();
  }

  public static Source<Long> every(long periodNanos, Loop loop) {
    return sink -> {
      Ticker ticker = new Ticker(sink, periodNanos, loop);
      ticker.arm();
      sink.onCancel(ticker::stop);
    };
  }

  private synchronized void arm() {
    if (!sink.isOver()) {
      long now = loop.nanoTime();
      timer = loop.scheduleAt(Timer.after(now, period - (now - start) % period), this::tick);
    }
  }

  /** Ticks that bring work would keep a closing loop open. */
  private void tick() {
    if (!loop.isClosing()) {
      arm();
      sink.emit(count++);
    }
  }

  private synchronized void stop() {
    if (timer != null) {
      timer.cancel();
    }
  }
}
