package dev.framewise.swing;

import dev.framewise.FrameLoop;
import java.awt.Window;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Arrays;
import java.util.concurrent.RejectedExecutionException;

/** Reports a window that is shown again after its scene has closed. Only the window holds this. */
final class ReopenedWindow extends ComponentAdapter {
  private final FrameLoop loop;
  private final Window window;

  private ReopenedWindow(FrameLoop loop, Window window) {
    this.loop = loop;
    this.window = window;
  }

  static void watch(FrameLoop loop, Window window) {
    if (Arrays.stream(window.getComponentListeners()).noneMatch(ReopenedWindow.class::isInstance)) {
      window.addComponentListener(new ReopenedWindow(loop, window));
    }
  }

  @Override
  public void componentShown(ComponentEvent event) {
    if (!window.isShowing()) {
      return;
    }
    try {
      loop.afterFrame(this::check);
    } catch (RejectedExecutionException loopClosed) {
      window.removeComponentListener(this);
    }
  }

  private void check() {
    if (Arrays.stream(window.getWindowListeners()).anyMatch(WindowScene.class::isInstance)) {
      window.removeComponentListener(this);
    } else if (window.isShowing()) {
      throw new IllegalStateException(
          "A %s is shown again after disposing it closed its scene, so its bindings are dead. Open its scene with SwingLoop.lastingScene, or open a new one each time."
              .formatted(window.getClass().getName()));
    }
  }
}
