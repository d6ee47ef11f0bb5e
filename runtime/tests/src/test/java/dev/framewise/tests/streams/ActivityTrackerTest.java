package dev.framewise.tests.streams;

import static dev.framewise.tests.streams.Threads.onAnotherThread;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.ActivityTracker;
import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Subject;
import dev.framewise.Subscription;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ActivityTrackerTest {
  private final ActivityTracker tracker = new ActivityTracker();
  private final List<Object> active = Signals.of(tracker.active());

  @Test
  void overlappingWorkIsActiveFromTheFirstStartToTheLastEndHoweverItEnds() {
    CompletableFuture<String> done = tracker.track(new CompletableFuture<>());
    CompletableFuture<String> failed = tracker.track(new CompletableFuture<>());
    CompletableFuture<String> cancelled = tracker.track(new CompletableFuture<>());
    done.complete("a");
    failed.completeExceptionally(new IOException());
    assertThat(tracker.isActive()).isTrue();
    assertThat(Signals.of(tracker.active())).containsExactly(true);
    cancelled.cancel(true);
    assertThat(tracker.isActive()).isFalse();
    assertThat(active).containsExactly(false, true, false);
  }

  @Test
  void trackingAStreamStartsNothing() {
    Counting source = new Counting(1);
    Events<Long> tracked = Events.from(source).track(tracker);
    assertThat(source.sent).hasValue(0);
    assertThat(active).containsExactly(false);
    assertThat(Signals.of(tracked)).containsExactly(0L, "done");
    assertThat(active).containsExactly(false, true, false);
  }

  @Test
  void aSubscriptionCountsOnceWhetherItFailsIsClosedOrBoth() {
    Subject<String> failing = new Subject<>();
    Subscription first = failing.track(tracker).listen(value -> {}, cause -> {}, () -> {});
    Subscription second = new Subject<>().track(tracker).listen(value -> {});
    failing.fail(new IOException());
    first.close();
    assertThat(tracker.isActive()).isTrue();
    second.close();
    assertThat(active).containsExactly(false, true, false);
  }

  @Test
  void racingWorkAlternatesAndEndsInactive() {
    Runnable work =
        () ->
            IntStream.range(0, 2_000)
                .forEach(i -> tracker.track(new CompletableFuture<>()).complete(i));
    onAnotherThread(work, work, work);
    assertThat(active)
        .isEqualTo(IntStream.range(0, active.size()).mapToObj(i -> i % 2 == 1).toList())
        .endsWith(false);
  }

  @Test
  void trackingAFailedSaveDoesNotSilenceIt() {
    try (ManualLoop loop = FrameLoop.manual()) {
      CompletableFuture<String> save =
          tracker.track(loop.inBackground(() -> Signals.boom("disk full")));
      assertThat(Logs.during(() -> loop.settle(Threads.PATIENCE))).containsExactly("disk full");
      assertThat(save).isCompletedExceptionally();
    }
    assertThat(active).containsExactly(false, true, false);
  }
}
