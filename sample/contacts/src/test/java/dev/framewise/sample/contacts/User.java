package dev.framewise.sample.contacts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;

/** Real keys and clicks, and patient looks at the controls. */
final class User {
  private User() {}

  static <T> T ask(Callable<T> question) throws Exception {
    FutureTask<T> answer = new FutureTask<>(question);
    Platform.runLater(answer);
    return answer.get(120, TimeUnit.SECONDS);
  }

  static void run(Runnable work) throws Exception {
    ask(Executors.callable(work));
  }

  static <T> void sees(T expected, Callable<T> look) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    T seen = ask(look);
    while (!Objects.equals(expected, seen) && System.nanoTime() < deadline) {
      Thread.sleep(10);
      seen = ask(look);
    }
    assertThat(seen).isEqualTo(expected);
  }

  /** Follows the node with the pointer, as it may still be moving, and clicks once it is there. */
  static void click(Callable<Node> target) throws Exception {
    sees(
        true,
        () -> {
          Node node = target.call();
          if (node == null || node.getScene().getRoot().isNeedsLayout()) {
            return false;
          }
          Bounds bounds = node.localToScreen(node.getLayoutBounds());
          Robot robot = new Robot();
          if (node.isHover() && bounds.contains(robot.getMousePosition())) {
            robot.mouseClick(MouseButton.PRIMARY);
            return true;
          }
          // A pointer that stands still would not be noticed by a node that came to it.
          double nudge = robot.getMouseX() % 2;
          robot.mouseMove(2 * Math.floor(bounds.getCenterX() / 2) + 1 - nudge, bounds.getCenterY());
          return false;
        });
  }

  /** Types small letters, digits and spaces. */
  static void type(String text) throws Exception {
    for (int i = 0; i < text.length(); i++) {
      String key = text.substring(i, i + 1).toUpperCase(Locale.ROOT);
      press(key.isBlank() ? KeyCode.SPACE : KeyCode.getKeyCode(key));
    }
  }

  /** Presses the keys together. */
  static void press(KeyCode... keys) throws Exception {
    run(
        () -> {
          Robot robot = new Robot();
          for (KeyCode key : keys) {
            robot.keyPress(key);
          }
          for (int i = keys.length - 1; i >= 0; i--) {
            robot.keyRelease(keys[i]);
          }
        });
  }
}
