package dev.framewise.sample.notes;

import com.formdev.flatlaf.FlatLightLaf;
import dev.framewise.SceneScope;
import dev.framewise.sample.notes.model.Notebook;
import dev.framewise.sample.notes.model.NotebookObserver;
import dev.framewise.swing.SwingLoop;
import java.awt.GraphicsEnvironment;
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
    NotesWindowObserver.of(scene, new NotesWindow(frame, notebook));

    frame.setSize(780, 480);
    frame.setLocationRelativeTo(null);
    frame.setVisible(true);
    return frame;
  }
}
