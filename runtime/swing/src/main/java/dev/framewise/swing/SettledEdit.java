package dev.framewise.swing;

import dev.framewise.FrameLoop;
import java.awt.AWTEvent;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;

/**
 * Waits until a control has finished changing, which Swing tells in several steps and with no end
 * mark. The work runs before the next frame's passes or the next input event, whichever is first,
 * so no handler and no listener finds it undone.
 */
final class SettledEdit implements AWTEventListener {
  static final long INPUT =
      AWTEvent.KEY_EVENT_MASK
          | AWTEvent.MOUSE_EVENT_MASK
          | AWTEvent.FOCUS_EVENT_MASK
          | AWTEvent.ACTION_EVENT_MASK
          | AWTEvent.WINDOW_EVENT_MASK;

  private final FrameLoop loop;
  private final Runnable work;
  private boolean waiting;

  SettledEdit(FrameLoop loop, Runnable work) {
    this.loop = loop;
    this.work = work;
  }

  void begin() {
    if (!waiting) {
      waiting = true;
      Toolkit.getDefaultToolkit().addAWTEventListener(this, INPUT);
      loop.execute(this::finish);
    }
  }

  boolean isWaiting() {
    return waiting;
  }

  /** Runs the work now, if it is waiting. */
  void finish() {
    if (waiting) {
      cancel();
      work.run();
    }
  }

  void cancel() {
    if (waiting) {
      waiting = false;
      Toolkit.getDefaultToolkit().removeAWTEventListener(this);
    }
  }

  @Override
  public void eventDispatched(AWTEvent event) {
    if (loop.isLoopThread()) {
      finish();
    }
  }
}
