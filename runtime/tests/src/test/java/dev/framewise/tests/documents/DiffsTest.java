package dev.framewise.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.DeepDiff;
import dev.framewise.History;
import dev.framewise.OnChange;
import dev.framewise.OnUnmount;
import dev.framewise.SceneScope;
import dev.framewise.Snapshot;
import dev.framewise.State;
import dev.framewise.Subscription;
import dev.framewise.tests.documents.Books.Author;
import dev.framewise.tests.documents.Books.Figure;
import dev.framewise.tests.documents.Books.Page;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiffsTest extends WithBook {
  private final List<DeepDiff> diffs = new ArrayList<>();

  @Test
  void eachFrameThatChangesTheSnapshotHasADiffRestoresIncluded() {
    History history = observer.history();
    frame(() -> one.figures.add(new Figure(7)));
    book.title = "before the listener";
    observer.diffs().listen(diffs::add);
    frame(() -> book.search.text = "no part");
    frame(() -> one.figures.get(0).width = 2);
    frame(history::undo);
    frame(() -> Collections.swap(book.pages, 0, 1));

    assertThat(diffs.subList(0, 2))
        .map(Object::toString)
        .containsExactly("pages[0].figures[0].width: 0 -> 2", "pages[0].figures[0].width: 2 -> 0");
    assertThat(diffs.get(0)).extracting(DeepDiff.Edit::key).containsExactly(7);
    assertThat(diffs.get(2)).extracting(DeepDiff.Edit::kind).containsExactly(DeepDiff.Kind.MOVE);
    assertThat(diffs.get(2).after()).isEqualTo(observer.snapshot());
  }

  @Test
  void aModelIsShownAsItsSnapshot() {
    observer.diffs().listen(diffs::add);
    Page added = new Page("one");
    frame(() -> book.pages.set(0, added));
    Snapshot<Page> then = Books_PageObserver.of(loop, added).snapshot();
    added.text = "later";

    DeepDiff.Edit edit = diffs.get(0).iterator().next();
    assertThat(edit.kind() + " " + edit.path()).isEqualTo("SET pages[0]");
    assertThat(edit.after()).isEqualTo(then);
  }

  @Test
  void whatIsReachedTwiceHasItsEditsOnce() {
    Author author = new Author();
    author.favourite = book;
    book.authors.putAll(Map.of("a", author, "b", author));
    book.logo = new Figure(1);
    two.figures.add(book.logo);
    observer.diffs().listen(diffs::add);
    author.name = "named";
    frame(() -> book.logo.width++);

    assertThat(diffs.get(0).size()).isEqualTo(2);
  }

  @Test
  void aListenerMayUndoWhatItHears() {
    History history = observer.history();
    List<Figure> figures = one.figures;
    observer
        .diffs()
        .listen(
            diff -> {
              diffs.add(diff);
              if (!figures.isEmpty()) {
                history.undo();
              }
            });
    figures.add(new Figure(1));
    loop.settle(Duration.ofSeconds(30));

    assertThat(figures).isEmpty();
    assertThat(diffs).hasSize(2);
    assertThat(history.canRedo().get()).isTrue();
    assertThat(history.modified().get()).isFalse();
  }

  @Test
  void theLastEditIsToldOnceBeforeAClosingObserverCompletesTheStream() {
    List<String> told = new ArrayList<>();
    observer
        .diffs()
        .listen(diff -> told.add(diff.toString()), failure -> {}, () -> told.add("complete"));
    observer.beforeClose(() -> one.zoom++);
    one.zoom = 1;
    observer.close();
    loop.tick();

    assertThat(told).containsExactly("pages[0].zoom: 0 -> 2", "complete");
  }

  @Test
  void theLastEditIsToldWhenTheLoopClosesAndNoneAfterASubscriptionHas() {
    Subscription ended = observer.diffs().listen(diffs::add);
    List<String> told = new ArrayList<>();
    observer.diffs().listen(diff -> told.add(diff.toString()));
    ended.close();
    one.zoom = 1;
    loop.close();

    assertThat(diffs).isEmpty();
    assertThat(told).containsExactly("pages[0].zoom: 0 -> 1");
  }

  static class Sheet {
    @State String text = "kept";
    @State int words = 1;

    @OnChange(value = "text", debounceMillis = 500)
    void count() {
      words = text.split(" ").length;
    }

    @OnUnmount
    void release() {
      text = "";
    }
  }

  static class Binder {
    @Child Sheet sheet = new Sheet();
  }

  static class Shelf {
    @Child Binder binder = new Binder();
  }

  @ParameterizedTest
  @ValueSource(strings = {"observer", "scene", "field", "loop"})
  void aReplicaGetsWhatTheLastPassWritesAndNothingOfTheUnmountHooks(String closed) {
    SceneScope scene = loop.newScene();
    Shelf shelf = new Shelf();
    Binder binder = shelf.binder;
    if (closed.equals("field")) {
      DiffsTest_ShelfObserver.of(scene, shelf);
    }
    var held = DiffsTest_BinderObserver.of(scene, binder);
    List<String> told = new ArrayList<>();
    scene.own(held.diffs().listen(diff -> diff.forEach(edit -> told.add(edit.toString()))));
    scene.own(() -> told.add("database closed"));
    loop.tick();
    binder.sheet.text = "two words";
    switch (closed) {
      case "observer" -> held.close();
      case "scene" -> scene.close();
      case "field" -> shelf.binder = null;
      default -> loop.close();
    }
    loop.tick();
    loop.close();

    assertThat(binder.sheet.text).isEmpty();
    assertThat(told)
        .containsExactly("sheet.text: kept -> two words", "sheet.words: 1 -> 2", "database closed");
  }

  @Test
  void aClosedObserverTellsNothingMoreOfAnObjectThatStays() {
    var second = Books_BookObserver.of(loop, book);
    List<String> told = new ArrayList<>();
    second.diffs().listen(diff -> told.add(diff.toString()), failure -> {}, () -> told.add("end"));
    second.close();
    frame(() -> one.zoom = 1);

    assertThat(told).containsExactly("end");
  }
}
