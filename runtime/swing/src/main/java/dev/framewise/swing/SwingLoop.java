package dev.framewise.swing;

import static java.util.Objects.requireNonNull;

import dev.framewise.FrameLoop;
import dev.framewise.ModelObserver;
import dev.framewise.ScenePhase;
import dev.framewise.SceneScope;
import java.awt.Component;
import java.awt.Window;
import java.awt.event.HierarchyEvent;
import java.awt.event.HierarchyListener;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Frame loops on Swing's event thread. A frame follows whatever ran on that thread, so listeners,
 * timers and {@code invokeLater} can write plain fields. An idle loop keeps no JVM alive.
 *
 * <pre>{@code
 * JFrame window = new JFrame("Counter");
 * SceneScope scene = SwingLoop.scene(SwingLoop.shared(), window);
 * CounterObserver counter = CounterObserver.of(scene, new Counter());
 * }</pre>
 */
public final class SwingLoop {
  private static final AtomicReference<@Nullable FrameLoop> SHARED = new AtomicReference<>();

  private SwingLoop() {}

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
   * works in headless mode too, for components that are in no window.
   *
   * @throws IllegalStateException if a display is named but can't be opened
   */
  public static FrameLoop create(FrameLoop.Builder builder) {
    return SwingHost.open(requireNonNull(builder, "builder"));
  }

  /**
   * Opens a scene that follows a window. It is {@link ScenePhase#ACTIVE} while the window or one of
   * its dialogs has the focus, {@link ScenePhase#BACKGROUND} while it is minimised or hidden, and
   * else {@link ScenePhase#INACTIVE}. Disposing the window closes the scene. Showing it again with
   * no new scene is a failure of the loop; such a window wants a {@link #lastingScene}.
   *
   * @throws IllegalStateException off the event thread, or if the loop does not run on it
   */
  public static SceneScope scene(FrameLoop loop, Window window) {
    requireNonNull(window, "window");
    SwingHost.checkThread(loop, "SwingLoop.scene");
    return WindowScene.open(loop, window, false);
  }

  /**
   * Opens a scene for a window that is disposed and shown again, as a settings dialog may be. Its
   * phases are those of {@link #scene}, with {@link ScenePhase#BACKGROUND} while the window is
   * disposed, and it ends only when it or the loop is closed.
   *
   * @throws IllegalStateException off the event thread, or if the loop does not run on it
   */
  public static SceneScope lastingScene(FrameLoop loop, Window window) {
    requireNonNull(window, "window");
    SwingHost.checkThread(loop, "SwingLoop.lastingScene");
    return WindowScene.open(loop, window, true);
  }

  /**
   * Shows and hides an object as a component comes onto the screen and leaves it, as the page of a
   * tabbed pane does. It lasts until the observer is closed.
   *
   * @throws IllegalStateException off the event thread, or if the loop does not run on it
   */
  public static void visibility(ModelObserver<?> observer, Component component) {
    requireNonNull(component, "component");
    SwingHost.checkThread(observer, "SwingLoop.visibility");
    Runnable follow =
        () -> {
          if (component.isShowing()) {
            observer.show();
          } else {
            observer.hide();
          }
        };
    HierarchyListener listener =
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            follow.run();
          }
        };
    follow.run();
    component.addHierarchyListener(listener);
    observer.own(() -> component.removeHierarchyListener(listener));
  }
}
