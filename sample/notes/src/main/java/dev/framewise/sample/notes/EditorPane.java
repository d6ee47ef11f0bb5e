package dev.framewise.sample.notes;

import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.Render;
import dev.framewise.Scope;
import dev.framewise.sample.notes.model.Editor;
import dev.framewise.sample.notes.model.EditorObserver;
import dev.framewise.sample.notes.model.Notebook;
import dev.framewise.swing.SwingBindings;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** The open note's text, under a banner while there is a problem with its file. */
final class EditorPane {
  @Observed final Notebook notebook;

  final JPanel panel = new JPanel(new BorderLayout());
  final Action undo = Commands.of("Undo", KeyEvent.VK_Z, () -> edit(note -> note.history.undo()));
  final Action redo = Commands.of("Redo", KeyEvent.VK_Y, () -> edit(note -> note.history.redo()));

  private final JTextArea text = wrapping();
  private final JTextArea problem = wrapping();
  private final JPanel banner = new JPanel(new BorderLayout(12, 0));
  private Scope scope;

  EditorPane(Notebook notebook) {
    this.notebook = notebook;
  }

  @OnMount
  void layOut(Scope self) {
    scope = self;
    undo.setEnabled(false);
    redo.setEnabled(false);

    JButton reload = new JButton("Reload");
    reload.setToolTipText("Shows what the file holds, in place of edits that are not saved");
    reload.addActionListener(event -> edit(Editor::reload));
    JPanel centred = new JPanel(new GridBagLayout());
    centred.setOpaque(false);
    centred.add(reload);
    problem.setEditable(false);
    problem.setOpaque(false);
    banner.setBackground(new Color(0xffe9e6));
    banner.setBorder(BorderFactory.createEmptyBorder(8, 12, 8, 12));
    banner.add(problem);
    banner.add(centred, BorderLayout.EAST);

    text.setMargin(new Insets(14, 18, 14, 18));
    text.putClientProperty("FlatLaf.style", "font: +2; inactiveBackground: $TextArea.background");
    JScrollPane scroller = new JScrollPane(text);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    panel.add(banner, BorderLayout.NORTH);
    panel.add(scroller);
  }

  /** Binding a control ends its binding to the note before. */
  @OnChange("notebook.editor")
  void bind(@Nullable Editor editor) {
    if (editor != null) {
      EditorObserver note = EditorObserver.of(scope, editor);
      SwingBindings.text(note, text, note.textBinding());
      SwingBindings.enabled(note, undo, editor.history.canUndo());
      SwingBindings.enabled(note, redo, editor.history.canRedo());
    }
  }

  @OnChange({"notebook.editor", "notebook.editor.loading"})
  void startAtTop() {
    text.setCaretPosition(0);
  }

  @Render({"notebook.editor.problem", "notebook.editor.editable"})
  void render() {
    Editor editor = notebook.editor;
    text.setEditable(editor != null && editor.editable());
    problem.setText(editor == null ? null : editor.problem);
    banner.setVisible(editor != null && editor.problem != null);
  }

  void focus() {
    text.requestFocusInWindow();
  }

  private void edit(Consumer<Editor> command) {
    if (notebook.editor != null) {
      command.accept(notebook.editor);
    }
  }

  private static JTextArea wrapping() {
    JTextArea area = new JTextArea();
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    return area;
  }
}
