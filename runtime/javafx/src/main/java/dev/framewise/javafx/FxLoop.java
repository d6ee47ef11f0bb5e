package dev.framewise.javafx;

import static java.util.Objects.requireNonNull;

import dev.framewise.FrameLoop;
import dev.framewise.LiveValue;
import dev.framewise.ModelObserver;
import dev.framewise.ScenePhase;
import dev.framewise.SceneScope;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Node;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Frame loops on the JavaFX application thread. A frame follows each input event, and ten a second
 * find what {@code runLater} and animations wrote. Frames never run inside a pulse, so a handler's
 * {@code afterFrame} may call {@code showAndWait}. A loop keeps no JVM alive, and closes when
 * JavaFX or the JVM exits.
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
   * its dialogs has the focus, {@link ScenePhase#BACKGROUND} while it is minimised or not yet
   * shown, and else {@link ScenePhase#INACTIVE}. The scene closes when the window or its owner is
   * closed or hidden, which to JavaFX are the same. To show the window again, give it a new scene
   * or use {@link #lastingScene}; without either, showing it is a failure of the loop.
   *
   * @throws IllegalStateException off the application thread, or if the loop does not run on it
   */
  public static SceneScope scene(FrameLoop loop, Window window) {
    requireNonNull(window, "window");
    FxHost.checkThread(loop, "FxLoop.scene");
    return WindowScene.untilHidden(loop, () -> window);
  }

  /**
   * Opens a scene for a view that may have no window yet, as in an FXML controller's {@code
   * initialize}. It follows whichever window the node is in, as {@link #scene(FrameLoop, Window)}
   * says, and closes with that. While the node is in none, it is {@link ScenePhase#BACKGROUND}; so
   * close it yourself when you throw the node away and keep its window.
   *
   * @throws IllegalStateException off the application thread, or if the loop does not run on it
   */
  public static SceneScope scene(FrameLoop loop, Node node) {
    requireNonNull(node, "node");
    FxHost.checkThread(loop, "FxLoop.scene");
    return WindowScene.untilHidden(loop, () -> Windows.of(node));
  }

  /**
   * Opens a scene for a window that is shown again and again. Its phase is as {@link
   * #scene(FrameLoop, Window)} says, and {@link ScenePhase#BACKGROUND} while the window is hidden.
   * It ends only when it or the loop is closed.
   *
   * @throws IllegalStateException off the application thread, or if the loop does not run on it
   */
  public static SceneScope lastingScene(FrameLoop loop, Window window) {
    requireNonNull(window, "window");
    FxHost.checkThread(loop, "FxLoop.lastingScene");
    return WindowScene.lasting(loop, () -> window);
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
    ControlBinding.in(observer, "visibility")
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
    Window window = Windows.of(node);
    return window != null
        && window.isShowing()
        && Windows.withParents(node).allMatch(Node::isVisible);
  }
}
