package dev.framewise.javafx;

import dev.framewise.FrameLoop;
import dev.framewise.ScenePhase;
import dev.framewise.SceneScope;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Keeps a scene's phase that of a window, and ends the scene with it unless it is lasting. */
final class WindowScene {
  /**
   * How long a window must stay less active for that to count. On its way to a dialog the focus is
   * nowhere for a moment, and a window that is restored is first said to be minimised once more.
   */
  private static final long FLICKER_NANOS = Duration.ofMillis(200).toNanos();

  private final FrameLoop loop;
  private final SceneScope scene;

  /** Gives null while a node is in no window. */
  private final Supplier<@Nullable Window> followed;

  private ScenePhase phase = ScenePhase.ACTIVE;
  private @Nullable Window known;
  private boolean fading;
  private long fadingSince;

  private WindowScene(FrameLoop loop, Supplier<@Nullable Window> followed) {
    this.loop = loop;
    this.scene = loop.newScene();
    this.followed = followed;
  }

  static SceneScope lasting(FrameLoop loop, Supplier<@Nullable Window> followed) {
    WindowScene follower = new WindowScene(loop, followed);
    follower.listen();
    return follower.scene;
  }

  static SceneScope untilHidden(FrameLoop loop, Supplier<@Nullable Window> followed) {
    SceneScope scene = lasting(loop, followed);
    ListChangeListener<Window> windows =
        change -> {
          Window window = followed.get();
          while (window != null && change.next()) {
            if (withOwners(window).anyMatch(change.getRemoved()::contains)) {
              DeadWindowCheck.start(loop, window);
              close(scene);
            }
          }
        };
    Window.getWindows().addListener(windows);
    scene.beforeClose(() -> Window.getWindows().removeListener(windows));
    return scene;
  }

  private void listen() {
    // The first pass reads the window, since the caller is probably about to show it.
    boolean[] begun = {false};
    window();
    scene
        .watch(() -> begun[0] ? settledPhase() : phase)
        .onChange((old, now) -> scene.setPhase(now));
    begun[0] = true;
  }

  /** A window that has this scene may be shown, whatever became of its earlier ones. */
  private @Nullable Window window() {
    Window window = followed.get();
    if (window != null && !window.equals(known)) {
      DeadWindowCheck.cancel(window);
    }
    known = window;
    return window;
  }

  private ScenePhase settledPhase() {
    Window window = window();
    ScenePhase now = window == null ? ScenePhase.BACKGROUND : phaseOf(window);
    if (now.compareTo(phase) > 0 && window != null && window.isShowing()) {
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

  private static ScenePhase phaseOf(Window window) {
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

  private static void close(SceneScope scene) {
    AtomicBoolean framed = new AtomicBoolean();
    scene.loop().afterFrame(() -> framed.set(true)); // First, since the scene may own the loop.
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
