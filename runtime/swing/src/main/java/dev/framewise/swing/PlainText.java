package dev.framewise.swing;

import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.plaf.UIResource;
import javax.swing.plaf.basic.BasicHTML;
import org.jspecify.annotations.Nullable;

/** Keeps Swing from reading a text that starts with {@code <html>} as markup. */
final class PlainText {
  private PlainText() {}

  static void in(JLabel label) {
    label.putClientProperty("html.disable", true);
    BasicHTML.updateRenderer(label, label.getText());
  }

  /** Leaves alone a renderer that the program wrote, which may want markup. */
  static void inDefaultRenderer(@Nullable Object renderer) {
    if (renderer instanceof JLabel label
        && (label instanceof UIResource
            || label.getClass().getModule().equals(JComponent.class.getModule()))) {
      in(label);
    }
  }

  static void inCells(JTable table) {
    for (int column = 0; column < table.getModel().getColumnCount(); column++) {
      inDefaultRenderer(table.getDefaultRenderer(table.getModel().getColumnClass(column)));
    }
  }

  /** A tool tip is made anew each time, so its text must not start as markup does. */
  static String forToolTip(String text) {
    return text.startsWith("<") ? " " + text : text;
  }
}
