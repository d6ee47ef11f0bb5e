package dev.framewise.sample.notes;

import dev.framewise.Child;
import dev.framewise.FrameLoop;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.Render;
import dev.framewise.Scope;
import dev.framewise.sample.notes.files.Disk;
import dev.framewise.sample.notes.model.Notebook;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JSplitPane;

/** The window: its parts, menus, title and status line. */
final class NotesWindow {
  @Observed final Notebook notebook;
  @Child final EditorPane editor;
  @Child final ListPane list;

  private final JFrame frame;
  private final SettingsObserver settings;
  private final JLabel status = new JLabel(" ");
  private final JProgressBar spinner = new JProgressBar();
  private FrameLoop loop;

  NotesWindow(JFrame frame, Notebook notebook, SettingsObserver settings) {
    this.frame = frame;
    this.settings = settings;
    this.notebook = notebook;
    editor = new EditorPane(notebook);
    list = new ListPane(notebook, editor::focus);
  }

  @OnMount
  void layOut(Scope self) {
    loop = self.loop();
    JMenu file = new JMenu("File");
    file.add(Commands.of("New note…", KeyEvent.VK_N, this::askForNewNote));
    file.add(Commands.of("Search", KeyEvent.VK_F, list::focus));
    JMenu edit = new JMenu("Edit");
    edit.add(editor.undo);
    edit.add(editor.redo);
    frame.setJMenuBar(new JMenuBar());
    frame.getJMenuBar().add(file);
    frame.getJMenuBar().add(edit);

    status.putClientProperty("FlatLaf.styleClass", "small");
    JPanel statusLine = new JPanel(new BorderLayout(12, 0));
    statusLine.setBorder(BorderFactory.createEmptyBorder(5, 10, 5, 10));
    statusLine.add(status);
    statusLine.add(spinner, BorderLayout.EAST);
    spin(true);

    JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, list.panel, editor.panel);
    rememberSizes(split);
    frame.add(split);
    frame.add(statusLine, BorderLayout.SOUTH);

    frame.setDefaultCloseOperation(JFrame.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            if (notebook.unsavable().isEmpty() || confirmLoss()) {
              frame.dispose();
            }
          }
        });
  }

  private void rememberSizes(JSplitPane split) {
    frame.setMinimumSize(new Dimension(320, 200));
    frame.setSize(settings.getWidth(), settings.getHeight());
    frame.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            settings.setWidth(frame.getWidth());
            settings.setHeight(frame.getHeight());
          }
        });
    split.setDividerLocation(settings.getListWidth());
    split.addPropertyChangeListener(
        JSplitPane.DIVIDER_LOCATION_PROPERTY,
        event -> settings.setListWidth(split.getDividerLocation()));
  }

  @Render({"notebook.title", "notebook.summary"})
  void render() {
    frame.setTitle(notebook.title());
    status.setText(notebook.summary());
  }

  /** Debounced, so that a note that opens at once causes no flicker. */
  @OnChange(value = "notebook.loading", debounceMillis = 100)
  void spin(boolean loading) {
    spinner.setIndeterminate(loading);
    spinner.setVisible(loading);
  }

  private boolean confirmLoss() {
    String message = "Close, and lose the edits that could not be saved?";
    Object[] lines = {message, notebook.unsavable().stream().map(name -> "• " + name).toArray()};
    return JOptionPane.showConfirmDialog(
            frame, lines, "Notes", JOptionPane.OK_CANCEL_OPTION, JOptionPane.WARNING_MESSAGE)
        == JOptionPane.OK_OPTION;
  }

  private void askForNewNote() {
    String title =
        JOptionPane.showInputDialog(frame, "Title", "New note", JOptionPane.PLAIN_MESSAGE);
    if (title != null) {
      var unused =
          notebook
              .create(title)
              .thenRun(editor::focus)
              .exceptionally(
                  e -> {
                    tell(title, e);
                    return null;
                  });
    }
  }

  /** A job ends in a frame, and a dialog there would pause the frames, autosave included. */
  private void tell(String title, Throwable failure) {
    String message = "Can't make the note \"%s\": %s.".formatted(title, Disk.why(failure));
    loop.afterFrame(
        () -> JOptionPane.showMessageDialog(frame, message, "New note", JOptionPane.ERROR_MESSAGE));
  }
}
