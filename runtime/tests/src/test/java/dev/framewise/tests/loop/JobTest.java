package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.State;
import dev.framewise.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class JobTest {
  @AutoClose private final ManualLoop loop = FrameLoop.manual();

  private void settle() {
    loop.settle(Duration.ofSeconds(30));
  }

  @Test
  void jobsRunOneAtATimeInOrderAndCompleteOnTheLoopsThread() {
    AtomicInteger running = new AtomicInteger();
    List<Integer> ran = new CopyOnWriteArrayList<>();
    List<CompletableFuture<Boolean>> completedOnLoop = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      int number = i;
      Callable<Boolean> job =
          () -> {
            boolean alone = running.incrementAndGet() == 1;
            ran.add(number);
            running.decrementAndGet();
            return alone && !loop.isLoopThread();
          };
      completedOnLoop.add(loop.inBackground(job).thenApply(fine -> fine && loop.isLoopThread()));
    }
    settle();
    assertThat(ran).isEqualTo(IntStream.range(0, 200).boxed().toList());
    assertThat(completedOnLoop).allMatch(CompletableFuture::join);
  }

  @Test
  void neitherCancellingNorAnEarlierJobInterruptsAJob() {
    CompletableFuture<Void> gate = new CompletableFuture<>();
    AtomicBoolean finished = new AtomicBoolean();
    loop.inBackground(
            () -> {
              gate.get();
              Thread.currentThread().interrupt();
              return finished.getAndSet(true);
            })
        .cancel(true);
    CompletableFuture<Boolean> next = loop.inBackground(Thread::interrupted);
    gate.complete(null);
    settle();
    assertThat(finished).isTrue();
    assertThat(next).isCompletedWithValue(false);
  }

  @Test
  void aJobMayWaitForACallAndForAnEarlierJob() {
    CompletableFuture<Integer> first = loop.inBackground(() -> 1);
    CompletableFuture<Integer> second =
        loop.inBackground(() -> first.get() + loop.call(() -> 2).join());
    settle();
    assertThat(second).isCompletedWithValue(3);
  }

  @Test
  void aJobThatWaitsForALaterJobIsToldSoInsteadOfHanging() {
    CompletableFuture<Throwable> outer =
        loop.inBackground(() -> catchThrowable(loop.inBackground(() -> 1)::join));
    settle();
    assertThat(outer.join())
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("later");
  }

  @Test
  void theJobThreadEndsWithTheLastJob() {
    CompletableFuture<Thread> worker = loop.inBackground(Thread::currentThread);
    settle();
    until(() -> !worker.join().isAlive());
  }

  static class Loader {
    @State(identity = true)
    Thread thread;

    @Task(into = "thread")
    Thread load() {
      return Thread.currentThread();
    }
  }

  @Test
  void tasksRunOnVirtualThreadsWhereTheJdkHasThemAndElseOnDaemons() {
    Loader loader = new Loader();
    JobTest_LoaderObserver.of(loop, loader);
    settle();
    assertThat(loader.thread.isDaemon()).isTrue();
    assertThat(loader.thread.toString().startsWith("VirtualThread"))
        .isEqualTo(Runtime.version().feature() >= 21);
  }
}
