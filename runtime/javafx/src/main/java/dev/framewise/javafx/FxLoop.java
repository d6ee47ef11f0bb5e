package dev.framewise.javafx;

import static java.util.Objects.requireNonNull;

import dev.framewise.FrameLoop;
import dev.framewise.LiveValue;
import dev.framewise.ModelObserver;
import dev.framewise.ScenePhase;
import dev.framewise.SceneScope;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Frame loops on the JavaFX application thread. A frame follows each input event, and ten a second
 * find what {@code runLater} and animations wrote. Frames never run inside a pulse, so a handler's
 * {@code afterFrame} may call {@code showAndWait}. A loop keeps no JVM alive. Once JavaFX has
 * exited, a daemon thread runs the frames, so the loop can still be closed.
 *
 * <pre>{@code
 * public void start(Stage stage) {
 *   SceneScope scene = FxLoop.scene(FxLoop.shared(), stage);
 *   CounterObserver counter = CounterObserver.of(scene, new Counter());
 * }
 * }</pre>
 */
public final class FxLoop {
  private static final AtomicReference<@Nullable FrameLoop> SHARED = new AtomicReference<>();

  private FxLoop() {}

  /**
   * Returns the program's loop, with the default settings; after that has been closed, a new one.
   * Any thread may call this.
   *
   * @throws IllegalStateException as {@link #create} does
   */
  public static synchronized FrameLoop shared() {
    FrameLoop loop = SHARED.get();
    if (loop == null) {
      loop = create(FrameLoop.builder());
      SHARED.set(loop);
      loop.own(() -> SHARED.set(null));
    }
    return loop;
  }

  /**
   * Makes a loop with other settings, which lives until it is closed. Any thread may call this. It
   * starts JavaFX if that is not running yet.
   *
   * @throws IllegalStateException if there is no display, or JavaFX has exited
   */
  public static FrameLoop create(FrameLoop.Builder builder) {
    return FxHost.open(requireNonNull(builder, "builder"));
  }

  /**
   * Opens a scene that follows a window. It is {@link ScenePhase#ACTIVE} while the window or one of
   * its dialogs has the focus, {@link ScenePhase#BACKGROUND} while it is minimised or hidden, and
   * else {@link ScenePhase#INACTIVE}. The close button and {@code Stage.close()}, of the window or
   * of its owner, close the scene. So does the end of the program's last window, and JavaFX then
   * waits for a frame, so that owed handlers run.
   *
   * @throws IllegalStateException off the application thread, or if the loop does not run on it
   */
  public static SceneScope scene(FrameLoop loop, Window window) {
    requireNonNull(window, "window");
    FxHost.checkThread(loop, "FxLoop.scene");
    return WindowScene.open(loop, window);
  }

  /**
   * Shows and hides an object as a node comes onto the screen and leaves it, as the content of a
   * tab does. It lasts until the observer is closed.
   *
   * @throws IllegalStateException off the application thread, or if the loop does not run on it
   */
  public static void visibility(ModelObserver<?> observer, Node node) {
    requireNonNull(node, "node");
    FxHost.checkThread(observer, "FxLoop.visibility");
    LiveValue<Boolean> showing = observer.watch(() -> isShowing(node));
    Link.in(observer, "visibility")
        .follow(
            showing,
            on -> {
              if (on) {
                observer.show();
              } else {
                observer.hide();
              }
            });
  }

  private static boolean isShowing(Node node) {
    for (Node part = node; part != null; part = part.getParent()) {
      if (!part.isVisible()) {
        return false;
      }
    }
    Scene scene = node.getScene();
    return scene != null && scene.getWindow() != null && scene.getWindow().isShowing();
  }
}
