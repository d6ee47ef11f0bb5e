package dev.framewise.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.Snapshot;
import dev.framewise.State;
import dev.framewise.Subscription;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HistoryTest {
  static class Note {
    @State String text = "";
    @State int size;
    @State int revision;
    @State final List<String> tags = new ArrayList<>();

    @State(undoable = false)
    int caret;

    @State(copy = "copyOf")
    List<String> big = List.of("big");

    boolean countsRevisions;
    int copies;

    List<String> copyOf(List<String> list) {
      copies++;
      return new ArrayList<>(list);
    }

    @OnChange("text")
    void edited() {
      if (countsRevisions) {
        revision++;
      }
    }
  }

  static class Prepared {
    @State String text = "";
    History history;

    @OnMount
    void prepare(HistoryTest_PreparedObserver observer) {
      history = observer.history();
      text = "start";
    }
  }

  private final ManualLoop loop = FrameLoop.manual();
  private final Note note = new Note();
  private final HistoryTest_NoteObserver observer = HistoryTest_NoteObserver.of(loop, note);
  private final History history = observer.history();

  @BeforeEach
  void firstFrame() {
    loop.tick();
  }

  private void type(String... texts) {
    for (String text : texts) {
      note.text = text;
      loop.tick(Duration.ofMillis(100));
    }
  }

  /** Undoes all there is, and returns the text after each step. */
  private List<String> undoAll() {
    List<String> texts = new ArrayList<>();
    while (history.canUndo().get()) {
      history.undo();
      loop.tick();
      texts.add(note.text);
    }
    return texts;
  }

  @Test
  void aStepIsAllThatOneFrameChanged() {
    note.countsRevisions = true;
    note.tags.add("red");
    type("a");
    note.caret = 3;
    loop.tick();

    history.undo();

    assertThat(note.tags).isEmpty();
    assertThat(note.revision).isZero();
    assertThat(note.caret).isEqualTo(3);
    assertThat(history.canUndo().get()).isFalse();
  }

  @Test
  void observersShareTheStepsButTheirListenersAndGroupsEndWithThem() {
    HistoryTest_NoteObserver other = HistoryTest_NoteObserver.of(loop, note);
    List<Boolean> heard = new ArrayList<>();
    other.history().modified().onChange((before, after) -> heard.add(after));
    type("a");
    other.history().undo();
    other.history().group();

    other.close();
    type("", "b", "c");

    assertThat(heard).containsExactly(true);
    assertThat(undoAll()).containsExactly("b", "");
    assertThat(observer.history()).isSameAs(history);
  }

  @Test
  void withNothingToUndoOrRedoNothingHappens() {
    history.undo();
    type("a");
    history.redo();

    assertThat(note.text).isEqualTo("a");
  }

  @Test
  void editsThatNoFrameHasSeenCount() {
    type("a");
    note.text = "b";
    history.undo();
    assertThat(note.text).isEqualTo("a");
    history.redo();
    assertThat(note.text).isEqualTo("b");

    history.undo();
    note.text = "c";
    assertThat(history.canRedo().get()).isFalse();
    history.redo();
    assertThat(note.text).isEqualTo("c");
  }

  @Test
  void anEditBetweenAnUndoAndItsFrameIsAStep() {
    type("a", "b");
    history.undo();
    type("c");

    assertThat(undoAll()).containsExactly("a", "");
  }

  @Test
  void whatHandlersWriteInTheFrameOfAnUndoIsNoStep() {
    note.countsRevisions = true;
    type("a", "b");
    List<Boolean> canRedo = new ArrayList<>();
    history.canRedo().onChange((before, after) -> canRedo.add(after));

    assertThat(undoAll()).containsExactly("a", "");
    history.redo();
    loop.tick();
    history.redo();
    loop.tick();

    assertThat(note.text).isEqualTo("b");
    assertThat(canRedo).containsExactly(true, false);
  }

  @Test
  void modifiedComparesWithTheSavedState() {
    List<Boolean> heard = new ArrayList<>();
    history.modified().onChange((before, after) -> heard.add(after));
    note.text = "a";
    assertThat(history.modified().get()).isTrue();
    type("a", "", "b");

    history.markSaved();
    loop.tick();
    history.undo();
    loop.tick();

    assertThat(heard).containsExactly(true, false, true, false, true);
  }

  @Test
  void aSaveThatEndsAfterMoreEditsLeavesThemUnsaved() {
    type("a");
    Snapshot<Note> saving = observer.snapshot();
    type("b");

    history.markSaved(saving);

    assertThat(history.modified().get()).isTrue();
    history.revert();
    assertThat(note.text).isEqualTo("a");
    assertThat(history.modified().get()).isFalse();
  }

  @Test
  void aRevertGoesToTheStartAtFirstAndCanBeUndone() {
    type("a");
    note.text = "b";

    history.revert();
    loop.tick();

    assertThat(note.text).isEmpty();
    assertThat(undoAll()).containsExactly("b", "a", "");
  }

  @Test
  void clearingStartsAnewAndCountsAsSaved() {
    type("a", "b");
    history.undo();
    note.text = "loaded";

    history.clear();
    loop.tick();

    assertThat(List.of(history.canUndo(), history.canRedo(), history.modified()))
        .noneMatch(flag -> flag.get());
    type("edited");
    assertThat(undoAll()).containsExactly("loaded");
  }

  @Test
  void itKeepsAHundredUndosOrItsLimit() {
    for (int i = 1; i <= 105; i++) {
      type("" + i);
    }
    assertThat(undoAll()).hasSize(100).endsWith("5");

    type("a", "b", "c");
    history.limit(2);
    assertThat(undoAll()).containsExactly("b", "a");
    assertThatIllegalArgumentException().isThrownBy(() -> history.limit(-1));
  }

  @Test
  void quickEditsOfOneFieldMerge() {
    history.mergeWithin(Duration.ofMillis(150));
    type("a", "ab", "abc");
    loop.tick(Duration.ofMillis(100));
    type("abcd", "abcde");
    note.size++;
    loop.tick();
    type("abcdef");

    assertThat(undoAll()).containsExactly("abcde", "abcde", "abc", "");
  }

  @Test
  void savingEndsAMergedStep() {
    history.mergeWithin(Duration.ofHours(1));
    type("a", "ab");
    history.markSaved();
    type("abc");

    assertThat(undoAll()).containsExactly("ab", "");
  }

  @Test
  void aGroupIsOneStepFromItsOpeningToItsClosing() {
    note.text = "before";
    Subscription drag = history.group();
    type("a", "b");
    history.group().close();
    note.text = "last";
    drag.close();
    type("after");

    assertThat(undoAll()).containsExactly("last", "before", "");
  }

  @Test
  void aGroupThatEndsWhereItBeganIsNoStep() {
    Subscription drag = history.group();
    type("a", "");
    drag.close();

    assertThat(history.canUndo().get()).isFalse();
  }

  @Test
  void stepsShareWhatDidNotChange() {
    int copies = note.copies;

    type("a", "b", "c");
    undoAll();

    assertThat(note.copies).isEqualTo(copies);
  }

  @Test
  void whatTheMountHookWritesIsTheStart() {
    Prepared prepared = new Prepared();
    HistoryTest_PreparedObserver.of(loop, prepared);
    loop.tick();

    assertThat(prepared.history.modified().get()).isFalse();
    assertThat(prepared.history.canUndo().get()).isFalse();
  }

  @Test
  void anUndoFromAnotherThreadIsQueued() {
    type("a");

    CompletableFuture.runAsync(history::undo).join();
    assertThat(note.text).isEqualTo("a");
    loop.tick();

    assertThat(note.text).isEmpty();
  }

  @Test
  void whatHandlersWriteAfterAnUndoInsideTheFrameIsNoStepEither() {
    note.countsRevisions = true;
    type("a", "b");
    observer.caretValue().onChange((before, after) -> history.undo());
    observer.setCaret(1);
    loop.tick();
    assertThat(note.text).isEqualTo("a");
    assertThat(loop.dump()).contains("history of 1 undos and 1 redos");

    type("c");
    assertThat(undoAll()).containsExactly("a", "");
  }

  @Test
  void aNegativeTimeToMergeWithinIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> history.mergeWithin(Duration.ofNanos(-1)));
  }

  @Test
  void withALimitOfZeroNotEvenAnUnseenEditCanBeUndone() {
    history.limit(0);
    note.text = "a";
    assertThat(history.canUndo().get()).isFalse();
  }

  @Test
  void editsExactlyTheMergingTimeApartAreOneStep() {
    history.mergeWithin(Duration.ofMillis(100));
    type("a", "ab");
    assertThat(undoAll()).containsExactly("");
  }

  @Test
  void listenersHearWithoutAnotherEditThatAMergedStepHasCancelledItself() {
    List<Boolean> heard = new ArrayList<>();
    history
        .mergeWithin(Duration.ofSeconds(1))
        .canUndo()
        .onChange((before, after) -> heard.add(after));
    type("a");
    note.text = "";
    loop.settle(Duration.ofSeconds(30));
    assertThat(heard).containsExactly(true, false);
  }

  @Test
  void aHistoryStartedBetweenAnEditAndItsUndoingHasThatAsAStep() {
    Note other = new Note();
    var otherObserver = HistoryTest_NoteObserver.of(loop, other);
    loop.tick();
    other.text = "a";
    History late = otherObserver.history();
    other.text = "";
    loop.tick();
    other.text = "b";
    loop.tick();

    late.undo();
    assertThat(other.text).isEmpty();
    late.undo();
    assertThat(other.text).isEqualTo("a");
  }

  @Test
  void anotherThreadCannotStartAHistory() {
    assertThatThrownBy(() -> CompletableFuture.supplyAsync(observer::history).join())
        .cause()
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("call");
  }
}
