package dev.framewise.swing;

import static java.util.Objects.requireNonNull;

import dev.framewise.FrameHost;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Scope;
import java.awt.AWTError;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.InvocationEvent;

/** The event thread, as a loop's host. */
final class SwingHost implements FrameHost {
  /** A frame in the event queue: the one kind of event after which no frame is needed. */
  static final class FrameEvent extends InvocationEvent {
    private static final long serialVersionUID = 1;

    FrameEvent(Object source, Runnable frame) {
      super(source, frame);
    }
  }

  private final Toolkit toolkit;

  private SwingHost(Toolkit toolkit) {
    this.toolkit = toolkit;
  }

  static FrameLoop open(FrameLoop.Builder builder) {
    Toolkit toolkit;
    try {
      toolkit = Toolkit.getDefaultToolkit();
    } catch (AWTError | LinkageError failure) {
      throw new IllegalStateException(
          "Swing can't open the display. Set DISPLAY to a running X server (xvfb-run starts a"
              + " virtual one), or pass -Djava.awt.headless=true to work without windows. Models"
              + " need no display: test them on FrameLoop.manual().",
          failure);
    }
    FrameLoop loop = builder.on(new SwingHost(toolkit));
    EventWatch.add(loop);
    return loop;
  }

  /**
   * A manual loop passes on its own thread, so that tests can bind components and tick. So does
   * whichever thread does a Swing loop's work, which during an exit may stand in for the event
   * thread.
   */
  static void checkThread(Scope scope, String method) {
    FrameLoop loop = requireNonNull(scope, "scope").loop();
    if ((loop instanceof ManualLoop || EventWatch.watches(loop)) && loop.isLoopThread()) {
      return;
    }
    if (!EventQueue.isDispatchThread()) {
      throw new IllegalStateException(
          "%s was called on the thread \"%s\", but Swing may be used only on its event thread. Call it inside SwingUtilities.invokeLater."
              .formatted(method, Thread.currentThread().getName()));
    }
    if (!loop.isLoopThread()) {
      throw new IllegalStateException(
          method
              + " was given a loop that does not run on Swing's event thread. Use"
              + " SwingLoop.shared() or SwingLoop.create(builder).");
    }
  }

  @Override
  public boolean isLoopThread() {
    return EventQueue.isDispatchThread();
  }

  @Override
  public void post(Runnable work) {
    toolkit.getSystemEventQueue().postEvent(new FrameEvent(toolkit, work));
  }
}
