package dev.framewise.swing;

import java.text.ParseException;
import javax.swing.JEditorPane;
import javax.swing.JFormattedTextField;
import javax.swing.text.AbstractDocument;
import javax.swing.text.BadLocationException;
import javax.swing.text.Caret;
import javax.swing.text.JTextComponent;

/** Changes a component's text by replacing only what differs, so that the caret keeps its place. */
final class TextPatch {
  private TextPatch() {}

  /** Returns whether there was anything to change. */
  static boolean apply(JTextComponent control, String text) {
    String old = control.getText();
    if (old.equals(text)) {
      return false;
    }
    int dot = control.getCaret().getDot();
    int mark = control.getCaret().getMark();
    if (control instanceof JFormattedTextField field) {
      setWhole(field, text);
      select(control, mark, dot);
      return true;
    }
    // An editor pane's text is markup, whose offsets are not the document's.
    if (control instanceof JEditorPane
        || !(control.getDocument() instanceof AbstractDocument document)) {
      control.setText(text);
      select(control, mark, dot);
      return true;
    }
    // Where repeated letters leave a choice, the change is put just before the caret.
    int shorter = Math.min(old.length(), text.length());
    int tail = commonTail(old, text, Math.min(shorter, old.length() - dot));
    int start = 0;
    while (start < shorter - tail && old.charAt(start) == text.charAt(start)) {
      start++;
    }
    tail = commonTail(old, text, shorter - start);
    int oldEnd = old.length() - tail;
    int newEnd = text.length() - tail;
    try {
      document.replace(start, oldEnd - start, text.substring(start, newEnd), null);
    } catch (BadLocationException refusedByFilter) {
      throw new IllegalStateException("The document refused the binding's text", refusedByFilter);
    }
    if (document.getDocumentFilter() != null && !control.getText().equals(text)) {
      control.setText(text); // The filter may take the whole, having refused or reworked a piece.
    }
    select(control, moved(mark, oldEnd, newEnd), moved(dot, oldEnd, newEnd));
    return true;
  }

  /** A formatter would rework each piece of a patch, and later rewrite the text from the value. */
  private static void setWhole(JFormattedTextField field, String text) {
    if (text.isEmpty()) {
      field.setValue(null);
    }
    field.setText(text);
    try {
      field.commitEdit();
    } catch (ParseException noValue) {
      // The text is shown all the same, and is put back if the field reverts it.
    }
  }

  private static int commonTail(String a, String b, int limit) {
    int length = 0;
    while (length < limit
        && a.charAt(a.length() - 1 - length) == b.charAt(b.length() - 1 - length)) {
      length++;
    }
    return length;
  }

  private static int moved(int position, int oldEnd, int newEnd) {
    return position > 0 && position >= oldEnd
        ? position + newEnd - oldEnd
        : Math.min(position, newEnd);
  }

  static void select(JTextComponent control, int mark, int dot) {
    int length = control.getDocument().getLength();
    Caret caret = control.getCaret();
    if (caret.getMark() != mark || caret.getDot() != dot) {
      caret.setDot(Math.min(mark, length));
      if (dot != mark) {
        caret.moveDot(Math.min(dot, length));
      }
    }
  }
}
