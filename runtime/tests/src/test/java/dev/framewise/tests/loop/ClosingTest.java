package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.await;
import static dev.framewise.tests.loop.Waits.inThread;
import static dev.framewise.tests.loop.Waits.resultOf;
import static dev.framewise.tests.loop.Waits.until;
import static dev.framewise.tests.streams.Threads.awaitBlocked;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
@SuppressWarnings("FutureReturnValueIgnored") // The traces show what the jobs did.
class ClosingTest {
  private final Probe probe = new Probe();

  private static void assertClosed(FrameLoop loop, ProbeObserver observer) {
    assertThatIllegalStateException().isThrownBy(() -> observer.setValue(9));
    assertThatIllegalStateException().isThrownBy(() -> observer.update(model -> {}));
    assertThatIllegalStateException().isThrownBy(() -> ProbeObserver.of(loop, new Probe()));
    List<Runnable> refused =
        List.of(
            () -> loop.execute(() -> {}),
            () -> loop.call(() -> 1),
            () -> loop.inBackground(() -> 1));
    for (Runnable work : refused) {
      assertThatThrownBy(work::run).isInstanceOf(RejectedExecutionException.class);
    }
    observer.close();
    loop.close();
  }

  @ParameterizedTest
  @EnumSource
  void closingAppliesTheQueueRunsALastFrameAndUnmounts(Driven kind) {
    FrameLoop loop = kind.open(FrameLoop.builder().maxFramesPerSecond(1));
    ProbeObserver observer = ProbeObserver.of(loop, probe);
    observer.setValue(1);
    loop.close();
    assertThat(probe.trace).containsExactly("0 -> 1", "unmounted");
    assertClosed(loop, observer);
  }

  @Test
  void aManualLoopClosesOnItsOwnThreadAndThenTicksDoNothing() {
    ManualLoop loop = FrameLoop.manual();
    ProbeObserver observer = ProbeObserver.of(loop, probe);
    loop.execute(() -> probe.value = 1);
    loop.close();
    assertClosed(loop, observer);
    probe.value = 2;
    loop.tick();
    assertThat(probe.trace).containsExactly("0 -> 1", "unmounted");
  }

  @Test
  void inAFrameCloseTakesEffectWhenThatFrameEnds() {
    ManualLoop loop = FrameLoop.manual();
    ProbeObserver observer = ProbeObserver.of(loop, probe);
    probe.whenChanged =
        () -> {
          loop.close();
          observer.setValue(2);
        };
    observer.setValue(1);
    loop.tick();
    assertThat(probe.trace).containsExactly("0 -> 1", "1 -> 2", "unmounted");
    assertClosed(loop, observer);
  }

  @Test
  void fromAnotherThreadAManualLoopClosesInItsNextFrame() {
    ManualLoop loop = FrameLoop.manual();
    ProbeObserver observer = ProbeObserver.of(loop, probe);
    inThread(loop::close).join();
    observer.setValue(1);
    assertThat(probe.trace).isEmpty();
    loop.tick();
    assertThat(probe.trace).containsExactly("0 -> 1", "unmounted");
    assertClosed(loop, observer);
  }

  @ParameterizedTest
  @EnumSource
  void aJobThatClosesItsLoopGoesOnAndItsLaterWritesAreApplied(Driven kind) {
    FrameLoop loop = kind.open();
    ProbeObserver observer = ProbeObserver.of(loop, probe);
    CompletableFuture<Integer> job =
        loop.inBackground(
            () -> {
              loop.close();
              probe.awaitTrace("unmounted");
              observer.setValue(5);
              return loop.call(() -> probe.value).get();
            });
    assertThat(resultOf(job)).isEqualTo(5);
    loop.close();
    assertClosed(loop, observer);
  }

  @ParameterizedTest
  @EnumSource
  void closingNeedsNoRoomAndRefusesOtherThreadsEvenThoseThatWait(Driven kind) {
    FrameLoop loop = kind.open(FrameLoop.builder().queueCapacity(1));
    ProbeObserver observer = ProbeObserver.of(loop, probe);
    CountDownLatch release = Driven.hold(loop);
    observer.setValue(1);
    Waits.Other writer = inThread(() -> observer.setValue(2)).blocked();
    Waits.Other executor = inThread(() -> loop.execute(() -> probe.value = 3)).blocked();
    Waits.Other closer = inThread(loop::close).blocked();
    assertThat(writer.thrown()).isInstanceOf(IllegalStateException.class);
    assertThat(executor.thrown()).isInstanceOf(RejectedExecutionException.class);
    assertThatThrownBy(() -> loop.inBackground(() -> 1)).hasMessageContaining("closing");
    release.countDown();
    closer.join();
    assertThat(probe.trace).containsExactly("0 -> 1", "unmounted");
  }

  @ParameterizedTest
  @EnumSource
  void closingFollowsWhatHooksAndJobsQueueToItsEnd(Driven kind) {
    FrameLoop loop = kind.open();
    ProbeObserver.of(loop, probe);
    probe.whenUnmounted =
        () ->
            loop.inBackground(() -> probe.trace.add("saved"))
                .thenCompose(saved -> loop.inBackground(() -> probe.trace.add("synced")))
                .thenRun(() -> loop.afterFrame(() -> loop.execute(() -> probe.trace.add("done"))));
    loop.close();
    assertThat(probe.trace).containsExactly("unmounted", "saved", "synced", "done");
  }

  @ParameterizedTest
  @EnumSource
  void everyCloserWaitsForTheEndEvenIfInterrupted(Driven kind) {
    FrameLoop loop = kind.open();
    CompletableFuture<String> gate = new CompletableFuture<>();
    CompletableFuture<String> job = loop.inBackground(gate::get);
    Waits.Other first = inThread(loop::close).blocked();
    Waits.Other interrupted =
        inThread(
                () -> {
                  Thread.currentThread().interrupt();
                  loop.close();
                  assertThat(Thread.interrupted()).isTrue();
                  assertThat(job).isDone();
                })
            .blocked();
    gate.complete("saved");
    first.join();
    interrupted.join();
  }

  @ParameterizedTest
  @EnumSource
  void afterFrameWorkAndHooksMayCloseTheLoop(Driven kind) {
    FrameLoop loop = kind.open();
    ProbeObserver.of(loop, probe);
    probe.whenUnmounted = loop::close;
    loop.afterFrame(
        () -> {
          loop.close();
          probe.trace.add("returned");
        });
    probe.awaitTrace("unmounted", "returned");
  }

  @Test
  void twoLoopsThatCloseEachOtherBothEnd() {
    FrameLoop one = FrameLoop.start();
    FrameLoop two = FrameLoop.start();
    CountDownLatch bothInFrames = new CountDownLatch(2);
    List<CompletableFuture<Thread>> threads = new ArrayList<>();
    for (FrameLoop loop : List.of(one, two)) {
      threads.add(
          loop.call(
              () -> {
                bothInFrames.countDown();
                await(bothInFrames);
                (loop == one ? two : one).close();
                return Thread.currentThread();
              }));
    }
    until(() -> threads.stream().noneMatch(thread -> resultOf(thread).isAlive()));
  }

  static class Stubborn {
    final CountDownLatch started = new CountDownLatch(1);
    final Semaphore gate = new Semaphore(0);

    @Task
    void ignoreInterrupts() {
      started.countDown();
      gate.acquireUninterruptibly();
    }
  }

  @Test
  void closingDoesNotWaitForATaskThatIgnoresInterrupts() {
    FrameLoop loop = FrameLoop.start();
    Stubborn stubborn = new Stubborn();
    ClosingTest_StubbornObserver.of(loop, stubborn);
    await(stubborn.started);
    inThread(loop::close).join();
    until(stubborn.gate::hasQueuedThreads);
    stubborn.gate.release();
  }

  @Test
  void theFrameInWhichAManualLoopClosesAlreadyRefusesOtherThreads() {
    ManualLoop loop = FrameLoop.manual();
    CompletableFuture<Throwable> refusal =
        loop.call(() -> inThread(() -> loop.execute(() -> {})).thrown());
    inThread(loop::close).join();
    loop.tick();
    assertThat(refusal.join())
        .isInstanceOf(RejectedExecutionException.class)
        .hasMessageContaining("closing");
  }

  @Test
  void aManualLoopsInterruptedThreadWaitsForTheJobsAndKeepsItsInterrupt() {
    CompletableFuture<String> gate = new CompletableFuture<>();
    Waits.Other owner =
        inThread(
            () -> {
              ManualLoop loop = FrameLoop.manual();
              CompletableFuture<String> job = loop.inBackground(gate::get);
              Thread.currentThread().interrupt();
              loop.close();
              assertThat(Thread.interrupted()).isTrue();
              assertThat(job).isCompletedWithValue("saved");
            });
    owner.blocked();
    gate.complete("saved");
    owner.join();
  }

  @Test
  void aLoopThatClosesWithAfterFrameWorkStillAnswersAJobsLaterCall() {
    CompletableFuture<String> gate = new CompletableFuture<>();
    Waits.Other owner =
        inThread(
            () -> {
              ManualLoop loop = FrameLoop.manual();
              loop.inBackground(
                  () -> {
                    String text = gate.get();
                    return loop.call(() -> probe.trace.add(text)).get();
                  });
              loop.afterFrame(() -> probe.trace.add("after the frame"));
              loop.close();
            });
    owner.blocked();
    gate.complete("answer");
    owner.join();
    assertThat(probe.trace).containsExactly("after the frame", "answer");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCloserWaitsForAStartedLoopsThreadToEndUnlessItIsInterrupted(boolean interrupted) {
    FrameLoop loop = FrameLoop.start();
    CountDownLatch closed = new CountDownLatch(1);
    CountDownLatch release = new CountDownLatch(1);
    CompletableFuture<Boolean> keptInterrupt = new CompletableFuture<>();
    Thread closer =
        new Thread(
            () -> {
              loop.close();
              keptInterrupt.complete(Thread.interrupted());
            });
    loop.afterFrame(
        () -> {
          closer.start();
          awaitBlocked(closer);
          loop.close();
          closed.countDown();
          await(release);
        });
    await(closed);
    until(() -> keptInterrupt.isDone() || closer.getState() == Thread.State.WAITING);
    assertThat(keptInterrupt).isNotDone();
    if (interrupted) {
      closer.interrupt();
      until(keptInterrupt::isDone);
    }
    release.countDown();
    assertThat(resultOf(keptInterrupt)).isEqualTo(interrupted);
  }
}
