package dev.framewise.sample.notes;

import dev.framewise.sample.notes.files.Note;
import java.awt.Component;
import java.awt.GridLayout;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import javax.swing.UIManager;

/** A note's title over the start of its text. */
final class NoteRenderer implements ListCellRenderer<Note> {
  private final JPanel row = new JPanel(new GridLayout(2, 1, 0, 2));
  private final JLabel title = label("font: bold");
  private final JLabel preview = label("font: -1");

  NoteRenderer() {
    row.setBorder(BorderFactory.createEmptyBorder(7, 12, 7, 12));
    row.add(title);
    row.add(preview);
  }

  @Override
  public Component getListCellRendererComponent(
      JList<? extends Note> list, Note note, int index, boolean selected, boolean focused) {
    title.setText(note.title());
    preview.setText(note.preview());
    row.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
    title.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
    preview.setForeground(
        selected ? title.getForeground() : UIManager.getColor("Label.disabledForeground"));
    return row;
  }

  private static JLabel label(String style) {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true); // A note is text, whatever it starts with.
    label.putClientProperty("FlatLaf.style", style);
    return label;
  }
}
