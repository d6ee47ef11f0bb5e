package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.inThread;
import static dev.framewise.tests.loop.Waits.resultOf;
import static dev.framewise.tests.loop.Waits.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.framewise.Events;
import dev.framewise.FrameHost;
import dev.framewise.FrameLoop;
import dev.framewise.OnChange;
import dev.framewise.Published;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class HostedLoopTest {
  private final TestHost host = new TestHost();
  private final FrameLoop loop = FrameLoop.builder().on(host);
  private final Probe probe = new Probe();
  private final ProbeObserver observer = host.ask(() -> ProbeObserver.of(loop, probe));
  private final AtomicBoolean dismissed = new AtomicBoolean();

  @AfterEach
  void close() {
    host.run(() -> dismissed.set(true));
    loop.close();
    host.close();
  }

  private void showDialog() {
    probe.trace.add("opened");
    host.showDialogUntil(dismissed::get);
    probe.trace.add("dismissed");
  }

  private void onFirstChange(Runnable work) {
    probe.whenChanged =
        () -> {
          probe.whenChanged = () -> {};
          work.run();
        };
  }

  @Test
  void aSetterAndABindingOnTheHostsThreadApplyAtOnceAndAskForAFrame() {
    host.run(
        () -> {
          observer.setValue(1);
          assertThat(probe.value).isEqualTo(1);
          assertThat(probe.trace).isEmpty();
        });
    probe.awaitTrace("0 -> 1");
    host.run(() -> observer.valueBinding().set(2));
    probe.awaitTrace("0 -> 1", "1 -> 2");
  }

  @Test
  void framesPauseBeneathAHandlersDialogAndNothingIsLost() {
    onFirstChange(this::showDialog);
    observer.setValue(1);
    probe.awaitTrace("0 -> 1", "opened");

    host.run(() -> observer.setValue(2));
    observer.setValue(3);
    CompletableFuture<String> call = loop.call(() -> "answer");
    long due = loop.nanoTime() + Duration.ofMillis(30).toNanos();
    until(() -> host.ask(loop::nanoTime) > due);
    assertThat(call).isNotDone();

    host.run(() -> dismissed.set(true));
    probe.awaitTrace("0 -> 1", "opened", "dismissed", "1 -> 2", "2 -> 3");
    assertThat(resultOf(call)).isEqualTo("answer");
  }

  @Test
  void framesTimersAndOtherAfterFrameWorkGoOnBeneathAnAfterFrameDialog() {
    onFirstChange(
        () -> {
          loop.afterFrame(this::showDialog);
          loop.afterFrame(() -> probe.trace.add("next"));
        });
    observer.setValue(1);
    probe.awaitTrace("0 -> 1", "opened", "next");
    Events.just(2).delay(Duration.ofMillis(10), loop).listen(observer::setValue);
    probe.awaitTrace("0 -> 1", "opened", "next", "1 -> 2");
  }

  @Test
  void whatAnUpdateWritesAfterItsDialogIsSeen() {
    loop.afterFrame(
        () ->
            host.post(
                () ->
                    observer.update(
                        model -> {
                          showDialog();
                          model.value = 1;
                        })));
    probe.awaitTrace("opened");
    resultOf(loop.call(() -> 0));
    resultOf(loop.call(() -> 0));
    host.run(() -> dismissed.set(true));
    probe.awaitTrace("opened", "dismissed", "0 -> 1");
  }

  @Test
  void closingBeneathAHandlersDialogTakesEffectWhenItsFrameEnds() {
    onFirstChange(this::showDialog);
    observer.setValue(1);
    probe.awaitTrace("0 -> 1", "opened");
    host.run(loop::close);
    host.run(() -> dismissed.set(true));
    probe.awaitTrace("0 -> 1", "opened", "dismissed", "unmounted");
  }

  @Test
  void anotherThreadClosesTheLoopBeneathAnAfterFrameDialog() {
    loop.afterFrame(this::showDialog);
    probe.awaitTrace("opened");
    loop.close();
    assertThat(probe.trace).containsExactly("opened", "unmounted");
  }

  @Test
  void aHostThatRunsPostsAtOnceOnItsOwnThreadStillSeesTheWrite() {
    FrameHost eager =
        host.postingBy(
            work -> {
              if (host.isLoopThread()) {
                work.run();
              } else {
                host.post(work);
              }
            });
    try (FrameLoop other = FrameLoop.builder().maxFramesPerSecond(1_000_000).on(eager)) {
      Probe model = new Probe();
      ProbeObserver mounted = ProbeObserver.of(other, model);
      resultOf(other.call(() -> 0));
      Driven.awaitFrame(other);
      host.run(() -> mounted.setValue(1));
      model.awaitTrace("0 -> 1");
    }
  }

  /** Makes the host refuse posts, at a time when the loop has none waiting and may post at once. */
  private RuntimeException breakHost() {
    resultOf(loop.call(() -> 0));
    long rested = loop.nanoTime() + Duration.ofMillis(10).toNanos();
    until(() -> host.ask(loop::nanoTime) > rested);
    host.refusal = new IllegalStateException("the toolkit has gone");
    return host.refusal;
  }

  @Test
  void workThatTheHostRefusesIsRejectedAndTheLoopRecoversWithTheHost() {
    try (Logs logs = new Logs()) {
      RuntimeException refusal = breakHost();
      for (int attempt = 0; attempt < 2; attempt++) {
        assertThatThrownBy(() -> loop.execute(() -> probe.trace.add("refused work")))
            .isInstanceOf(RejectedExecutionException.class)
            .hasCause(refusal);
      }
      assertThat(logs.causes()).containsExactly(refusal);
      host.refusal = null;
      observer.setValue(1);
      probe.awaitTrace("0 -> 1");
    }
  }

  @Test
  void closingWithoutTheHostStillWaitsForJobsAndCompletesTheirFutures() {
    try (Logs logs = new Logs()) {
      RuntimeException refusal = breakHost();
      CompletableFuture<String> gate = new CompletableFuture<>();
      CompletableFuture<String> job = loop.inBackground(gate::get);
      Waits.Other closer = inThread(loop::close).blocked();
      gate.complete("saved");
      closer.join();
      assertThat(job).isCompletedWithValue("saved");
      assertThat(logs.causes()).containsExactly(refusal);
      assertThatIllegalStateException().isThrownBy(() -> observer.setValue(1));
    }
  }

  @Test
  void closingWithoutTheHostFailsEachQueuedCallOnceAndKeepsAnInterrupt() {
    try (Logs logs = new Logs()) {
      breakHost();
      CompletableFuture<String> gate = new CompletableFuture<>();
      CompletableFuture<String> job = loop.inBackground(gate::get);
      CompletableFuture<Boolean> call = host.ask(() -> loop.call(() -> probe.trace.add("called")));
      Waits.Other closer =
          inThread(
              () -> {
                Thread.currentThread().interrupt();
                loop.close();
                assertThat(Thread.interrupted()).isTrue();
              });
      until(call::isDone);
      closer.blocked();
      gate.complete("saved");
      closer.join();
      assertThat(job).isCompletedWithValue("saved");
      assertThatThrownBy(call::join).hasCauseInstanceOf(RejectedExecutionException.class);
      assertThat(probe.trace).isEmpty();
      assertThat(logs.messages()).filteredOn(text -> text.startsWith("A call")).hasSize(1);
    }
  }

  @Test
  void aJobStopsWaitingForAHostThatRefusesFrames() {
    try (Logs logs = new Logs()) {
      RuntimeException refusal = breakHost();
      CompletableFuture<String> call = host.ask(() -> loop.call(() -> "answer"));
      CompletableFuture<Throwable> thrown = new CompletableFuture<>();
      var unused = loop.inBackground(() -> thrown.complete(catchThrowable(call::get)));
      assertThat(resultOf(thrown)).hasCauseInstanceOf(RejectedExecutionException.class);
      assertThat(logs.causes()).containsExactly(refusal);
      loop.close();
    }
  }

  @Test
  void timersWorkAgainAfterTheHostRefusedATimersFrame() {
    try (Logs logs = new Logs()) {
      breakHost();
      Events.just(1).delay(Duration.ofMillis(20), loop).listen(observer::setValue);
      until(() -> !logs.causes().isEmpty());
      host.refusal = null;
      loop.requestFrame();
      probe.awaitTrace("0 -> 1");
      Events.just(2).delay(Duration.ofMillis(20), loop).listen(observer::setValue);
      probe.awaitTrace("0 -> 1", "1 -> 2");
    }
  }

  @Test
  void workThatHasRunIsNotRejectedThoughThePostOfItsFrameThenThrows() {
    RuntimeException late = new IllegalStateException("the toolkit has gone");
    FrameHost failsLate =
        host.postingBy(
            work -> {
              host.run(work);
              throw late;
            });
    try (Logs logs = new Logs()) {
      FrameLoop other = FrameLoop.builder().on(failsLate);
      other.execute(() -> probe.trace.add("ran"));
      host.run(other::close);
      assertThat(probe.trace).containsExactly("ran");
      assertThat(logs.causes()).containsExactly(late);
    }
  }

  class Confirming {
    @Published int value;

    void setValue(int next) {
      showDialog();
      value = next;
    }

    @OnChange("value")
    void changed(int after) {
      probe.trace.add("confirmed " + after);
    }
  }

  @Test
  void whatTheSetterOfAFieldWithAStreamWritesAfterItsDialogIsSeen() {
    var confirming = host.ask(() -> HostedLoopTest_ConfirmingObserver.of(loop, new Confirming()));
    host.run(() -> confirming.valueWillSet().listen(next -> {}));
    host.post(() -> confirming.setValue(1));
    probe.awaitTrace("opened");
    resultOf(loop.call(() -> 0));
    resultOf(loop.call(() -> 0));
    host.run(() -> dismissed.set(true));
    probe.awaitTrace("opened", "dismissed", "confirmed 1");
  }

  @Test
  void whatASetterWritesAfterItsDialogIsSeen() {
    var confirming = host.ask(() -> HostedLoopTest_ConfirmingObserver.of(loop, new Confirming()));
    host.post(() -> confirming.setValue(1));
    probe.awaitTrace("opened");
    resultOf(loop.call(() -> 0));
    resultOf(loop.call(() -> 0));
    host.run(() -> dismissed.set(true));
    probe.awaitTrace("opened", "dismissed", "confirmed 1");
  }
}
