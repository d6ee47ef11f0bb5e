package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.inThread;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.State;
import dev.framewise.Task;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class TaskContextTest {
  private static final InheritableThreadLocal<String> TENANT = new InheritableThreadLocal<>();

  static class Looker {
    @State String seen;

    @Task(into = "seen")
    String look() {
      return TENANT.get() + " " + Thread.currentThread().getContextClassLoader().getName();
    }
  }

  @Test
  void aTaskHasTheContextOfItsOwnLoopsThread() {
    for (String tenant : List.of("a", "b", "c")) {
      Looker looker = new Looker();
      inThread(
              () -> {
                TENANT.set(tenant);
                Thread.currentThread().setContextClassLoader(new ClassLoader(tenant, null) {});
                try (ManualLoop loop = FrameLoop.manual()) {
                  TaskContextTest_LookerObserver.of(loop, looker);
                  loop.settle(Duration.ofSeconds(30));
                }
              })
          .join();
      assertThat(looker.seen).isEqualTo(tenant + " " + tenant);
    }
  }
}
