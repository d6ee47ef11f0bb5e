package dev.framewise.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.State;
import dev.framewise.Task;
import dev.framewise.tests.documents.Books.Figure;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Objects that reach a document by more than one way, or more than once. */
class SharedObjectsTest {
  static class Layer {
    @State List<String> names = new ArrayList<>();
  }

  static class Drawing {
    @State final Figure figure = new Figure(1);
    @State List<Figure> found = List.of();
    @Child Layer layer = new Layer();

    @State(undoable = false)
    String query = "";

    @Task(id = "query", into = "found")
    List<Figure> search(String query) {
      return query.isEmpty() ? List.of() : List.of(query.equals("own") ? figure : new Figure(2));
    }
  }

  private final ManualLoop loop = FrameLoop.builder().taskExecutor(Runnable::run).manual();
  private final Drawing drawing = new Drawing();
  private final History history = SharedObjectsTest_DrawingObserver.of(loop, drawing).history();

  private void frames(Runnable... edits) {
    loop.tick();
    for (Runnable edit : edits) {
      edit.run();
      loop.tick();
      loop.tick();
    }
  }

  @Test
  void aResultThatHoldsAnEditedObjectIsAStep() {
    frames(() -> drawing.figure.width = 5, () -> drawing.query = "own", history::undo);
    assertThat(drawing.found).isEmpty();
    assertThat(drawing.figure.width).isEqualTo(5);

    frames(history::undo);
    assertThat(drawing.figure.width).isZero();
    assertThat(history.modified().get()).isFalse();
  }

  @Test
  void oneThatHoldsOtherObjectsIsNot() {
    frames(() -> drawing.figure.width = 5, () -> drawing.query = "other", history::undo);

    assertThat(drawing.found).hasSize(1);
    assertThat(history.modified().get()).isFalse();
  }

  @Test
  void aContainerThatHasComeBackIsTheDocumentsOwnAgain() {
    Layer layer = drawing.layer;
    List<String> names = layer.names;
    frames(() -> layer.names = null, history::undo, () -> names.add("kept"));

    frames(
        () -> {
          names.add("undone");
          drawing.layer = null;
        },
        history::undo);

    assertThat(layer.names).isSameAs(names).containsExactly("kept");
  }
}
