package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.inThread;
import static dev.framewise.tests.loop.Waits.resultOf;
import static dev.framewise.tests.loop.Waits.until;
import static dev.framewise.tests.streams.Threads.awaitBlocked;
import static dev.framewise.tests.streams.Threads.awaitCollected;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.State;
import dev.framewise.Task;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @Test
  void aJobThatIsInterruptedInAJoinGetsItsAnswerAndKeepsTheInterrupt() {
    CompletableFuture<Thread> worker = new CompletableFuture<>();
    CompletableFuture<String> job =
        loop.inBackground(
            () -> {
              CompletableFuture<String> call = loop.call(() -> "answer");
              Thread.currentThread().interrupt();
              worker.complete(Thread.currentThread());
              return call.join() + ", interrupted: " + Thread.interrupted();
            });
    awaitBlocked(resultOf(worker));
    settle();
    assertThat(job).isCompletedWithValue("answer, interrupted: true");
  }

  @Test
  void aJobStopsWaitingForAManualLoopWhoseThreadHasEnded() {
    CompletableFuture<ManualLoop> made = new CompletableFuture<>();
    inThread(() -> made.complete(FrameLoop.manual())).join();
    ManualLoop orphan = made.join();
    CompletableFuture<Throwable> fromGet = new CompletableFuture<>();
    CompletableFuture<Throwable> fromJoin = new CompletableFuture<>();
    var unused =
        orphan.inBackground(
            () -> {
              fromGet.complete(catchThrowable(orphan.call(() -> 1)::get));
              return fromJoin.complete(catchThrowable(orphan.call(() -> 1)::join));
            });
    assertThat(resultOf(fromGet)).hasCauseInstanceOf(RejectedExecutionException.class);
    assertThat(resultOf(fromJoin)).hasCauseInstanceOf(RejectedExecutionException.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aClosedLoopThatRanAJobIsCollected(boolean fails) {
    awaitCollected(closedAfterAJob(fails));
  }

  private static WeakReference<FrameLoop> closedAfterAJob(boolean fails) {
    try (ManualLoop used = FrameLoop.manual()) {
      CompletableFuture<Thread> worker = new CompletableFuture<>();
      Callable<Boolean> job =
          () -> {
            worker.complete(Thread.currentThread());
            if (fails) {
              throw new IOException("disk full");
            }
            return true;
          };
      CompletableFuture<Boolean> saved = used.inBackground(job).exceptionally(e -> false);
      until(() -> !resultOf(worker).isAlive());
      used.tick();
      assertThat(saved).isCompletedWithValue(!fails);
      return new WeakReference<>(used);
    }
  }
}
