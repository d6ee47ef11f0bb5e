package dev.framewise.swing;

import dev.framewise.FrameLoop;
import dev.framewise.ScenePhase;
import dev.framewise.SceneScope;
import java.awt.AWTEvent;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.event.HierarchyEvent;
import java.awt.event.HierarchyListener;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Keeps a scene's phase that of a window, and ends the scene with it unless it lasts. */
final class WindowScene extends WindowAdapter implements AWTEventListener, HierarchyListener {
  /** On its way between a window and its dialog, the focus is nowhere for a moment. */
  private static final int FOCUS_GAP_MILLIS = 250;

  private final SceneScope scene;
  private final Window window;
  private final boolean lasting;
  private final Timer focusGap = new Timer(FOCUS_GAP_MILLIS, tick -> setPhase(windowsPhase()));
  private ScenePhase phase = ScenePhase.ACTIVE;
  private boolean open = true;

  /** The window has been on screen, or ready for it, since the scene opened. */
  private boolean used;

  private WindowScene(SceneScope scene, Window window, boolean lasting) {
    this.scene = scene;
    this.window = window;
    this.lasting = lasting;
    this.used = window.isDisplayable();
  }

  static SceneScope open(FrameLoop loop, Window window, boolean lasting) {
    WindowScene follower = new WindowScene(loop.newScene(), window, lasting);
    follower.focusGap.setRepeats(false);
    window.addWindowListener(follower);
    window.addHierarchyListener(follower);
    window
        .getToolkit()
        .addAWTEventListener(
            follower,
            AWTEvent.WINDOW_EVENT_MASK
                | AWTEvent.WINDOW_STATE_EVENT_MASK
                | AWTEvent.COMPONENT_EVENT_MASK);
    follower.scene.own(follower::end);
    // Not at once: the caller is probably about to show the window.
    loop.execute(follower::follow);
    return follower.scene;
  }

  /** Hears of every window, since the focus may be in a dialog. */
  @Override
  public void eventDispatched(AWTEvent event) {
    if (event.getSource() instanceof Window) {
      follow();
    }
  }

  @Override
  public void hierarchyChanged(HierarchyEvent event) {
    used |= window.isDisplayable();
  }

  @Override
  public void windowClosed(WindowEvent event) {
    // The event comes late: the window may be shown again already, or this scene be for next time.
    if (open && used && !lasting && !window.isDisplayable()) {
      scene.close();
      ReopenedWindow.watch(scene.loop(), window);
    }
  }

  private void follow() {
    if (!open) {
      return;
    }
    ScenePhase now = windowsPhase();
    if (phase == ScenePhase.ACTIVE && now == ScenePhase.INACTIVE) {
      focusGap.start();
    } else {
      setPhase(now);
    }
  }

  private void setPhase(ScenePhase now) {
    focusGap.stop();
    if (open && phase != now) {
      phase = now;
      scene.setPhase(now);
    }
  }

  private ScenePhase windowsPhase() {
    if (!window.isShowing() || withOwners(window).anyMatch(WindowScene::isMinimised)) {
      return ScenePhase.BACKGROUND;
    }
    Window active = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
    return window.isFocused() || withOwners(active).anyMatch(window::equals)
        ? ScenePhase.ACTIVE
        : ScenePhase.INACTIVE;
  }

  private static Stream<Window> withOwners(@Nullable Window first) {
    return Stream.iterate(first, Objects::nonNull, Window::getOwner);
  }

  private static boolean isMinimised(Window window) {
    return window instanceof Frame frame && (frame.getExtendedState() & Frame.ICONIFIED) != 0;
  }

  private void end() {
    open = false;
    focusGap.stop();
    window.removeWindowListener(this);
    window.removeHierarchyListener(this);
    window.getToolkit().removeAWTEventListener(this);
  }
}
