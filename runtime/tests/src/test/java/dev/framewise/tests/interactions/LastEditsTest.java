package dev.framewise.tests.interactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.Environment;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.OnDisappear;
import dev.framewise.OnUnmount;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import org.junit.jupiter.api.Test;

/** Autosaves, when several objects go together and edit each other on their way out. */
class LastEditsTest extends LoopFixture {
  static class Field {
    @State String typed = "";
    Runnable onQuiet = () -> {};
    Runnable onDisappear = () -> {};
    Runnable onUnmount = () -> {};

    @OnChange(value = "typed", debounceMillis = 300)
    void quiet() {
      onQuiet.run();
    }

    @OnDisappear
    void disappeared() {
      onDisappear.run();
    }

    @OnUnmount
    void unmounted() {
      onUnmount.run();
    }
  }

  /** Has no hook of its own. */
  class Form {
    @Child final Field field = new Field();
    @State String text = "";

    @OnChange(value = "text", debounceMillis = 300)
    void save(String now) {
      log("save", now);
    }
  }

  static class Window {
    @Observed final Form form;
    @Child final Field field = new Field();

    Window(Form form) {
      this.form = form;
    }
  }

  private void closeAfter(AutoCloseable observer, Runnable edit) throws Exception {
    skipFrame();
    edit.run();
    observer.close();
  }

  @Test
  void whatAChildCommitsAsItDisappearsIsSavedByItsParent() throws Exception {
    Form form = new Form();
    form.field.onDisappear = () -> form.text = "a";
    closeAfter(LastEditsTest_FormObserver.of(loop, form), () -> {});
    assertThat(frame()).containsExactly("save a");
  }

  @Test
  void soIsWhatItCommitsAsItUnmounts() throws Exception {
    Form form = new Form();
    form.field.onUnmount = () -> form.text = "a";
    closeAfter(LastEditsTest_FormObserver.of(loop, form), () -> {});
    assertThat(frame()).containsExactly("save a");
  }

  @Test
  void anObservedModelSavesWhatAnOwedHandlerOfItsLastHolderWrites() throws Exception {
    Window window = new Window(new Form());
    window.field.onQuiet = () -> window.form.text = window.field.typed;
    closeAfter(LastEditsTest_WindowObserver.of(loop, window), () -> window.field.typed = "a");
    assertThat(frame()).containsExactly("save a");
  }

  static class Buffer {
    @Published String text = "kept";

    @OnUnmount
    void release() {
      text = "";
    }
  }

  class Backup {
    @Observed final Buffer shared = new Buffer();
    @Child final Buffer own = new Buffer();

    @OnChange(
        value = {"shared.text", "own.text"},
        debounceMillis = 300)
    void save() {
      log("save", shared.text, own.text);
    }

    @OnDisappear
    void disappeared() {}
  }

  @Test
  void whatModelsMakeOfThemselvesAsTheyUnmountIsNotSavedOverTheLastEdit() throws Exception {
    Backup backup = new Backup();
    closeAfter(LastEditsTest_BackupObserver.of(loop, backup), () -> backup.own.text = "a");
    assertThat(frame()).containsExactly("save kept a");
  }

  static class Document {
    @Environment(optional = true)
    String locale;

    @Published final int[] margins = {1, 1};
    @State int words = 300;

    @Computed
    int pages() {
      return words / 100;
    }
  }

  class Editor {
    @Observed final Document document = new Document();
    @State int saves;
    Runnable onDisappear = () -> {};

    @OnChange(debounceMillis = 300)
    void save() {
      log("save", ++saves, document.margins[0], document.pages());
    }

    @OnDisappear
    void disappeared() {
      onDisappear.run();
    }
  }

  @Test
  void nothingIsSavedMerelyBecauseAnObservedModelGoesFirst() throws Exception {
    loop.provide(String.class, "en");
    closeAfter(LastEditsTest_EditorObserver.of(loop, new Editor()), () -> {});
    assertThat(frame()).isEmpty();
  }

  @Test
  void anUnseenEditOfAnArrayIsSavedOnceThoughTheSaveWritesStateOfItsOwn() throws Exception {
    Editor editor = new Editor();
    LastEditsTest_DocumentObserver.of(loop, editor.document);
    closeAfter(LastEditsTest_EditorObserver.of(loop, editor), () -> editor.document.margins[0] = 2);
    assertThat(frame()).containsExactly("save 1 2 3");
  }

  @Test
  void aDisappearHooksEditOfAComputedValueIsSavedThoughItsModelGoesFirst() throws Exception {
    Editor editor = new Editor();
    editor.onDisappear = () -> editor.document.words = 0;
    closeAfter(LastEditsTest_EditorObserver.of(loop, editor), () -> {});
    assertThat(frame()).containsExactly("save 1 1 0");
  }
}
