package dev.framewise.tests.javafx;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.javafx.FxLoop;
import dev.framewise.testsupport.NeedsDisplay;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.VBox;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

/** A form on a loop on the application thread, real windows, and real key and mouse events. */
@ExtendWith(NeedsDisplay.class)
@Timeout(180)
abstract class WindowCase {
  final List<Throwable> failures = new CopyOnWriteArrayList<>();
  final Form form = new Form();
  FrameLoop loop;
  FormObserver observer;

  @BeforeEach
  void openLoop() throws Exception {
    loop = FxLoop.create(FrameLoop.builder().onError(failure -> failures.add(failure.cause())));
    Platform.setImplicitExit(false);
    run(
        () -> {
          Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> failures.add(e));
          observer = FormObserver.of(loop, form);
        });
  }

  @AfterEach
  void closeLoop() throws Exception {
    if (loop != null) {
      run(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
      loop.close();
      assertThat(failures).isEmpty();
    }
  }

  static <T> T read(Callable<T> reading) throws Exception {
    FutureTask<T> task = new FutureTask<>(reading);
    Platform.runLater(task);
    return task.get(60, SECONDS);
  }

  static void run(Runnable work) throws Exception {
    read(
        () -> {
          work.run();
          return null;
        });
  }

  static <T> void await(Callable<T> reading, T expected) throws Exception {
    T last = read(reading);
    long deadline = System.nanoTime() + SECONDS.toNanos(30);
    while (!Objects.equals(last, expected) && System.nanoTime() - deadline < 0) {
      Thread.sleep(10);
      last = read(reading);
    }
    assertThat(last).isEqualTo(expected);
  }

  /** For the application thread. */
  static Stage show(Node... controls) {
    Stage window = new Stage();
    window.setScene(new Scene(new VBox(controls), 300, 300));
    window.setX(50 + 350 * Window.getWindows().size());
    window.setY(80);
    window.show();
    return window;
  }

  /** Shows a window, and waits until its first control has the focus. */
  static Stage open(Node... controls) throws Exception {
    Stage window = read(() -> show(controls));
    // JavaFX calls a new window focused before it is; the pointer finds it only once it is there.
    point(window.getScene().getRoot());
    await(window::isFocused, true);
    awaitKeys(window);
    if (controls.length > 0) {
      run(controls[0]::requestFocus);
      await(controls[0]::isFocused, true);
    }
    return window;
  }

  /** Presses a key that no control sees until it arrives, as the keyboard may lag the focus. */
  private static void awaitKeys(Stage window) throws Exception {
    AtomicBoolean arrived = new AtomicBoolean();
    run(
        () ->
            window.addEventFilter(
                KeyEvent.ANY,
                event -> {
                  if (event.getCode() == KeyCode.F9) {
                    arrived.set(true);
                    event.consume();
                  }
                }));
    await(
        () -> {
          if (!arrived.get()) {
            new Robot().keyType(KeyCode.F9);
          }
          return arrived.get();
        },
        true);
  }

  static void type(KeyCode... keys) throws Exception {
    for (KeyCode key : keys) {
      run(() -> new Robot().keyType(key));
    }
  }

  static void point(Node node) throws Exception {
    await(
        () -> {
          Bounds bounds = node.localToScreen(node.getLayoutBounds());
          new Robot().mouseMove(bounds.getCenterX() + System.nanoTime() % 3, bounds.getCenterY());
          return node.isHover();
        },
        true);
  }

  static void click(Node node) throws Exception {
    point(node);
    run(() -> new Robot().mouseClick(MouseButton.PRIMARY));
  }
}
