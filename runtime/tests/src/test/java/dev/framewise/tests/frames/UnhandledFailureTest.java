package dev.framewise.tests.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Computed;
import dev.framewise.FrameLoop;
import dev.framewise.Render;
import dev.framewise.SceneScope;
import dev.framewise.State;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UnhandledFailureTest extends LoopFixture {
  private final Logger root = Logger.getLogger("");
  private final Handler[] usual = root.getHandlers();
  private final List<Throwable> written = new CopyOnWriteArrayList<>();
  private final Handler recorder =
      new Handler() {
        @Override
        public void publish(LogRecord record) {
          written.add(record.getThrown());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  @BeforeEach
  void recordTheLog() {
    Arrays.stream(usual).forEach(root::removeHandler);
    root.addHandler(recorder);
  }

  @AfterEach
  void restoreTheLog() {
    root.removeHandler(recorder);
    Arrays.stream(usual).forEach(root::addHandler);
  }

  class Thrower {
    final Exception thrown;

    Thrower(Exception thrown) {
      this.thrown = thrown;
    }

    @Render
    void fail() throws Exception {
      throw thrown;
    }

    @Render
    void render() {
      log("render");
    }
  }

  final RuntimeException first = new IllegalStateException("first");
  final RuntimeException second = new IllegalStateException("second");

  private void mount(Exception... thrown) {
    for (Exception each : thrown) {
      UnhandledFailureTest_ThrowerObserver.of(loop, new Thrower(each));
    }
  }

  @Test
  void aManualLoopFinishesTheFrameAndThrowsTheFirstCauseWithTheOthersSuppressed() {
    loop = FrameLoop.manual();
    mount(first, second, first);

    assertThatThrownBy(loop::tick).isSameAs(first);
    assertThat(first.getSuppressed()).containsExactly(second);
    assertThat(logged()).containsExactly("render", "render", "render");
    assertThat(frame()).isEmpty();
  }

  @Test
  void aCheckedCauseIsWrapped() {
    loop = FrameLoop.manual();
    IOException checked = new IOException();
    mount(checked);
    assertThatThrownBy(loop::tick).isInstanceOf(RuntimeException.class).cause().isSameAs(checked);
  }

  @Test
  void aFailureBetweenFramesIsThrownByTheNext() {
    loop = FrameLoop.manual();
    SceneScope scene = loop.newScene();
    scene.own(
        () -> {
          throw first;
        });
    scene.close();
    assertThatThrownBy(loop::tick).isSameAs(first);
  }

  @Test
  void whatOnErrorThrowsIsLoggedAndStopsNothing() {
    loop =
        FrameLoop.builder()
            .onError(
                failure -> {
                  throw second;
                })
            .manual();
    mount(first);
    assertThat(frame()).containsExactly("render");
    assertThat(written).contains(second);
  }

  static class Broken {
    @State final List<String> items = new ArrayList<>();

    @Computed
    String head() {
      return items.get(0);
    }
  }

  @Test
  void otherLoopsLogAFailureThatRepeatsInEveryFrameOnlyOnce() throws Exception {
    try (FrameLoop started = FrameLoop.start()) {
      var observer = UnhandledFailureTest_BrokenObserver.of(started, new Broken());
      started.watch(() -> observer.model().items.iterator().next()).onChange((before, after) -> {});
      for (int frame = 0; frame < 5; frame++) {
        started.call(() -> null).get(1, TimeUnit.MINUTES);
      }
    }
    assertThat(written)
        .extracting(thrown -> thrown.getClass().getSimpleName())
        .containsExactlyInAnyOrder("IndexOutOfBoundsException", "NoSuchElementException");
  }
}
