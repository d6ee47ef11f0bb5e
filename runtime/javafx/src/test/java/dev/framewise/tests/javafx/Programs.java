package dev.framewise.tests.javafx;

import dev.framewise.FrameLoop;
import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.javafx.FxLoop;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** Whole programs, each of which must end by itself. */
final class Programs {
  static class Note {
    @State String text = "";

    @OnChange(value = "text", debounceMillis = 600_000)
    void autosave(String now) {
      System.out.println("saved " + now);
    }
  }

  /** Its frames are so far apart that JavaFX would exit between two. */
  public static final class Editor extends Application {
    @Override
    public void start(Stage stage) {
      FrameLoop loop = FxLoop.create(FrameLoop.builder().maxFramesPerSecond(2));
      Note note = Programs_NoteObserver.of(FxLoop.scene(loop, stage), new Note()).model();
      stage.setScene(new Scene(new Group(), 100, 100));
      stage.show();
      loop.afterFrame(
          () -> {
            note.text = "the last edit";
            if (getParameters().getRaw().contains("withDialog")) {
              Stage dialog = new Stage();
              dialog.initOwner(stage);
              dialog.show();
              stage.close();
            } else {
              stage.hide();
            }
          });
    }

    @Override
    public void stop() {
      System.out.println("stopped");
    }
  }

  public static final class Quitter extends Application {
    @Override
    public void start(Stage stage) {
      FrameLoop loop = FxLoop.shared();
      Note note = Programs_NoteObserver.of(loop, new Note()).model();
      loop.afterFrame(
          () -> {
            note.text = "the last edit";
            Platform.exit();
          });
    }
  }

  private Programs() {}

  public static void main(String[] args) {
    if (args[0].equals("editor") || args[0].equals("withDialog")) {
      Application.launch(Editor.class, args);
      return;
    }
    if (args[0].equals("closeAfterLaunch")) {
      Application.launch(Quitter.class);
      FxLoop.shared().close();
      System.out.println("closed");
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
