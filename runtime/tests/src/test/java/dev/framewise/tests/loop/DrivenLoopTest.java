package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.inThread;
import static dev.framewise.tests.loop.Waits.resultOf;
import static dev.framewise.tests.loop.Waits.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.framewise.Events;
import dev.framewise.FrameLoop;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** When started and hosted loops run a frame. */
@Timeout(60)
class DrivenLoopTest {
  private final Probe probe = new Probe();

  @Test
  void aStartedLoopsThreadIsNoDaemonEvenIfItsMakerIsAndEndsWithTheLoop() {
    AtomicReference<FrameLoop> made = new AtomicReference<>();
    inThread(() -> made.set(FrameLoop.start())).join();
    Thread thread = resultOf(made.get().call(Thread::currentThread));
    made.get().close();
    assertThat(thread.isDaemon()).isFalse();
    assertThat(thread.isAlive()).isFalse();
  }

  @Test
  void anInterruptNeitherEndsAStartedLoopNorReachesItsNextFrame() {
    try (FrameLoop loop = FrameLoop.start()) {
      loop.execute(() -> Thread.currentThread().interrupt());
      Driven.awaitFrame(loop);
      assertThat(resultOf(loop.call(() -> Thread.currentThread().isInterrupted()))).isFalse();
    }
  }

  @ParameterizedTest
  @EnumSource
  void plainWritesInQueuedWorkTimersAndAfterFrameWorkAreSeen(Driven kind) {
    try (FrameLoop loop = kind.open()) {
      ProbeObserver.of(loop, probe);
      loop.execute(() -> probe.value = 1);
      probe.awaitTrace("0 -> 1");
      Events.just(2).delay(Duration.ofMillis(20), loop).listen(n -> probe.value = n);
      probe.awaitTrace("0 -> 1", "1 -> 2");
      loop.afterFrame(() -> probe.value = 3);
      probe.awaitTrace("0 -> 1", "1 -> 2", "2 -> 3");
    }
  }

  @ParameterizedTest
  @EnumSource
  void anEarlierTimerCutsTheWaitForALaterOneAndIsNotEarly(Driven kind) {
    try (FrameLoop loop = kind.open()) {
      Events.just(0).delay(Duration.ofDays(1), loop).listen(n -> {});
      CompletableFuture<Long> fired = new CompletableFuture<>();
      long start = loop.nanoTime();
      Events.just(0)
          .delay(Duration.ofMillis(30), loop)
          .listen(n -> fired.complete(loop.nanoTime()));
      assertThat(Duration.ofNanos(resultOf(fired) - start))
          .isGreaterThanOrEqualTo(Duration.ofMillis(30));
    }
  }

  @ParameterizedTest
  @EnumSource
  void framesKeepComingOnRequestButNoFasterThanTheLimit(Driven kind) {
    try (FrameLoop loop = kind.open(FrameLoop.builder().maxFramesPerSecond(50))) {
      long start = System.nanoTime();
      FrameCounter frames = resultOf(loop.call(() -> new FrameCounter(loop)));
      until(
          () -> {
            loop.requestFrame();
            return frames.count() >= 6;
          });
      assertThat(Duration.ofNanos(System.nanoTime() - start))
          .isGreaterThanOrEqualTo(Duration.ofMillis(5 * 20));
    }
  }

  @ParameterizedTest
  @EnumSource
  void workThatQueuesItselfStarvesNeitherHandlersNorTimers(Driven kind) {
    try (FrameLoop loop = kind.open()) {
      ProbeObserver observer = ProbeObserver.of(loop, probe);
      loop.execute(
          new Runnable() {
            @Override
            public void run() {
              if (probe.trace.isEmpty()) {
                loop.execute(this);
              }
            }
          });
      Events.just(1).delay(Duration.ofMillis(20), loop).listen(observer::setValue);
      probe.awaitTrace("0 -> 1");
    }
  }

  @Test
  void limitsBelowOneAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FrameLoop.builder().maxFramesPerSecond(0));
    assertThatIllegalArgumentException().isThrownBy(() -> FrameLoop.builder().queueCapacity(0));
  }
}
