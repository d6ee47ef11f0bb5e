package dev.framewise.jackson.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.FrameLoop;
import dev.framewise.OnMount;
import dev.framewise.SceneScope;
import dev.framewise.State;
import dev.framewise.jackson.JsonFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SavingTest extends OnDisk {
  final Settings settings = new Settings();
  final SettingsObserver observer = SettingsObserver.of(loop, settings);

  @Test
  void aChangeIsSavedAfterHalfASecondOfQuietAndMarksTheHistory() {
    JsonFile.keep(observer, file);
    settings.theme = "dark";
    pass(300);
    settings.fontSize = 14;
    pass(499);
    assertThat(file).doesNotExist();
    assertThat(observer.history().modified().get()).isTrue();

    pass(1);

    assertThat(saved())
        .isEqualTo(json("{'theme':'dark','fontSize':14,'scroll':0,'recent':[],'limits':{}}"));
    assertThat(observer.history().modified().get()).isFalse();
    assertThat(observer.history().canUndo().get()).isTrue();
  }

  @Test
  void changesThatGoOnAreSavedEveryFiveSeconds() throws IOException {
    write("{'scroll':0}");
    JsonFile.keep(observer, file);
    List<Integer> savedAt = new ArrayList<>();
    for (int millis = 250; millis <= 16_000; millis += 250) {
      settings.scroll = millis;
      pass(250);
      if (saved().get("scroll").asInt() == millis) {
        savedAt.add(millis);
      }
    }
    assertThat(savedAt).containsExactly(5_000, 10_000, 15_000);
  }

  @Test
  void whatIsNotWrittenLeavesTheFileAsItWas() throws IOException {
    write("{ 'theme' : 'dark' }");
    JsonFile.keep(observer, file);
    settings.hover = 3;
    pass(10_000);
    loop.close();

    assertThat(file).hasContent("{ \"theme\" : \"dark\" }");
  }

  @Test
  void anEditAtAnyDepthIsSavedWhetherOrNotItIsUndoable() {
    Book book = new Book();
    JsonFile.keep(BookObserver.of(loop, book), file);
    Page chapter = new Page();
    Page section = new Page();
    Row row = new Row(1, "a");
    Consumer<Runnable> edit =
        change -> {
          change.run();
          pass(500);
        };

    edit.accept(() -> book.pages.add(chapter));
    assertThat(saved().get("pages")).hasSize(1);
    edit.accept(() -> chapter.pages.add(section));
    edit.accept(() -> section.zoom = 50);
    assertThat(saved().at("/pages/0/pages/0/zoom").asInt()).isEqualTo(50);
    edit.accept(() -> section.rows.add(row));
    edit.accept(() -> row.text = "b");
    assertThat(saved().at("/pages/0/pages/0/rows/0/text").asString()).isEqualTo("b");
    edit.accept(book.pages::clear);
    assertThat(saved().get("pages")).isEmpty();
    assertThat(failures).isEmpty();
  }

  @Test
  void anUndoIsSaved() {
    JsonFile.keep(observer, file);
    settings.theme = "dark";
    pass(500);
    observer.history().undo();
    pass(500);

    assertThat(saved().get("theme").asString()).isEqualTo("light");
  }

  @Test
  void anEditDuringASaveStaysUnsavedUntilItsOwn() {
    JsonFile.keep(observer, file);
    CountDownLatch slowDisk = new CountDownLatch(1);
    var unused = loop.inBackground(() -> slowDisk.await(1, TimeUnit.MINUTES));
    settings.recent.add("first");
    loop.advance(Duration.ofMillis(500));
    settings.recent.add("second");
    slowDisk.countDown();
    pass(0);
    assertThat(saved().get("recent")).isEqualTo(json("['first']"));
    assertThat(observer.history().modified().get()).isTrue();

    pass(500);
    assertThat(saved().get("recent")).isEqualTo(json("['first','second']"));
    assertThat(observer.history().modified().get()).isFalse();
  }

  @Test
  void closingTheFileSavesAnUnseenEditAtOnceAndNothingLater() {
    JsonFile kept = JsonFile.keep(observer, file);
    settings.theme = "dark";
    kept.close();
    assertThat(saved().get("theme").asString()).isEqualTo("dark");

    settings.theme = "later";
    pass(10_000);
    kept.close();
    loop.close();
    assertThat(saved().get("theme").asString()).isEqualTo("dark");
  }

  @Test
  void anotherFileCanBeOpenedAsSoonAsOneIsClosed() throws IOException {
    write("{'theme':'second'}");
    JsonFile first = JsonFile.keep(observer, folder.resolve("first.json"));
    settings.theme = "first";
    first.close();
    assertThat(observer.history().modified().get()).isFalse();

    JsonFile.keep(observer, file);
    pass(0);

    assertThat(settings.theme).isEqualTo("second");
    assertThat(observer.history().modified().get()).isFalse();
  }

  @Test
  void closingTheObserverSavesAndStopsThoughTheObjectStaysMounted() {
    SettingsObserver.of(loop, settings);
    JsonFile.keep(observer, file);
    settings.theme = "dark";
    observer.close();
    assertThat(saved().get("theme").asString()).isEqualTo("dark");

    settings.theme = "later";
    pass(10_000);
    loop.close();
    assertThat(saved().get("theme").asString()).isEqualTo("dark");
  }

  @Test
  void theLastSaveHasWhatOwedHandlersWriteAndNotWhatUnmountingDoes() {
    for (String closed : List.of("observer", "scene", "loop")) {
      file = folder.resolve(closed + ".json");
      SceneScope scene = loop.newScene();
      Book book = new Book();
      BookObserver books = BookObserver.of(scene, book);
      JsonFile.keep(books, file);
      loop.tick();
      book.title = "War and Peace";
      book.cover.rows.add(new Row(1, "Tolstoy"));

      if (closed.equals("loop")) {
        loop.close();
      } else {
        (closed.equals("scene") ? (Runnable) scene::close : (Runnable) books::close).run();
        pass(10_000);
      }

      assertThat(book.cover.rows).as(closed).isEmpty();
      assertThat(saved().get("slug").asString()).as(closed).isEqualTo("War-and-Peace");
      assertThat(saved().at("/cover/rows")).as(closed).hasSize(1);
    }
    assertThat(failures).isEmpty();
  }

  static class SelfKeeping {
    @State int count;
    Path file;

    @OnMount
    void load(SavingTest_SelfKeepingObserver self) {
      JsonFile.keep(self, file);
    }
  }

  @Test
  void anObjectCanKeepItselfFromItsMountHook() throws IOException {
    write("{'count':4}");
    SelfKeeping model = new SelfKeeping();
    model.file = file;
    var keeping = SavingTest_SelfKeepingObserver.of(loop, model);
    model.count++;
    keeping.close();
    pass(0);

    assertThat(saved().get("count").asInt()).isEqualTo(5);
    assertThat(failures).isEmpty();
  }

  @Test
  void anotherThreadMayKeepAFileAndHearsWhyItCannot() throws IOException {
    try (FrameLoop started = FrameLoop.start()) {
      SettingsObserver remote = SettingsObserver.of(started, new Settings());
      write("{");
      assertThatThrownBy(() -> JsonFile.keep(remote, file))
          .isInstanceOf(UncheckedIOException.class);
      write("{'theme':'dark'}");
      JsonFile.keep(remote, file);
      assertThat(remote.model().theme).isEqualTo("dark");
      remote.setFontSize(20);
    }
    assertThat(saved().get("fontSize").asInt()).isEqualTo(20);
  }

  @Test
  void aClosedObserverIsRefused() throws IOException {
    write("{'theme':'dark'}");
    observer.close();

    assertThatThrownBy(() -> JsonFile.keep(observer, file)).hasMessageContaining("closed");
    assertThat(settings.theme).isEqualTo("light");
  }
}
