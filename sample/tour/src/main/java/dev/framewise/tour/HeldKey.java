package dev.framewise.tour;

import dev.framewise.FrameLoop;
import dev.framewise.OnMount;
import dev.framewise.Published;
import dev.framewise.swing.SwingBindings;
import dev.framewise.swing.SwingLoop;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;

/** A Swing listener writes a plain field, and a label follows. In a window it is just the same. */
final class HeldKey extends KeyAdapter {
  final JLabel label = new JLabel();
  @Published boolean down;

  @OnMount
  void mounted(HeldKeyObserver self) {
    label.addKeyListener(this);
    label.addPropertyChangeListener("text", event -> System.out.println(label.getText()));
    SwingBindings.label(self, label, self.downValue().map(is -> is ? "key is down" : "key is up"));
  }

  @Override
  public void keyPressed(KeyEvent event) {
    down = true;
  }

  @Override
  public void keyReleased(KeyEvent event) {
    down = false;
  }

  public static void main(String[] args) throws Exception {
    try (FrameLoop loop = SwingLoop.shared()) {
      JLabel label = loop.call(() -> HeldKeyObserver.of(loop, new HeldKey()).model().label).join();
      send(loop, label, "press", KeyEvent.KEY_PRESSED);
      send(loop, label, "release", KeyEvent.KEY_RELEASED);
    }
  }

  /** Stands in for the keyboard, and waits for the frame that follows. */
  private static void send(FrameLoop loop, JLabel label, String what, int id) throws Exception {
    KeyEvent event = new KeyEvent(label, id, 0, 0, KeyEvent.VK_SPACE, ' ');
    SwingUtilities.invokeAndWait(
        () -> {
          System.out.println("> " + what + " the space bar");
          KeyboardFocusManager.getCurrentKeyboardFocusManager().redispatchEvent(label, event);
        });
    loop.call(() -> null).join();
  }
}
