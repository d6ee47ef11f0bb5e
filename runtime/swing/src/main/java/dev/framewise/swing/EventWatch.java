package dev.framewise.swing;

import dev.framewise.FrameLoop;
import java.awt.AWTEvent;
import java.awt.ActiveEvent;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.MenuComponent;
import java.awt.Toolkit;
import java.awt.TrayIcon;
import java.awt.Window;
import java.awt.event.InvocationEvent;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.Timer;

/**
 * Asks the open loops for a frame after each event, since any listener may have written a field.
 * Only an event queue sees {@code invokeLater} and timers, and only the topmost queue dispatches.
 * So where the program has a queue of its own, this one keeps out of its way and polls instead.
 */
final class EventWatch extends EventQueue {
  private static final int POLL_MILLIS = 50;

  private static final long INPUT =
      SettledEdit.INPUT
          | AWTEvent.MOUSE_MOTION_EVENT_MASK
          | AWTEvent.MOUSE_WHEEL_EVENT_MASK
          | AWTEvent.INPUT_METHOD_EVENT_MASK;

  private static final List<FrameLoop> LOOPS = new CopyOnWriteArrayList<>();
  private static final Timer POLL = new Timer(POLL_MILLIS, tick -> poll());
  private static boolean installed;
  private static boolean listening;

  private EventWatch() {}

  static boolean watches(FrameLoop loop) {
    return LOOPS.contains(loop);
  }

  static void add(FrameLoop loop) {
    LOOPS.add(loop);
    install();
    loop.own(() -> LOOPS.remove(loop));
  }

  private static synchronized void install() {
    if (!installed) {
      installed = true;
      EventQueue top = Toolkit.getDefaultToolkit().getSystemEventQueue();
      if (top.getClass() == EventQueue.class) {
        top.push(new EventWatch());
      } else {
        fallBack();
      }
    } else if (listening) {
      POLL.start();
    }
  }

  @Override
  public void push(EventQueue programsOwn) {
    super.push(programsOwn);
    fallBack();
  }

  /**
   * While the event thread waits in {@code System.exit}, another closes the loops. That one must
   * not wait for the event thread in turn, as disposing a window would make it.
   */
  @Override
  public void postEvent(AWTEvent event) {
    if (event instanceof InvocationEvent work
        && !isDispatchThread()
        && LOOPS.stream().anyMatch(FrameLoop::isLoopThread)
        && Callers.posterWillWait()) {
      work.dispatch();
    } else {
      super.postEvent(event);
    }
  }

  @Override
  protected void dispatchEvent(AWTEvent event) {
    try {
      super.dispatchEvent(event);
    } finally {
      if (mayRunListeners(event)) {
        requestFrames();
      }
    }
  }

  /** Not so the event by which AWT ends its idle thread: a frame would start that thread again. */
  private static boolean mayRunListeners(AWTEvent event) {
    if (event instanceof ActiveEvent) {
      return !(event instanceof SwingHost.FrameEvent);
    }
    Object source = event.getSource();
    return source instanceof Component
        || source instanceof MenuComponent
        || source instanceof TrayIcon;
  }

  private static synchronized void fallBack() {
    if (!listening) {
      listening = true;
      Toolkit.getDefaultToolkit()
          .addAWTEventListener(
              event -> {
                requestFrames();
                POLL.start();
              },
              INPUT);
    }
    POLL.start();
  }

  /** Stops with the last window, since a running timer keeps the JVM alive. */
  private static void poll() {
    requestFrames();
    if (LOOPS.isEmpty()
        || Toolkit.getDefaultToolkit().getSystemEventQueue() instanceof EventWatch
        || Arrays.stream(Window.getWindows()).noneMatch(Window::isDisplayable)) {
      POLL.stop();
    }
  }

  private static void requestFrames() {
    for (FrameLoop loop : LOOPS) {
      loop.requestFrame();
    }
  }
}
