package dev.framewise.sample.notes;

import com.formdev.flatlaf.FlatLightLaf;
import dev.framewise.SceneScope;
import dev.framewise.jackson.JsonFile;
import dev.framewise.sample.notes.model.Notebook;
import dev.framewise.sample.notes.model.NotebookObserver;
import dev.framewise.swing.SwingLoop;
import java.awt.GraphicsEnvironment;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;

/** Opens a folder of notes: {@code Notes [folder]}, by default {@code ~/Notes}. */
public final class Notes {
  private Notes() {}

  public static void main(String[] args) {
    if (GraphicsEnvironment.isHeadless()) {
      System.err.println("Notes opens a window, but there is no display.");
      System.exit(2);
    }
    String home = System.getProperty("user.home");
    // No shell expands the tilde of -Dfolder=~/Notes.
    String name = args.length > 0 ? args[0] : "~/Notes";
    Path folder = Path.of(name.startsWith("~/") ? home + name.substring(1) : name);
    SwingUtilities.invokeLater(() -> open(folder));
  }

  static JFrame open(Path folder) {
    FlatLightLaf.setup();
    JFrame frame = new JFrame();

    // The scene ends with the window, and an autosave that is owed then still runs.
    SceneScope scene = SwingLoop.scene(SwingLoop.shared(), frame);
    Notebook notebook = NotebookObserver.of(scene, new Notebook(folder)).model();
    NotesWindowObserver.of(scene, new NotesWindow(frame, notebook, settingsOf(folder, scene)));

    frame.setLocationRelativeTo(null);
    frame.setVisible(true);
    return frame;
  }

  /** Each folder has its own. A file that can't be read is left alone, and the defaults apply. */
  private static SettingsObserver settingsOf(Path folder, SceneScope scene) {
    SettingsObserver settings = SettingsObserver.of(scene, new Settings());
    try {
      JsonFile.keep(settings, folder.resolve(".notes.json"));
    } catch (UncheckedIOException unreadable) {
      System.err.println(unreadable.getMessage());
    }
    return settings;
  }
}
