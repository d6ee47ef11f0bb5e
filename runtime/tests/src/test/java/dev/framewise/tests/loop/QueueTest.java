package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.inThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.FrameLoop;
import dev.framewise.LiveValue;
import dev.framewise.ManualLoop;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class QueueTest {
  @AutoClose private final ManualLoop loop = FrameLoop.builder().queueCapacity(2).manual();
  private final Probe probe = new Probe();

  private void fillQueue() {
    loop.execute(() -> {});
    loop.execute(() -> {});
  }

  @Test
  void whatAnotherThreadDoesIsAppliedInItsOrderInTheNextFrame() {
    try (ManualLoop roomy = FrameLoop.manual()) {
      List<Object> seen = new ArrayList<>();
      inThread(
              () -> {
                ProbeObserver observer = ProbeObserver.of(roomy, probe);
                observer.setValue(1);
                observer.update(model -> model.value *= 10);
                roomy.execute(() -> seen.add(probe.value));
                observer.valueBinding().onChange((before, after) -> seen.add(before + ">" + after));
                observer.valueBinding().set(11);
              })
          .join();
      assertThat(probe.value).isZero();
      roomy.tick();
      assertThat(probe.trace).containsExactly("0 -> 11");
      assertThat(seen).hasSize(2).startsWith(10);
    }
  }

  @Test
  void whatMustAnswerPointsAnotherThreadToCall() {
    ProbeObserver observer = ProbeObserver.of(loop, probe);
    LiveValue<Integer> value = observer.valueValue();
    for (Runnable question :
        List.<Runnable>of(observer::getValue, value::get, observer::snapshot)) {
      assertThat(inThread(question).thrown())
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContaining("call");
    }
  }

  @Test
  void executeAndCallQueueEvenOnTheLoopsThread() {
    loop.execute(() -> probe.value = 7);
    CompletableFuture<Integer> read = loop.call(() -> probe.value);
    assertThat(probe.value).isZero();
    assertThat(read).isNotDone();
    loop.tick();
    assertThat(read).isCompletedWithValue(7);
  }

  @Test
  void anotherThreadWaitsForRoom() {
    ProbeObserver observer = ProbeObserver.of(loop, probe);
    fillQueue();
    Waits.Other writer = inThread(() -> observer.setValue(1)).blocked();
    loop.tick();
    writer.join();
    loop.tick();
    assertThat(probe.trace).containsExactly("0 -> 1");
  }

  @Test
  void theLoopsThreadIsNeverRefused() {
    for (int i = 0; i < 100; i++) {
      loop.execute(() -> probe.value++);
    }
    loop.tick();
    assertThat(probe.value).isEqualTo(100);
  }

  @Test
  void closingAnObserverNeedsNoRoom() {
    ProbeObserver observer = ProbeObserver.of(loop, probe);
    fillQueue();
    inThread(observer::close).join();
    loop.tick();
    assertThat(probe.trace).containsExactly("unmounted");
  }

  @Test
  void anInterruptedWaitForRoomIsRejectedAndKeepsTheInterrupt() {
    fillQueue();
    Waits.Other writer =
        inThread(
            () -> {
              assertThatThrownBy(() -> loop.execute(() -> probe.value++))
                  .isInstanceOf(RejectedExecutionException.class)
                  .hasMessageContaining("queueCapacity is 2");
              assertThat(Thread.interrupted()).isTrue();
            });
    writer.blocked().interrupt();
    writer.join();
    loop.tick();
    assertThat(probe.value).isZero();
  }

  @Test
  void nullWorkIsRefusedByTheCallThatBringsIt() {
    List<Runnable> calls =
        List.of(
            () -> loop.execute(null),
            () -> loop.afterFrame(null),
            () -> loop.call(null).cancel(false),
            () -> loop.inBackground(null).cancel(false));
    for (Runnable call : calls) {
      assertThatThrownBy(call::run).isInstanceOf(NullPointerException.class);
    }
  }
}
