package dev.framewise.tests.documents;

import static dev.framewise.tests.streams.Threads.awaitCollected;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.History;
import dev.framewise.Snapshot;
import dev.framewise.Subscription;
import dev.framewise.tests.documents.Books.Book;
import dev.framewise.tests.documents.Books.Cover;
import dev.framewise.tests.documents.Books.Figure;
import dev.framewise.tests.documents.Books.Page;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DocumentHistoryTest extends WithBook {
  private History history;

  @BeforeEach
  void start() {
    history = observer.history();
  }

  private int undoAll() {
    int steps = 0;
    for (; history.canUndo().get(); steps++) {
      frame(history::undo);
    }
    return steps;
  }

  @Test
  void oneFrameIsOneStepHoweverManyObjectsItEdits() {
    one.zoom = 1;
    two.text = "edited";
    frame(() -> book.title = "Tea");

    assertThat(undoAll()).isOne();
    assertThat(one.zoom + two.text + book.title).isEqualTo("0two");
  }

  @Test
  void aPartsStateIsAnEditThoughItsParentHearsNothing() {
    List<Boolean> heard = new ArrayList<>();
    history.modified().onChange((was, is) -> heard.add(is));
    frame(() -> one.zoom = 1);
    frame(() -> one.zoom = 0);

    assertThat(heard).containsExactly(true, false);
    assertThat(book.heard).isEmpty();
    assertThat(undoAll()).isEqualTo(2);
  }

  @Test
  void soIsThatOfAPartThatIsNotSwept() {
    frame(() -> book.cover = new Cover());
    history.clear();
    List<Boolean> heard = new ArrayList<>();
    history.modified().onChange((was, is) -> heard.add(is));
    var cover = Books_CoverObserver.of(loop, book.cover);
    frame(() -> cover.setColour("blue"));
    frame(() -> cover.update(edited -> edited.quotes.add("fine")));
    assertThat(heard).containsExactly(true);

    book.cover.quotes.add("unannounced");
    assertThat(undoAll()).isEqualTo(3);
    assertThat(book.cover.colour + book.cover.quotes).isEqualTo("red[]");
    assertThat(heard).containsExactly(true, false);
  }

  @Test
  void anEqualPartInPlaceOfAnotherIsAnEdit() {
    frame(() -> book.pages.set(0, new Page("one")));
    assertThat(history.modified().get()).isTrue();
    history.undo();
    assertThat(book.pages).containsExactly(one, two);
  }

  @Test
  void aRemovedPartIsMountedAgainAndRestoredAfterItsHook() {
    Page note = new Page("note");
    frame(() -> one.notes.add(note));
    frame(() -> book.pages.remove(one));
    List<String> mounted = new ArrayList<>();
    one.onMount =
        () -> {
          mounted.add("one");
          one.text = "reset";
          note.text = "reset";
          one.notes.set(0, new Page("fresh"));
        };
    note.onMount = () -> mounted.add("note");

    history.undo();
    assertThat(book.pages).containsExactly(one, two);
    loop.tick();

    assertThat(mounted).containsExactly("one", "note");
    assertThat(one.notes).containsExactly(note);
    assertThat(one.text + " " + note.text).isEqualTo("one note");
    assertThat(history.canRedo().get()).isTrue();
    frame(() -> note.zoom = 1);
    assertThat(undoAll()).isEqualTo(2);
  }

  @Test
  void undoTakesAPartBackFromAParentThatItRemoves() {
    Page group = new Page("group");
    group.notes.add(one);
    frame(() -> book.pages.set(0, group));
    one.onMount = () -> one.text = "reset";

    frame(history::undo);
    assertThat(book.pages).containsExactly(one, two);
    assertThat(one.text).isEqualTo("one");
    frame(history::redo);
    assertThat(group.notes).containsExactly(one);
  }

  @Test
  void anEditOfItBeforeThatFrameIsKept() {
    frame(() -> book.pages.remove(one));
    one.onMount = () -> one.text = "reset";
    history.undo();
    frame(() -> one.text = "typed");

    assertThat(one.text).isEqualTo("typed");
    assertThat(undoAll()).isOne();
  }

  @Test
  void eachModelThatARestoreChangesSeesThatItIsOne() {
    Page note = new Page("note");
    frame(() -> one.notes.add(note));
    frame(() -> note.text = "edited");
    List.of(book, one, two, note).forEach(model -> model.heard.clear());

    frame(history::undo);

    assertThat(List.of(book.heard, one.heard, note.heard)).containsOnly(List.of("restore"));
    assertThat(two.heard).isEmpty();
  }

  @Test
  void aNamedGroupNamesItsStepBothWays() {
    List<String> names = new ArrayList<>();
    history.undoName().onChange((was, is) -> names.add("undo " + is));
    history.redoName().onChange((was, is) -> names.add("redo " + is));
    Subscription outer = history.group("Zoom");
    frame(() -> one.zoom = 1);
    Subscription inner = history.group("Inner");
    frame(() -> two.zoom = 1);
    inner.close();
    outer.close();
    frame(() -> book.title = "unnamed");
    frame(history::undo);
    frame(history::undo);
    frame(history::redo);

    assertThat(names)
        .containsExactly(
            "undo Zoom", "undo ", "undo Zoom", "undo ", "redo Zoom", "undo Zoom", "redo ");
    assertThat(two.zoom).isOne();
    one.zoom = 2;
    assertThat(history.undoName().get()).isEmpty();
  }

  @Test
  void editsThatAreGivenWithANameAreOneStepEvenIfTheyThrow() {
    book.title = "before";
    Runnable edits =
        () -> {
          one.zoom = 1;
          two.zoom = 1;
          throw new IllegalStateException("half way");
        };
    assertThatThrownBy(() -> history.group("Zoom", edits)).hasMessage("half way");
    frame(() -> book.title = "after");

    frame(history::undo);
    assertThat(history.undoName().get()).isEqualTo("Zoom");
    assertThat(List.of(one.zoom, two.zoom)).containsOnly(1);
    assertThat(undoAll()).isEqualTo(2);
  }

  @Test
  void whatTheHookOfAnAddedPartWritesIsInTheStepThatAddedIt() {
    Page added = new Page("");
    added.onMount = () -> added.text = "prepared";
    Subscription group = history.group("Add page");
    book.pages.add(added);
    group.close();
    loop.tick();

    assertThat(history.undoName().get()).isEqualTo("Add page");
    assertThat(undoAll()).isOne();
    added.onMount = () -> {};
    frame(history::redo);
    assertThat(added.text).isEqualTo("prepared");
  }

  @Test
  void onlyEditsOfOnePropertyOfOneObjectMerge() {
    Figure shared = new Figure(1);
    Figure other = new Figure(2);
    one.figures.addAll(List.of(shared, other));
    frame(() -> book.logo = shared);
    history.clear();
    history.mergeWithin(Duration.ofHours(1));
    List<Runnable> edits =
        List.of(
            () -> shared.width++,
            () -> shared.height++,
            () -> other.height++,
            () -> other.tags.add("tag"),
            () -> one.zoom++,
            () -> two.zoom++,
            () -> two.figures.add(new Figure(3)));
    for (Runnable edit : edits) {
      IntStream.range(0, 3).forEach(i -> frame(edit));
    }
    assertThat(undoAll()).isEqualTo(edits.size());

    IntStream.range(0, 3).forEach(i -> frame(() -> shared.width = ++shared.height));
    assertThat(undoAll()).isEqualTo(3);
  }

  @Test
  void aDocumentWithAnEditedPartIsStillModifiedWhenItIsMountedAgain() {
    frame(() -> one.zoom = 1);
    frame(observer::close);
    assertThat(Books_BookObserver.of(loop, book).history().modified().get()).isTrue();
  }

  @Test
  void aSaveOfItThatEndsAfterTheUnmountingCounts() {
    frame(() -> one.zoom = 1);
    Snapshot<Book> saving = observer.snapshot();
    frame(observer::close);
    observer.history().markSaved(saving);
    assertThat(Books_BookObserver.of(loop, book).history().modified().get()).isFalse();
  }

  @Test
  void aStepThatHasBeenDiffedKeepsNothingForTheWholeDocument() {
    int steps = 12;
    frame(() -> IntStream.range(0, 5_000).forEach(i -> book.pages.add(new Page("more"))));
    observer.diffs().listen(diff -> {});
    frame(() -> one.zoom++);
    long before = usedHeap();
    for (int i = 0; i < steps; i++) {
      frame(() -> one.zoom++);
    }

    assertThat((usedHeap() - before) / steps).isLessThan(50_000);
  }

  private static long usedHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  @Test
  void aRemovedPartIsKeptOnlyAsLongAsItsSteps() {
    frame(() -> book.pages.add(new Page("gone")));
    WeakReference<Page> gone = new WeakReference<>(book.pages.get(2));
    frame(() -> book.pages.remove(2));
    frame(history::clear);
    awaitCollected(gone);
  }
}
