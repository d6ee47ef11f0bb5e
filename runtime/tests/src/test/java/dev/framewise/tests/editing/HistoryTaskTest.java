package dev.framewise.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.Snapshot;
import dev.framewise.State;
import dev.framewise.Subscription;
import dev.framewise.Task;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HistoryTaskTest {
  static class Document {
    @State(undoable = false)
    String source = "loaded";

    @State String title = "";
    @State String text = "";
    @State boolean trimmed;
    @State int length;
    @State boolean loading;
    @State Throwable failure;
    Runnable afterWrite = () -> {};

    @Task(id = "source", into = "text", running = "loading", error = "failure")
    String load(String from) {
      return from;
    }

    void setText(String given) {
      if (given.isEmpty()) {
        throw new IllegalArgumentException("empty");
      }
      text = given.strip();
      trimmed = !text.equals(given);
      afterWrite.run();
    }

    @OnChange("text")
    void measure() {
      length = text.length();
      afterWrite.run();
    }
  }

  private final Queue<Runnable> runs = new ArrayDeque<>();
  private final ManualLoop loop = FrameLoop.builder().taskExecutor(runs::add).manual();
  private final Document document = new Document();
  private final HistoryTaskTest_DocumentObserver observer =
      HistoryTaskTest_DocumentObserver.of(loop, document);
  private final History history = observer.history();

  @BeforeEach
  void firstFrame() {
    loop.tick();
  }

  /** Ends a run with that result, which the next frame delivers. */
  private void fetch(String result) {
    document.source = result;
    loop.tick();
    while (!runs.isEmpty()) {
      runs.remove().run();
    }
  }

  private void load(String result) {
    fetch(result);
    loop.tick();
  }

  private void type(String text) {
    document.text = text;
    loop.tick();
  }

  private void retitle(String title) {
    document.title = title;
    loop.tick();
  }

  private List<String> undoAll() {
    List<String> states = new ArrayList<>();
    while (history.canUndo().get()) {
      history.undo();
      loop.tick();
      states.add(document.title + ":" + document.text);
    }
    return states;
  }

  @Test
  void aLoadIsNoEditAtAnyMomentWithAllThatTheSetterAndHandlersMakeOfIt() {
    List<Boolean> heard = new ArrayList<>();
    List<Boolean> read = new ArrayList<>();
    history.modified().onChange((before, after) -> heard.add(after));
    history.canUndo().onChange((before, after) -> heard.add(after));
    document.afterWrite = () -> read.add(history.modified().get() || history.canUndo().get());

    load(" padded ");
    loop.tick();

    assertThat(heard).isEmpty();
    assertThat(read).containsExactly(false, false);
    type("edited");
    assertThat(heard).containsExactly(true, true);
    history.undo();
    assertThat(List.of(document.text, document.trimmed, document.length))
        .containsExactly("padded", true, 6);
    assertThat(history.modified().get()).isFalse();
  }

  @Test
  void aResultTakesItsPlaceInEveryStepAndInTheSavedStateAndEndsNoRedo() {
    retitle("a");
    history.markSaved();
    retitle("b");
    retitle("c");
    history.undo();

    load("loaded");

    history.redo();
    assertThat(document.title + ":" + document.text).isEqualTo("c:loaded");
    history.revert();
    assertThat(history.modified().get()).isFalse();
    assertThat(document.title + ":" + document.text).isEqualTo("a:loaded");
    assertThat(undoAll()).containsExactly("c:loaded", "b:loaded", "a:loaded", ":loaded");
  }

  @Test
  void anEditOfAnotherFieldInTheResultsFrameIsAStep() {
    fetch("loaded");
    retitle("a");

    assertThat(history.modified().get()).isTrue();
    assertThat(undoAll()).containsExactly(":loaded");
  }

  @Test
  void undoBringsBackAnEditThatAResultOverwroteInItsOwnFrame() {
    fetch("loaded");
    type("typed");

    assertThat(document.text).isEqualTo("loaded");
    assertThat(undoAll()).containsExactly(":typed", ":");
  }

  @Test
  void aResultThatOverwritesAnEditJoinsNoGroup() {
    Subscription group = history.group();
    type("typed");
    load("loaded");
    type("typed again");
    group.close();

    assertThat(undoAll()).containsExactly(":loaded", ":typed", ":");
  }

  @Test
  void aResultThatChangesNothingEndsNoStep() {
    load("a");
    history.mergeWithin(Duration.ofHours(1));
    type("b");
    load("b");
    type("c");

    assertThat(undoAll()).containsExactly(":a");
  }

  @Test
  void anEditThatOnlyARedoHoldsMakesTheResultAStep() {
    type("typed");
    fetch("loaded");
    history.undo();
    loop.tick();

    assertThat(history.canRedo().get()).isFalse();
    assertThat(undoAll()).containsExactly(":");
  }

  @Test
  void anUnsavedEditCountsWhenNoStepIsKept() {
    history.limit(0);
    type("typed");
    load("loaded");

    assertThat(history.modified().get()).isTrue();
  }

  @Test
  void afterClearingAResultIsNoEditAgain() {
    type("typed");
    history.clear();
    load("loaded");

    assertThat(history.modified().get() || history.canUndo().get()).isFalse();
  }

  @Test
  void aRefusedResultIsNoEdit() {
    load("");

    assertThat(document.failure).hasMessage("empty");
    assertThat(history.modified().get() || history.canUndo().get()).isFalse();
  }

  @Test
  void aResultThatArrivesDuringASaveIsNoUnsavedEdit() {
    retitle("a");
    Snapshot<Document> saving = observer.snapshot();
    load("loaded");

    history.markSaved(saving);

    assertThat(history.modified().get()).isFalse();
  }

  @Test
  void aSaveAfterTheLoadSavesTheEditedText() {
    load("loaded");
    type("typed");
    history.markSaved(observer.snapshot());
    assertThat(history.modified().get()).isFalse();

    history.undo();

    assertThat(history.modified().get()).isTrue();
  }

  @Test
  void undoBringsBackAnEarlierMountsEditThatTheReloadOverwrote() {
    load("loaded");
    type("typed");
    History again = remountAndReload("loaded");
    assertThat(document.text).isEqualTo("loaded");

    again.undo();

    assertThat(document.text).isEqualTo("typed");
    assertThat(again.modified().get()).isTrue();
  }

  @Test
  void aReloadOfAFieldThatTheEarlierMountLeftAloneIsNoStep() {
    retitle("a");
    History again = remountAndReload("loaded");

    assertThat(document.text).isEqualTo("loaded");
    assertThat(again.canUndo().get()).isFalse();
    assertThat(again.modified().get()).isTrue();
  }

  private History remountAndReload(String result) {
    observer.close();
    loop.tick();
    History again = HistoryTaskTest_DocumentObserver.of(loop, document).history();
    load(result);
    return again;
  }
}
