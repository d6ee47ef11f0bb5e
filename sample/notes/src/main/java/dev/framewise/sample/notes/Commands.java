package dev.framewise.sample.notes;

import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.KeyStroke;

/** Makes menu actions. */
final class Commands {
  private Commands() {}

  /** An action whose shortcut is the key with Ctrl, or with Command on a Mac. */
  static Action of(String name, int key, Runnable work) {
    Action action =
        new AbstractAction(name) {
          @Override
          public void actionPerformed(ActionEvent event) {
            work.run();
          }
        };
    int modifier = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
    action.putValue(Action.ACCELERATOR_KEY, KeyStroke.getKeyStroke(key, modifier));
    return action;
  }
}
