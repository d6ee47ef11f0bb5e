package dev.framewise.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Child;
import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.Subscription;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class AutosaveTest {
  static class Part {
    @State(undoable = false)
    int zoom;

    @Published int shown;
  }

  static class Sheet {
    @State int value;
    @Child final Part part = new Part();

    @Observed(undoable = false)
    final Part outsider = new Part();
  }

  final List<Failure> failures = new ArrayList<>();
  final ManualLoop loop = FrameLoop.builder().onError(failures::add).manual();
  final Sheet sheet = new Sheet();
  final AutosaveTest_SheetObserver observer = AutosaveTest_SheetObserver.of(loop, sheet);
  final long start = loop.nanoTime();
  final List<Long> secondsOfSaves = new ArrayList<>();
  CompletableFuture<?> outcome = CompletableFuture.completedFuture(null);

  final Subscription autosave =
      observer.autosave(
          Duration.ofSeconds(2),
          Duration.ofSeconds(5),
          () -> {
            secondsOfSaves.add(Duration.ofNanos(loop.nanoTime() - start).toSeconds());
            return outcome;
          });

  private void pass(int seconds) {
    loop.advance(Duration.ofSeconds(seconds));
  }

  @Test
  void aPartsOwnStateCountsAndAModelOutsideTheDocumentDoesNot() {
    sheet.outsider.shown++;
    pass(10);
    sheet.part.zoom++;
    pass(10);

    assertThat(secondsOfSaves).containsExactly(12L);
  }

  @Test
  void changesThatGoOnPutASaveOffOnlyForTheLongestTime() {
    for (int i = 0; i < 11; i++) {
      sheet.value++;
      pass(1);
    }
    pass(10);

    assertThat(secondsOfSaves).containsExactly(5L, 10L, 12L);
  }

  @Test
  void theNextSaveWaitsForTheLast() {
    outcome = new CompletableFuture<>();
    sheet.value++;
    pass(2);
    sheet.value++;
    pass(20);
    outcome.complete(null);
    loop.tick();

    assertThat(secondsOfSaves).containsExactly(2L, 22L);
  }

  @Test
  void aFailedSaveIsReportedAndRepeatedLessAndLessOftenUntilItWorks() {
    IOException full = new IOException("full");
    outcome = CompletableFuture.failedFuture(full).thenApply(result -> result);
    sheet.value++;
    pass(70);
    outcome = CompletableFuture.completedFuture(null);
    pass(200);

    assertThat(secondsOfSaves).containsExactly(2L, 3L, 5L, 9L, 17L, 33L, 63L, 93L);
    assertThat(failures).hasSize(7).extracting(Failure::cause).containsOnly(full);
  }

  @Test
  void closingSavesOnceAndLeavesNothingBehind() {
    sheet.value++;
    pass(1);
    autosave.close();
    sheet.value++;
    pass(10);
    assertThat(loop.dump()).doesNotContain("autosave");
    loop.close();

    assertThat(secondsOfSaves).containsExactly(1L);
  }

  @Test
  void timesInTheWrongOrderAreRefused() {
    assertThatThrownBy(() -> observer.autosave(Duration.ofSeconds(2), Duration.ZERO, () -> outcome))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
