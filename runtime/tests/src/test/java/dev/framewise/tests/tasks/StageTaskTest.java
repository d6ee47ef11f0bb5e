package dev.framewise.tests.tasks;

import static dev.framewise.tests.streams.Threads.PATIENCE;
import static dev.framewise.tests.streams.Threads.onAnotherThread;
import static dev.framewise.tests.streams.Threads.start;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.State;
import dev.framewise.Task;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class StageTaskTest extends WithHeldTasks {
  static class Page {
    final List<CompletableFuture<String>> requests = new ArrayList<>();
    Runnable whileRequesting = () -> {};
    @State int number;
    @State String body = "none";
    @State Throwable failure;
    @State boolean loading;

    @Task(id = "number", into = "body", error = "failure", running = "loading")
    CompletionStage<String> load() {
      CompletableFuture<String> request = new CompletableFuture<>();
      requests.add(request);
      whileRequesting.run();
      return request;
    }
  }

  private final Page page = new Page();
  private final StageTaskTest_PageObserver observer = StageTaskTest_PageObserver.of(loop, page);

  @Test
  void aReturnedStageIsAwaited() {
    finishTasks();
    assertThat(page.loading).isTrue();
    onAnotherThread(() -> page.requests.get(0).complete("a"));
    loop.tick();
    assertThat(page.body).isEqualTo("a");
    assertThat(page.loading).isFalse();
  }

  @Test
  void aStagesFailureArrivesUnwrapped() {
    finishTasks();
    IOException lost = new IOException("lost");
    page.requests.get(0).completeExceptionally(new CompletionException(lost));
    loop.tick();
    assertThat(page.failure).isSameAs(lost);
  }

  @Test
  void aNewIdAndUnmountingCancelTheStageSilently() {
    finishTasks();
    page.number = 1;
    finishTasks();
    assertThat(page.requests.get(0)).isCancelled();
    assertThat(page.requests.get(1)).isNotDone();
    observer.close();
    finishTasks();
    assertThat(page.requests.get(1)).isCancelled();
    assertThat(page.failure).isNull();
  }

  @Test
  void aStageThatIsReturnedAfterCancellationIsCancelledToo() {
    page.whileRequesting =
        () -> {
          observer.close();
          loop.tick();
        };
    finishTasks();
    assertThat(page.requests.get(0)).isCancelled();
    assertThat(Thread.interrupted()).as("an interrupt left on the executor's thread").isFalse();
  }

  @Test
  void aStageThatSomebodyElseCancelsIsAFailure() {
    finishTasks();
    page.requests.get(0).cancel(true);
    loop.tick();
    assertThat(page.failure).isInstanceOf(CancellationException.class);
    assertThat(page.loading).isFalse();
  }

  @Test
  void settlingWaitsForTheStage() {
    finishTasks();
    assertThatThrownBy(() -> loop.settle(ofMillis(20))).isInstanceOf(IllegalStateException.class);
    start(() -> page.requests.get(0).complete("a"));
    loop.settle(PATIENCE);
    assertThat(page.body).isEqualTo("a");
  }

  static class Unawaitable {
    @State Throwable failure;

    @Task(error = "failure")
    CompletionStage<String> load() {
      return new CompletableFuture<>() {
        @Override
        public CompletableFuture<String> whenComplete(
            BiConsumer<? super String, ? super Throwable> action) {
          throw new UnsupportedOperationException("no callbacks");
        }
      };
    }
  }

  @Test
  void aStageThatTakesNoCallbackIsAFailure() {
    Unawaitable model = new Unawaitable();
    StageTaskTest_UnawaitableObserver.of(loop, model);
    finishTasks();
    assertThat(model.failure).hasMessage("no callbacks");
  }
}
