package dev.framewise.sample.contacts;

import dev.framewise.FrameLoop;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import javafx.application.Application;
import javafx.scene.control.Alert;
import javafx.stage.Stage;

/**
 * An address book. {@code --folder=path} says where it is kept, and {@code --generate=100000} opens
 * a made-up book of that size, which has a file of its own.
 */
public final class Contacts extends Application {
  public static void main(String[] args) {
    launch(args);
  }

  @Override
  public void start(Stage stage) throws IOException {
    Map<String, String> options = getParameters().getNamed();
    Path folder =
        Path.of(
            options.getOrDefault(
                "folder", System.getProperty("user.home") + "/.framewise-contacts"));
    int generate = Integer.parseInt(options.getOrDefault("generate", "0"));
    try {
      MainWindow.open(stage, Parts.open(FrameLoop.builder(), stage, folder, generate));
    } catch (UncheckedIOException unreadable) {
      Alert alert = new Alert(Alert.AlertType.ERROR, unreadable.getMessage());
      alert.setHeaderText("A file can't be opened, and has been left as it is");
      alert.show();
    }
  }
}
