package dev.framewise.tests.tasks;

import static dev.framewise.tests.streams.Threads.PATIENCE;
import static dev.framewise.tests.streams.Threads.onAnotherThread;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Failure;
import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.tests.streams.OnManualLoop;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OwedStageTest extends OnManualLoop {
  static class Letter {
    final List<String> calls = new ArrayList<>();
    final List<CompletableFuture<?>> stages = new ArrayList<>();
    Supplier<CompletableFuture<?>> disk = CompletableFuture::new;
    @State String text = "a";

    @OnChange(value = "text", debounceMillis = 100)
    CompletionStage<?> save(String before, String after) {
      calls.add(before + after);
      stages.add(disk.get());
      return stages.get(stages.size() - 1);
    }
  }

  private final IOException full = new IOException("full");
  private final Letter letter = new Letter();
  private final OwedStageTest_LetterObserver observer =
      OwedStageTest_LetterObserver.of(loop, letter);

  @BeforeEach
  void mount() {
    loop.tick();
  }

  private void write(String text) {
    observer.setText(text);
    loop.tick();
    advance(100);
  }

  private void fail(int call) {
    onAnotherThread(() -> letter.stages.get(call).completeExceptionally(full));
    loop.tick();
    assertReportedOnce();
  }

  private void assertReportedOnce() {
    assertThat(takeFailures()).extracting(Failure::cause).containsExactly(full);
  }

  @Test
  void aSaveWhoseStageFailsIsCalledAgainWithTheSameOldValueUntilOneSucceeds() {
    write("b");
    fail(0);
    write("c");
    letter.stages.get(1).complete(null);
    write("d");
    loop.close();

    assertThat(letter.calls).containsExactly("ab", "ac", "cd");
  }

  @Test
  void aFailedJobIsRetriedOnLeaving() {
    letter.disk =
        () ->
            loop.inBackground(
                    () -> {
                      throw full;
                    })
                .thenRun(() -> {});
    write("b");
    loop.settle(PATIENCE);
    assertReportedOnce();
    loop.close();

    assertThat(letter.calls).containsExactly("ab", "ab");
    assertReportedOnce();
  }

  @Test
  void ofSeveralThatFailTheEarliestIsOwed() {
    write("b");
    write("c");
    write("d");
    fail(1);
    fail(0);
    fail(2);
    loop.close();

    assertThat(letter.calls).containsExactly("ab", "bc", "cd", "ad");
  }

  @Test
  void aStageThatHasFailedAlreadyCountsAsAThrow() {
    letter.disk = () -> CompletableFuture.failedFuture(full);
    observer.setText("b");
    loop.close();

    assertThat(letter.calls).containsExactly("ab");
    assertReportedOnce();
  }

  @Test
  void leavingWaitsForNoStageAndALaterFailureIsStillReported() {
    write("b");
    observer.close();
    loop.tick();
    fail(0);

    assertThat(letter.calls).containsExactly("ab");
  }
}
