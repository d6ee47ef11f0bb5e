package dev.framewise.swing;

import dev.framewise.FrameLoop;
import dev.framewise.ScenePhase;
import dev.framewise.SceneScope;
import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** Keeps a scene's phase that of a window, and ends the scene with it. */
final class WindowScene extends WindowAdapter implements AWTEventListener {
  /** On its way between a window and its dialog, the focus is nowhere for a moment. */
  private static final int FOCUS_GAP_MILLIS = 250;

  private final SceneScope scene;
  private final Window window;
  private final Timer focusGap = new Timer(FOCUS_GAP_MILLIS, tick -> setPhase(windowsPhase()));
  private ScenePhase phase = ScenePhase.ACTIVE;
  private boolean open = true;

  private WindowScene(SceneScope scene, Window window) {
    this.scene = scene;
    this.window = window;
  }

  static SceneScope open(FrameLoop loop, Window window) {
    WindowScene follower = new WindowScene(loop.newScene(), window);
    follower.focusGap.setRepeats(false);
    window.addWindowListener(follower);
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

  /** Hears of every window, since the focus may be in a dialog, and before their listeners do. */
  @Override
  public void eventDispatched(AWTEvent event) {
    if (!(event.getSource() instanceof Window source)) {
      return;
    }
    if (source == window && event.getID() == WindowEvent.WINDOW_CLOSING) {
      // Last in line, since another listener may still save, or call the exit off.
      window.removeWindowListener(this);
      window.addWindowListener(this);
    }
    follow();
  }

  @Override
  public void windowClosing(WindowEvent event) {
    if (open
        && window instanceof JFrame frame
        && frame.getDefaultCloseOperation() == WindowConstants.EXIT_ON_CLOSE) {
      scene.close();
      Set<FrameLoop> loops = new LinkedHashSet<>(List.of(scene.loop()));
      loops.addAll(EventWatch.openLoops());
      loops.forEach(loop -> closeBeforeExit(loop, frame));
    }
  }

  /** A loop can't close in the middle of a frame, so then the exit waits for that frame's end. */
  @SuppressWarnings("SystemExitOutsideMain") // It is what the window was about to do.
  private static void closeBeforeExit(FrameLoop loop, JFrame frame) {
    AtomicBoolean closed = new AtomicBoolean();
    loop.own(() -> closed.set(true));
    loop.close();
    if (!closed.get()) {
      frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
      loop.afterFrame(
          () -> {
            loop.close();
            EventQueue.invokeLater(() -> System.exit(0));
          });
    }
  }

  @Override
  public void windowClosed(WindowEvent event) {
    // The event comes late, and a window is also disposed and shown again to change its decoration.
    if (!window.isDisplayable()) {
      scene.close();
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
    window.getToolkit().removeAWTEventListener(this);
  }
}
