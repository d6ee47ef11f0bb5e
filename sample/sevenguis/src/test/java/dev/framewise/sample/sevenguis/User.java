package dev.framewise.sample.sevenguis;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** Real keys and clicks, and patient looks at a toolkit's controls. */
final class User {
  private final Robot robot;
  private final Executor uiThread;

  User(Executor uiThread) throws AWTException {
    this.uiThread = uiThread;
    // Else the robot may load GTK 2, beside which JavaFX can't load its GTK 3.
    System.setProperty("awt.robot.gtk", "false");
    robot = new Robot();
    robot.setAutoDelay(5);
  }

  <T> T ask(Callable<T> question) throws Exception {
    FutureTask<T> answer = new FutureTask<>(question);
    uiThread.execute(answer);
    return answer.get(60, TimeUnit.SECONDS);
  }

  <T> void sees(T expected, Callable<T> look) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    T seen = ask(look);
    while (!Objects.equals(expected, seen) && System.nanoTime() < deadline) {
      robot.delay(20);
      seen = ask(look);
    }
    assertThat(seen).isEqualTo(expected);
  }

  void point(Point point) {
    robot.mouseMove(point.x, point.y);
  }

  void click(Point point) {
    click(point, InputEvent.BUTTON1_DOWN_MASK);
  }

  void click(Point point, int button) {
    point(point);
    robot.mousePress(button);
    robot.mouseRelease(button);
  }

  /** Types characters that need no Shift. */
  void type(String text) {
    text.chars().forEach(character -> press(KeyEvent.getExtendedKeyCodeForChar(character)));
  }

  /** Presses the keys together. */
  void press(int... keys) {
    for (int key : keys) {
      robot.keyPress(key);
    }
    for (int i = keys.length - 1; i >= 0; i--) {
      robot.keyRelease(keys[i]);
    }
  }
}
