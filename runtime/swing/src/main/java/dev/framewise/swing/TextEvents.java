package dev.framewise.swing;

import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.Document;

/** Listeners of text components, as lambdas. */
final class TextEvents {
  private TextEvents() {}

  /** Hears of insertions and removals. */
  static void onEdit(Hooks hooks, Document document, Consumer<DocumentEvent> listener) {
    hooks.listen(
        new DocumentListener() {
          @Override
          public void insertUpdate(DocumentEvent event) {
            listener.accept(event);
          }

          @Override
          public void removeUpdate(DocumentEvent event) {
            listener.accept(event);
          }

          @Override
          public void changedUpdate(DocumentEvent event) {}
        },
        document::addDocumentListener,
        document::removeDocumentListener);
  }

  /** Hears of a key before the control acts on it. */
  static void onKey(Hooks hooks, JComponent control, int key, Runnable listener) {
    hooks.listen(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            if (event.getKeyCode() == key) {
              listener.run();
            }
          }
        },
        control::addKeyListener,
        control::removeKeyListener);
  }
}
