package dev.framewise.swing;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.MouseEvent;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JPopupMenu;

/**
 * Commits typed text before a press of the mouse elsewhere takes effect. Swing moves the focus only
 * afterwards, and by then a click on another row has given the binding another object to write to.
 */
final class PressElsewhere implements FocusListener, AWTEventListener {
  private final Component control;
  private final Runnable commit;

  private PressElsewhere(Component control, Runnable commit) {
    this.control = control;
    this.commit = commit;
  }

  /** Listens while {@code field}, which is the control or its editor, has the focus. */
  static void commits(Hooks hooks, Component control, Component field, Runnable commit) {
    PressElsewhere press = new PressElsewhere(control, commit);
    if (field.isFocusOwner()) {
      press.start();
    }
    hooks.listen(press, field::addFocusListener, field::removeFocusListener);
    hooks.onEnd(press::stop);
  }

  private void start() {
    Toolkit.getDefaultToolkit().addAWTEventListener(this, AWTEvent.MOUSE_EVENT_MASK);
  }

  private void stop() {
    Toolkit.getDefaultToolkit().removeAWTEventListener(this);
  }

  @Override
  public void focusGained(FocusEvent event) {
    start();
  }

  @Override
  public void focusLost(FocusEvent event) {
    stop();
  }

  @Override
  public void eventDispatched(AWTEvent event) {
    // A popup may be the control's own list, or its menu with Paste.
    if (event.getID() == MouseEvent.MOUSE_PRESSED
        && event.getSource() instanceof Component pressed
        && Stream.iterate(pressed, Objects::nonNull, Component::getParent)
            .noneMatch(part -> part.equals(control) || part instanceof JPopupMenu)) {
      commit.run();
    }
  }
}
