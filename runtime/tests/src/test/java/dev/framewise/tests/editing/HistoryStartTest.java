package dev.framewise.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.State;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryStartTest {
  static class Article {
    @State String title = "Tea";
    @State String slug = "";
    @State int slugLength;
    Runnable beforeSlug = () -> {};
    Runnable afterSlug = () -> {};

    @OnChange(value = "title", initial = true)
    void retitled() {
      beforeSlug.run();
      slug = "/" + title;
      afterSlug.run();
    }

    @OnChange("slug")
    void measure() {
      slugLength = slug.length();
    }
  }

  static class Field {
    @State String text = "";
  }

  static class Form {
    @State String preset = "preset";
    @Child final Field field = new Field();

    @OnChange(value = "preset", initial = true)
    void fill() {
      field.text = preset;
    }
  }

  private final ManualLoop loop = FrameLoop.manual();
  private final Article article = new Article();
  private final HistoryStartTest_ArticleObserver observer =
      HistoryStartTest_ArticleObserver.of(loop, article);

  @Test
  void whatInitialHandlersWriteAndWhatFollowsFromItIsTheStart() {
    History history = observer.history();
    List<Boolean> heard = new ArrayList<>();
    history.modified().onChange((before, after) -> heard.add(after));
    history.canUndo().onChange((before, after) -> heard.add(after));
    article.afterSlug = () -> heard.add(history.modified().get() || history.canUndo().get());
    loop.tick();
    loop.tick();
    assertThat(heard).containsExactly(false);

    article.title = "Coffee";
    loop.tick();
    assertThat(history.modified().get()).isTrue();
    history.revert();
    assertThat(List.of(article.title, article.slug, article.slugLength))
        .containsExactly("Tea", "/Tea", 4);
  }

  @Test
  void anEditBeforeTheFirstFrameIsAnEdit() {
    History history = observer.history();
    observer.setTitle("Coffee");
    loop.tick();
    assertThat(history.modified().get()).isTrue();

    history.undo();

    assertThat(article.title).isEqualTo("Tea");
    assertThat(history.modified().get()).isFalse();
  }

  @Test
  void anEditLaterInTheFirstFrameIsAnEdit() {
    History history = observer.history();
    loop.watch(() -> article.slug).onChange((before, after) -> article.title = "Coffee");
    loop.tick();
    assertThat(history.modified().get()).isTrue();

    history.undo();

    assertThat(List.of(article.title, article.slug)).containsExactly("Tea", "/Tea");
  }

  @Test
  void aHistoryMayStartInAnInitialHandler() {
    article.beforeSlug = observer::history;
    loop.tick();

    assertThat(observer.history().modified().get()).isFalse();
  }

  @Test
  void whatAParentsInitialHandlerWritesIsTheChildsStart() {
    Form form = new Form();
    HistoryStartTest_FormObserver.of(loop, form);
    History history = HistoryStartTest_FieldObserver.of(loop, form.field).history();
    loop.tick();
    assertThat(form.field.text).isEqualTo("preset");
    assertThat(history.modified().get()).isFalse();

    form.preset = "another";
    loop.tick();
    assertThat(history.modified().get()).isTrue();
  }

  @Test
  void initialHandlersDoNotMakeARemountedObjectSaved() {
    observer.history();
    loop.tick();
    observer.setSlug("typed");
    observer.close();
    loop.tick();

    History history = HistoryStartTest_ArticleObserver.of(loop, article).history();
    loop.tick();

    assertThat(history.modified().get()).isTrue();
    history.undo();
    assertThat(article.slug).isEqualTo("typed");
  }
}
