package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.inThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A manual loop moves to another thread. */
@Timeout(60)
class AdoptionTest {
  private final Probe probe = new Probe();

  @Test
  void theNewThreadRunsTheFramesAndTheEarlierOneIsLikeAnyOther() {
    ManualLoop loop = FrameLoop.manual();
    ProbeObserver observer = ProbeObserver.of(loop, probe);
    observer.setValue(1);
    try (TestHost renderer = new TestHost()) {
      renderer.run(loop::adoptCurrentThread);
      renderer.run(loop::tick);

      assertThat(loop.isLoopThread()).isFalse();
      assertThatIllegalStateException().isThrownBy(loop::tick);
      assertThatIllegalStateException().isThrownBy(observer::getValue);
      observer.setValue(2);
      assertThat(probe.value).isEqualTo(1);

      renderer.run(loop::close);
      assertThat(probe.trace).containsExactly("0 -> 1", "1 -> 2", "unmounted");
    }
  }

  @Test
  void theEarlierThreadWaitsForRoomAgain() {
    try (TestHost renderer = new TestHost()) {
      List<ManualLoop> made = new ArrayList<>();
      Waits.Other maker =
          inThread(
              () -> {
                ManualLoop loop = FrameLoop.builder().queueCapacity(1).manual();
                made.add(loop);
                renderer.run(loop::adoptCurrentThread);
                loop.execute(() -> probe.value++);
                probe.trace.add("filled");
                loop.execute(() -> probe.value++);
              });
      probe.awaitTrace("filled");
      maker.blocked();
      renderer.run(made.get(0)::tick);
      maker.join();
      renderer.run(made.get(0)::close);
      assertThat(probe.value).isEqualTo(2);
    }
  }

  @Test
  void itIsRefusedInAFrameAfterItAndWhileClosing() {
    List<Throwable> refusals = new ArrayList<>();
    try (ManualLoop loop = FrameLoop.manual()) {
      Runnable attempt = () -> refusals.add(inThread(loop::adoptCurrentThread).thrown());
      loop.execute(attempt);
      loop.afterFrame(attempt);
      loop.own(attempt::run);
      loop.tick();
      assertThat(loop.isLoopThread()).isTrue();
    }
    assertThat(refusals).hasSize(3).allMatch(IllegalStateException.class::isInstance);
  }
}
