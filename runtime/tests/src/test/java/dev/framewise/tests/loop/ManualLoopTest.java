package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.inThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Subject;
import dev.framewise.Subscription;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ManualLoopTest {
  @AutoClose private final ManualLoop loop = FrameLoop.manual();
  private final List<Object> trace = new ArrayList<>();

  private void after(long millis, String name) {
    Events.just(name).delay(Duration.ofMillis(millis), loop).listen(trace::add);
  }

  @Test
  void theClockMovesOnlyWhenTold() {
    long start = loop.nanoTime();
    loop.tick();
    loop.settle(Duration.ofSeconds(30));
    assertThat(loop.nanoTime()).isEqualTo(start);
    loop.tick(Duration.ofNanos(5));
    loop.advance(Duration.ofNanos(7));
    assertThat(loop.nanoTime()).isEqualTo(start + 12);
  }

  @Test
  void aTimedTickRunsOneFrameWithTheDueTimersInOrder() {
    FrameCounter frames = new FrameCounter(loop);
    after(30, "c");
    after(10, "a");
    after(10, "b");
    after(51, "late");
    loop.execute(() -> trace.add("queued"));
    loop.tick(Duration.ofMillis(50));
    assertThat(trace).containsExactly("queued", "a", "b", "c");
    assertThat(frames.millis()).containsExactly(50L);
  }

  @Test
  void advanceRunsAFrameNowAtEachTimerAndAtTheEnd() {
    FrameCounter frames = new FrameCounter(loop);
    after(30, "b");
    after(10, "a");
    after(51, "late");
    loop.advance(Duration.ofMillis(50));
    assertThat(trace).containsExactly("a", "b");
    assertThat(frames.millis()).containsExactly(0L, 10L, 30L, 50L);
  }

  @Test
  void aTimerCancelledEarlierInItsFrameDoesNotRun() {
    Subscription ticks = Events.every(Duration.ofMillis(10), loop).listen(trace::add);
    loop.execute(ticks::close);
    loop.tick(Duration.ofMillis(10));
    assertThat(trace).isEmpty();
  }

  @Test
  void hugeDurationsNeverTurnTheClockBack() {
    Duration ages = Duration.ofSeconds(Long.MAX_VALUE);
    after(1, "soon");
    loop.advance(ages);
    long end = loop.nanoTime();
    loop.tick(ages);
    assertThat(loop.nanoTime()).isPositive().isEqualTo(end);
    assertThat(trace).containsExactly("soon");
  }

  @Test
  void negativeDurationsAreRefused() {
    Duration negative = Duration.ofMillis(-1);
    assertThatIllegalArgumentException().isThrownBy(() -> loop.tick(negative));
    assertThatIllegalArgumentException().isThrownBy(() -> loop.advance(negative));
    assertThatIllegalArgumentException().isThrownBy(() -> loop.settle(negative));
  }

  @Test
  void onlyItsOwnThreadRunsFrames() {
    assertThat(loop.isLoopThread()).isTrue();
    assertThat(inThread(() -> loop.tick(Duration.ofSeconds(1))).thrown())
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("thread that made");
    assertThat(loop.nanoTime()).isZero();
  }

  @Test
  void aTickInsideAFrameIsRefused() {
    loop.execute(loop::tick);
    assertThatIllegalStateException().isThrownBy(loop::tick).withMessageContaining("never nest");
  }

  @Test
  void workQueuedDuringAFrameWaitsForTheNext() {
    loop.execute(() -> loop.execute(() -> trace.add("second")));
    loop.tick();
    assertThat(trace).isEmpty();
    loop.tick();
    assertThat(trace).containsExactly("second");
  }

  @Test
  void afterFrameWorkRunsWhenThePassesAreOverAndFramesGoOnBeneathIt() {
    Probe probe = new Probe();
    ProbeObserver.of(loop, probe);
    probe.whenChanged =
        () -> {
          probe.whenChanged = () -> {};
          probe.value = 2;
          loop.afterFrame(
              () -> {
                probe.trace.add("opened");
                probe.value = 3;
                loop.tick();
                probe.trace.add("dismissed");
              });
        };
    probe.value = 1;
    loop.tick();
    assertThat(probe.trace).containsExactly("0 -> 1", "1 -> 2", "opened", "2 -> 3", "dismissed");
  }

  @Test
  void afterFrameWorkThatAsksAgainWaitsForAnotherFrame() {
    loop.afterFrame(() -> loop.afterFrame(() -> trace.add("again")));
    loop.tick();
    assertThat(trace).isEmpty();
    loop.tick();
    assertThat(trace).containsExactly("again");
  }

  @Test
  void settleFollowsAChainOfJobsAndQueuedWork() {
    CompletableFuture<Integer> last =
        loop.inBackground(() -> 1)
            .thenCompose(n -> loop.call(() -> n + 1))
            .thenCompose(n -> loop.inBackground(() -> n + 1));
    loop.settle(Duration.ofSeconds(30));
    assertThat(last).isCompletedWithValue(3);
  }

  @Test
  void settleSaysWhatIsStillRunningWhenItGivesUp() {
    CompletableFuture<Void> gate = new CompletableFuture<>();
    CompletableFuture<Void> job = loop.inBackground(gate::get);
    assertThatIllegalStateException()
        .isThrownBy(() -> loop.settle(Duration.ofMillis(20)))
        .withMessageContaining("1 job");
    gate.complete(null);
    loop.settle(Duration.ofSeconds(30));
    assertThat(job).isCompleted();
  }

  @Test
  void settleGivesUpOnWorkThatQueuesItselfForEver() {
    AtomicBoolean stop = new AtomicBoolean();
    loop.execute(
        new Runnable() {
          @Override
          public void run() {
            if (!stop.get()) {
              loop.execute(this);
            }
          }
        });
    assertThatIllegalStateException()
        .isThrownBy(() -> loop.settle(Duration.ofMillis(20)))
        .withMessageContaining("queued");
    stop.set(true);
  }

  @Test
  void settleDoesNotWaitForAnAnimationThatAlwaysAsksForAnotherFrame() {
    loop.watch(
            () -> {
              loop.requestFrame();
              return trace.add("frame");
            })
        .onChange((before, after) -> {});
    trace.clear();
    loop.settle(Duration.ofSeconds(5));
    assertThat(trace).containsExactly("frame");
  }

  @Test
  void advanceGivesUpOnTimersWithNoDelayThatStartEachOther() {
    Subject<Integer> echo = new Subject<>();
    Subscription echoing = echo.delay(Duration.ZERO, loop).listen(echo::send);
    echo.send(1);

    assertThatThrownBy(() -> loop.advance(Duration.ofSeconds(1)))
        .hasMessageContaining("can't advance");
    echoing.close();
  }

  @Test
  void anInterruptEndsSettlingAndIsKept() {
    CountDownLatch release = new CountDownLatch(1);
    CompletableFuture<Boolean> job = loop.inBackground(() -> release.await(1, TimeUnit.MINUTES));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> loop.settle(Duration.ofMinutes(1)))
          .hasMessageStartingWith("Interrupted");
      assertThat(Thread.interrupted()).isTrue();
    } finally {
      release.countDown();
    }
    loop.settle(Duration.ofMinutes(1));
    assertThat(job).isCompletedWithValue(true);
  }

  @Test
  void advanceFollowsTimersWithNoDelayAtItsVeryEnd() {
    Events.just("done")
        .delay(Duration.ofMillis(10), loop)
        .delay(Duration.ZERO, loop)
        .delay(Duration.ZERO, loop)
        .listen(trace::add);
    loop.advance(Duration.ofMillis(10));
    assertThat(trace).containsExactly("done");
  }

  @Test
  void settleRunsATimerThatIsDueAtOnceAndLeavesALaterOne() {
    loop.execute(() -> after(0, "now"));
    after(1, "later");
    loop.settle(Duration.ofSeconds(30));
    assertThat(trace).containsExactly("now");
  }

  @Test
  void settleSeesWhatAfterFrameWorkWritesAfterTheFramesBeneathIt() {
    Probe probe = new Probe();
    ProbeObserver.of(loop, probe);
    loop.afterFrame(
        () -> {
          loop.tick();
          probe.value = 1;
        });
    loop.settle(Duration.ofSeconds(30));
    assertThat(probe.trace).containsExactly("0 -> 1");
  }

  @Test
  void aDurationJustBeyondWhatNanosecondsCanCountIsAccepted() {
    after(1, "soon");
    loop.advance(Duration.ofNanos(Long.MAX_VALUE).plusNanos(1));
    assertThat(trace).containsExactly("soon");
  }

  @Test
  void aTimerOfAClosedLoopNeverRunsAndDoesNotHoldUpTheClock() {
    loop.close();
    Events.every(Duration.ofMillis(10), loop).listen(trace::add);
    loop.advance(Duration.ofMillis(50));
    assertThat(trace).isEmpty();
    assertThat(Duration.ofNanos(loop.nanoTime())).hasMillis(50);
  }
}
