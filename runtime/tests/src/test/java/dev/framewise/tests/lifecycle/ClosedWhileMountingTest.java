package dev.framewise.tests.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.OnMount;
import dev.framewise.OnUnmount;
import dev.framewise.SceneScope;
import dev.framewise.tests.frames.LoopFixture;
import org.junit.jupiter.api.Test;

/** An observer that another thread made can be reached by the hooks that its mounting runs. */
class ClosedWhileMountingTest extends LoopFixture {
  private volatile ClosedWhileMountingTest_ToastObserver observer;

  class Toast {
    @OnMount
    void mounted() {
      observer.close();
    }

    @OnUnmount
    void gone() {
      log("gone");
    }
  }

  @Test
  void aMountHookThatClosesItUnmountsTheObject() {
    offThread(() -> observer = ClosedWhileMountingTest_ToastObserver.of(loop, new Toast()));

    assertThat(frame()).containsExactly("gone");
  }

  @Test
  void soItDoesInAScene() {
    SceneScope scene = loop.newScene();
    offThread(() -> observer = ClosedWhileMountingTest_ToastObserver.of(scene, new Toast()));

    assertThat(frame()).containsExactly("gone");
  }
}
