package dev.framewise.sample.notes;

import com.formdev.flatlaf.icons.FlatSearchIcon;
import dev.framewise.OnMount;
import dev.framewise.Scope;
import dev.framewise.sample.notes.files.Note;
import dev.framewise.sample.notes.model.Notebook;
import dev.framewise.sample.notes.model.NotebookObserver;
import dev.framewise.swing.SwingBindings;
import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;

/** The search field, and the notes that match it. */
final class ListPane {
  final JPanel panel = new JPanel(new BorderLayout());

  private final Notebook notebook;
  private final Runnable focusEditor;
  private final JTextField search = new JTextField();

  ListPane(Notebook notebook, Runnable focusEditor) {
    this.notebook = notebook;
    this.focusEditor = focusEditor;
  }

  @OnMount
  void layOut(Scope self) {
    NotebookObserver notes = NotebookObserver.of(self, notebook);

    SwingBindings.text(self, search, notes.queryBinding());
    search.putClientProperty("JTextField.placeholderText", "Search");
    search.putClientProperty("JTextField.leadingIcon", new FlatSearchIcon());
    search.putClientProperty("JTextField.showClearButton", true);
    search.addActionListener(
        event -> {
          notebook.openFirstMatch();
          focusEditor.run();
        });

    JList<Note> list = new JList<>(SwingBindings.listModel(self, notes.matchesValue(), Note::path));
    SwingBindings.selection(self, list, notes.selectedBinding().onlyIf(Objects::nonNull));
    list.addListSelectionListener(event -> list.ensureIndexIsVisible(list.getSelectedIndex()));
    list.setCellRenderer(new NoteRenderer());
    // With one size for all rows, the list measures none of them.
    list.setPrototypeCellValue(new Note(Path.of(""), "Title", "Preview", ""));

    JPanel top = new JPanel(new BorderLayout());
    top.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
    top.add(search);
    JScrollPane scroller = new JScrollPane(list);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    panel.add(top, BorderLayout.NORTH);
    panel.add(scroller);
  }

  void focus() {
    search.requestFocusInWindow();
    search.selectAll();
  }
}
