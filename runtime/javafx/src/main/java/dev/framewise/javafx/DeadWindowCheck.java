package dev.framewise.javafx;

import dev.framewise.FrameLoop;
import java.util.concurrent.RejectedExecutionException;
import javafx.event.EventHandler;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/**
 * Reports a window that is shown again after its scene has closed, since its controls are bound to
 * nothing. Only the window holds this, so a window that stays closed can be collected.
 */
final class DeadWindowCheck implements EventHandler<WindowEvent> {
  private final FrameLoop loop;
  private final Window window;

  private DeadWindowCheck(FrameLoop loop, Window window) {
    this.loop = loop;
    this.window = window;
  }

  static void start(FrameLoop loop, Window window) {
    cancel(window);
    DeadWindowCheck check = new DeadWindowCheck(loop, window);
    window.getProperties().put(DeadWindowCheck.class, check);
    window.addEventFilter(WindowEvent.WINDOW_SHOWN, check);
  }

  /** Returns whether the window was being checked. */
  static boolean cancel(Window window) {
    if (window.getProperties().remove(DeadWindowCheck.class) instanceof DeadWindowCheck check) {
      window.removeEventFilter(WindowEvent.WINDOW_SHOWN, check);
      return true;
    }
    return false;
  }

  @Override
  public void handle(WindowEvent shown) {
    try {
      loop.afterFrame(this::check);
    } catch (RejectedExecutionException loopClosed) {
      cancel(window);
    }
  }

  private void check() {
    if (window.isShowing() && cancel(window)) {
      throw new IllegalStateException(
          "A window was shown again after its scene had closed, so its controls are bound to"
              + " nothing. Use FxLoop.lastingScene for a window that is hidden and shown again, or"
              + " open a new scene each time.");
    }
  }
}
