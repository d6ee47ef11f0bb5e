package dev.framewise.tests.streams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Computed;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.OnDisappear;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.State;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A debounced handler with no path, over models and values that change inside. */
class AutosaveTest extends OnManualLoop {
  static class Line {
    @Published String text = "";
    @Published int indent;
    @State int caret;
  }

  static class Document {
    @Observed final List<Line> lines = new ArrayList<>(List.of(new Line()));
  }

  class Editor {
    @Observed final Document document = new Document();
    @State final StringBuilder title = new StringBuilder();
    @State int zoom;
    Runnable onDisappear = () -> {};

    @Render("title.length")
    void render() {}

    @OnChange(debounceMillis = 300)
    void save() {
      trace.add("save " + title + line.text);
    }

    @OnDisappear
    void disappeared() {
      onDisappear.run();
    }
  }

  private final Editor editor = new Editor();
  private final Line line = editor.document.lines.get(0);
  private final AutosaveTest_EditorObserver observer = AutosaveTest_EditorObserver.of(loop, editor);

  @BeforeEach
  void firstFrame() {
    loop.tick();
  }

  private void unmount() {
    observer.close();
    advance(1_000);
  }

  @Test
  void anUnseenEditDeepInAnObservedModelIsSavedOnceOnUnmounting() {
    line.text = "a";
    unmount();
    traced("save a");
  }

  @Test
  void anUnseenEditOfAPrimitiveCountsAndOtherHoldersStillHearOfIt() {
    AutosaveTest_LineObserver.of(loop, line)
        .indentValue()
        .onChange((before, after) -> trace.add(after));
    line.indent = 2;
    unmount();
    traced("save ", 2);
  }

  @Test
  void whatAnObservedModelDoesNotPublishIsNoEdit() {
    line.caret = 1;
    unmount();
    traced();
  }

  @Test
  void anEditByADisappearHookIsSavedToo() {
    line.text = "a";
    editor.onDisappear = () -> line.text = "b";
    unmount();
    traced("save a", "save b");
  }

  @Test
  void anUnseenEditAlongAPathThatTheClassNamesIsSaved() {
    editor.title.append("a");
    unmount();
    traced("save a");
  }

  @Test
  void aMemberThatIsSetBackDoesNotHideAnEditThatCameWithIt() {
    for (Runnable edit :
        List.<Runnable>of(
            () -> line.text = "a", () -> editor.title.append("b"), observer::invalidate)) {
      edit.run();
      editor.zoom = 1;
      loop.tick();
      editor.zoom = 0;
      advance(300);
    }
    traced("save a", "save ba", "save ba");
  }

  static class Counted extends Line {
    @Computed
    int getColumn() {
      return caret / 10;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 10})
  void anUnseenEditCountsIfItChangesAComputedValueOfAnObservedModel(int caret) {
    Counted counted = new Counted();
    editor.document.lines.add(counted);
    advance(300);
    traced("save ");

    counted.caret = caret;
    unmount();
    assertThat(trace).hasSize(caret / 10);
  }

  @Test
  void anEditInsideAnObservedModelIsSavedAfterQuiet() {
    line.text = "a";
    advance(299);
    traced();
    advance(1);
    traced("save a");
  }

  @Test
  void aMemberThatIsOnlySetAndSetBackIsNotSaved() {
    editor.zoom = 1;
    loop.tick();
    editor.zoom = 0;
    advance(1_000);
    traced();
  }
}
