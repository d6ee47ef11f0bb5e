package dev.framewise.tests.javafx;

import dev.framewise.FrameLoop;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.SceneScope;
import dev.framewise.javafx.FxBindings;
import dev.framewise.javafx.FxLoop;
import dev.framewise.testsupport.ChildJvm;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** Whole programs, each of which must end by itself. */
final class Programs {
  static class Note {
    static final Semaphore SAVES = new Semaphore(0);

    final String name;
    @Published String text = "";
    @Published int number;
    @Published final List<String> rows = new ArrayList<>(List.of("row"));

    Note(String name) {
      this.name = name;
    }

    @OnChange(
        value = {"text", "number", "rows"},
        debounceMillis = 600_000)
    void autosave() {
      System.out.println("saved " + name + ": " + text + " " + number + " " + rows);
      SAVES.release();
    }
  }

  /** Ends with edits that no frame has seen, and with typed text in a spinner and in a cell. */
  public static final class Editor extends Application {
    @Override
    public void start(Stage stage) {
      // Its frames are so far apart that JavaFX would exit between two.
      FrameLoop loop = FxLoop.create(FrameLoop.builder().maxFramesPerSecond(5));
      SceneScope scene = FxLoop.scene(loop, stage);
      var inside = Programs_NoteObserver.of(scene, new Note("inside"));
      var outside = Programs_NoteObserver.of(loop, new Note("outside"));
      Spinner<Integer> spinner = new Spinner<>(0, 99, 0);
      FxBindings.bind(loop, spinner.getValueFactory().valueProperty(), outside.numberBinding());
      TableView<String> table =
          new TableView<>(FxBindings.items(scene, inside.rowsValue(), r -> r));
      TableColumn<String, String> column = new TableColumn<>();
      column.setCellFactory(TextFieldTableCell.forTableColumn());
      FxBindings.column(scene, column, row -> row, (row, text) -> inside.model().rows.set(0, text));
      table.getColumns().add(column);
      table.setEditable(true);
      stage.setScene(new Scene(new VBox(spinner, table), 200, 200));
      stage.show();
      spinner.requestFocus();
      loop.afterFrame(
          () ->
              Platform.runLater(
                  () -> {
                    table.edit(0, column);
                    Cells.editor(table).setText("typed");
                    spinner.getEditor().setText("42");
                    inside.model().text = "edit";
                    outside.model().text = "edit";
                    end(getParameters().getRaw().get(0), stage);
                  }));
    }

    private static void end(String way, Stage stage) {
      switch (way) {
        case "lastWindow" -> {
          Stage dialog = new Stage();
          dialog.initOwner(stage);
          dialog.show();
          stage.close();
        }
        case "systemExit" -> System.exit(0);
        case "signal" -> System.out.println(ChildJvm.TERMINATE_ME);
        case "signalUnderDialog" -> {
          Platform.runLater(() -> System.out.println(ChildJvm.TERMINATE_ME));
          new Stage().showAndWait();
        }
        default -> Platform.exit();
      }
    }

    @Override
    public void stop() {
      System.out.println("stopped");
    }
  }

  private Programs() {}

  public static void main(String[] args) throws InterruptedException {
    if (!args[0].equals("noDisplay")) {
      Application.launch(Editor.class, args);
      if (args[0].equals("mainGoesOn")) {
        Note.SAVES.acquire(2);
        System.out.println("main ended");
      }
      return;
    }
    for (int attempt = 0; attempt < 2; attempt++) {
      try {
        FxLoop.shared();
      } catch (IllegalStateException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
  }
}
