package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.await;
import static dev.framewise.tests.loop.Waits.inThread;
import static dev.framewise.tests.loop.Waits.resultOf;
import static dev.framewise.tests.loop.Waits.until;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Subject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No close waits in a circle, and no loop's thread waits for another's. */
@Timeout(60)
@SuppressWarnings("FutureReturnValueIgnored") // The traces show what the jobs did.
class NoDeadlockTest {
  private final Probe probe = new Probe();

  @ParameterizedTest
  @EnumSource
  void aLoopsThreadWaitsNeitherForRoomInAnotherLoopNorForItsEnd(Driven kind) {
    FrameLoop other = FrameLoop.builder().queueCapacity(1).start();
    try (FrameLoop loop = kind.open()) {
      ProbeObserver observer = ProbeObserver.of(other, probe);
      CountDownLatch release = Driven.hold(other);
      resultOf(
          loop.call(
              () -> {
                List.of(1, 2, 3).forEach(observer::setValue);
                other.close();
                return null;
              }));
      release.countDown();
      probe.awaitTrace("0 -> 3", "unmounted");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aListenerMayCloseALoopWhoseJobSendsToTheSameSubject(boolean manual) {
    Supplier<FrameLoop> open = manual ? FrameLoop::manual : FrameLoop::start;
    inThread(
            () -> {
              FrameLoop loop = open.get();
              Subject<String> status = new Subject<>();
              CountDownLatch delivering = new CountDownLatch(1);
              status.listen(
                  text -> {
                    delivering.countDown();
                    loop.close();
                    probe.trace.add(text);
                  });
              loop.inBackground(
                  () -> {
                    await(delivering);
                    status.send("saved");
                    return null;
                  });
              status.send("quit");
            })
        .join();
    assertThat(probe.trace).containsExactly("quit", "saved");
  }

  @Test
  void theJobsOfTwoLoopsMayCloseEachOthersLoop() {
    List<FrameLoop> loops = List.of(FrameLoop.start(), FrameLoop.start());
    CountDownLatch bothRunning = new CountDownLatch(2);
    AtomicInteger done = new AtomicInteger();
    for (int i = 0; i < 2; i++) {
      FrameLoop other = loops.get(1 - i);
      loops
          .get(i)
          .inBackground(
              () -> {
                bothRunning.countDown();
                await(bothRunning);
                other.close();
                return done.incrementAndGet();
              });
    }
    until(() -> done.get() == 2);
    loops.forEach(FrameLoop::close);
  }

  @Test
  void aManualLoopsThreadMayCloseALoopWhoseJobAwaitsItsAnswer() {
    FrameLoop worker = FrameLoop.start();
    try (ManualLoop game = FrameLoop.manual()) {
      CompletableFuture<String> job = worker.inBackground(game.call(() -> "answer")::join);
      worker.close();
      game.tick();
      assertThat(resultOf(job)).isEqualTo("answer");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void closingAfterTheHostHasEndedAppliesAllThatWasAccepted(boolean refusing) {
    TestHost host = new TestHost();
    FrameLoop loop = FrameLoop.builder().on(host);
    ProbeObserver observer = ProbeObserver.of(loop, probe);
    Thread thread = resultOf(loop.call(Thread::currentThread));
    host.close();
    until(() -> !thread.isAlive());
    observer.setValue(1);
    CompletableFuture<Boolean> call = loop.call(loop::isLoopThread);
    host.refusal = refusing ? new IllegalStateException("the toolkit has gone") : null;
    loop.close();
    assertThat(call).isCompletedWithValue(true);
    assertThat(probe.trace).containsExactly("0 -> 1", "unmounted");
  }
}
