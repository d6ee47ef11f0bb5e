package dev.framewise.javafx;

import dev.framewise.FrameLoop;
import dev.framewise.ScenePhase;
import dev.framewise.SceneScope;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Keeps a scene's phase that of a window, and ends the scene with it. */
final class WindowScene {
  /**
   * How long a window must stay less active for that to count. On its way to a dialog the focus is
   * nowhere for a moment, and a window that is restored is first said to be minimised once more.
   */
  private static final long FLICKER_NANOS = Duration.ofMillis(200).toNanos();

  private final FrameLoop loop;
  private final SceneScope scene;
  private final Window window;
  private ScenePhase phase = ScenePhase.ACTIVE;
  private boolean fading;
  private long fadingSince;
  private boolean open = true;

  private WindowScene(FrameLoop loop, Window window) {
    this.loop = loop;
    this.scene = loop.newScene();
    this.window = window;
  }

  static SceneScope open(FrameLoop loop, Window window) {
    WindowScene follower = new WindowScene(loop, window);
    follower.listen();
    return follower.scene;
  }

  private void listen() {
    // The first pass reads the window, since the caller is probably about to show it.
    boolean[] begun = {false};
    scene
        .watch(() -> begun[0] ? settledPhase() : phase)
        .onChange((old, now) -> scene.setPhase(now));
    begun[0] = true;
    ListChangeListener<Window> windows = this::windowsChanged;
    Window.getWindows().addListener(windows);
    scene.own(
        () -> {
          open = false;
          Window.getWindows().removeListener(windows);
        });
  }

  private ScenePhase settledPhase() {
    ScenePhase now = windowsPhase();
    if (now.compareTo(phase) > 0 && window.isShowing()) {
      if (!fading) {
        fading = true;
        fadingSince = loop.nanoTime();
      }
      if (loop.nanoTime() - fadingSince < FLICKER_NANOS) {
        return phase;
      }
    }
    fading = false;
    phase = now;
    return now;
  }

  private ScenePhase windowsPhase() {
    if (!window.isShowing()
        || withOwners(window)
            .anyMatch(part -> part instanceof Stage stage && stage.isIconified())) {
      return ScenePhase.BACKGROUND;
    }
    for (Window other : Window.getWindows()) {
      if (other.isFocused() && withOwners(other).anyMatch(window::equals)) {
        return ScenePhase.ACTIVE;
      }
    }
    return ScenePhase.INACTIVE;
  }

  private static Stream<Window> withOwners(Window first) {
    return Stream.iterate(first, Objects::nonNull, WindowScene::ownerOf);
  }

  private static @Nullable Window ownerOf(Window window) {
    if (window instanceof PopupWindow popup) {
      return popup.getOwnerWindow();
    }
    return window instanceof Stage stage ? stage.getOwner() : null;
  }

  /** To JavaFX closing is hiding, and only the caller tells which was meant. */
  private static boolean callerIsClosing() {
    return StackWalker.getInstance()
        .walk(
            calls ->
                calls
                    .dropWhile(call -> !isCall(call, Window.class, "hide"))
                    .dropWhile(call -> call.getMethodName().equals("hide"))
                    .findFirst()
                    .filter(WindowScene::closes)
                    .isPresent());
  }

  private static boolean closes(StackWalker.StackFrame call) {
    return isCall(call, Stage.class, "close")
        || call.getClassName().endsWith(".WindowCloseRequestHandler");
  }

  private static boolean isCall(StackWalker.StackFrame call, Class<?> type, String method) {
    return call.getClassName().equals(type.getName()) && call.getMethodName().equals(method);
  }

  private void windowsChanged(ListChangeListener.Change<? extends Window> change) {
    while (change.next()) {
      if (withOwners(window).anyMatch(change.getRemoved()::contains) && callerIsClosing()) {
        close();
        return;
      }
    }
    if (Window.getWindows().isEmpty()) {
      // Later, since the same event may yet show another window.
      Platform.runLater(
          () -> {
            if (Window.getWindows().isEmpty() && Platform.isImplicitExit()) {
              close();
            }
          });
    }
  }

  private void close() {
    if (!open) {
      return;
    }
    AtomicBoolean framed = new AtomicBoolean();
    loop.afterFrame(() -> framed.set(true)); // First, since the scene may own the loop.
    scene.close();
    holdOffExit(framed, System.nanoTime() + Duration.ofSeconds(2).toNanos());
  }

  /**
   * JavaFX exits once nothing is posted, and a frame that waits for its turn is not posted yet. The
   * deadline is for a manual loop, and for one that a handler's dialog has paused.
   */
  private static void holdOffExit(AtomicBoolean framed, long deadline) {
    Platform.runLater(
        () -> {
          if (!framed.get() && Window.getWindows().isEmpty() && System.nanoTime() - deadline < 0) {
            holdOffExit(framed, deadline);
          }
        });
  }
}
