package dev.framewise.tests.load;

import static dev.framewise.tests.loop.Waits.inThread;
import static dev.framewise.tests.loop.Waits.resultOf;
import static dev.framewise.tests.loop.Waits.until;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.ObserverOptions;
import dev.framewise.State;
import dev.framewise.tests.loop.FrameCounter;
import dev.framewise.tests.loop.TestHost;
import dev.framewise.tests.loop.Waits;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;

/** What takes real time but no CPU, all at once: an idle loop, and writers before a full queue. */
final class Patience {
  @ObserverOptions(sweep = false)
  static class Counter {
    @State int count;
  }

  private static void aFullQueueRefusesAfterTenSeconds() {
    try (ManualLoop loop = FrameLoop.builder().queueCapacity(1).manual()) {
      Counter counter = new Counter();
      Patience_CounterObserver observer = Patience_CounterObserver.of(loop, counter);
      inThread(() -> observer.setCount(1)).join();
      long start = System.nanoTime();
      assertThat(inThread(() -> observer.setCount(2)).thrown())
          .isInstanceOf(RejectedExecutionException.class)
          .hasMessageContaining("10 s");
      assertThat(Duration.ofNanos(System.nanoTime() - start))
          .isGreaterThanOrEqualTo(Duration.ofSeconds(10));
      loop.tick();
      assertThat(counter.count).isEqualTo(1);
    }
  }

  private static void closeOutwaitsAHostThatIsOnlyBusy() {
    try (TestHost host = new TestHost()) {
      FrameLoop loop = FrameLoop.builder().on(host);
      CompletableFuture<String> slow =
          loop.call(
              () -> {
                Waits.sleep(10_500);
                return "done";
              });
      loop.close();
      assertThat(slow).isCompletedWithValue("done");
    }
  }

  public static void main(String[] arguments) {
    Waits.Other patientCloser = inThread(Patience::closeOutwaitsAHostThatIsOnlyBusy);
    try (FrameLoop idle = FrameLoop.start()) {
      Patience_CounterObserver.of(idle, new Counter()).setCount(1);
      Events.every(Duration.ofDays(1), idle).listen(tick -> {});
      FrameCounter frames = resultOf(idle.call(() -> new FrameCounter(idle)));
      Thread thread = resultOf(idle.call(Thread::currentThread));
      Waits.sleep(1000); // For the frame of that call to end.
      until(() -> thread.getState() == Thread.State.TIMED_WAITING);
      int framesBefore = frames.count();
      long cpuBefore = cpuNanos(thread);

      aFullQueueRefusesAfterTenSeconds();

      assertThat(frames.count()).isPositive().isEqualTo(framesBefore);
      assertThat(cpuNanos(thread) - cpuBefore).isLessThan(Duration.ofMillis(1).toNanos());
    }
    patientCloser.join();
  }

  @SuppressWarnings("deprecation") // Its successor, threadId, is not in Java 17.
  private static long cpuNanos(Thread thread) {
    return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
  }
}
