package dev.framewise.tests.swing;

import dev.framewise.testsupport.NeedsDisplay;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JFrame;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** Real windows, and real key and mouse events. */
@ExtendWith(NeedsDisplay.class)
abstract class WindowCase extends HostedCase {
  private final AtomicInteger windows = new AtomicInteger();

  @AfterEach
  void disposeWindows() throws Exception {
    run(
        () -> {
          for (Window window : Window.getWindows()) {
            window.dispose();
          }
        });
  }

  /** Shows a window, and waits until its first control has the focus. */
  JFrame open(Component... controls) throws Exception {
    JFrame window = read(JFrame::new);
    run(
        () -> {
          window.setLayout(new FlowLayout());
          for (Component control : controls) {
            window.add(control);
          }
          window.setBounds(50 + 550 * windows.getAndIncrement(), 80, 500, 500);
          window.setVisible(true);
        });
    await(window::isFocused, true);
    if (controls.length > 0) {
      run(controls[0]::requestFocusInWindow);
      await(controls[0]::isFocusOwner, true);
    }
    return window;
  }

  static void type(int... keys) throws Exception {
    Robot robot = new Robot();
    for (int key : keys) {
      robot.keyPress(key);
      robot.keyRelease(key);
    }
  }

  static void click(Component control) throws Exception {
    click(control, read(() -> new Point(control.getWidth() / 2, control.getHeight() / 2)));
  }

  static void click(Component control, Point place) throws Exception {
    Robot robot = new Robot();
    // The window manager may still be moving a new window into its frame.
    await(
        () -> {
          Point origin = control.getLocationOnScreen();
          robot.mouseMove(origin.x + place.x, origin.y + place.y);
          return control.getMousePosition();
        },
        place);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }
}
