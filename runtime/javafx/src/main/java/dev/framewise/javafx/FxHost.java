package dev.framewise.javafx;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.framewise.FrameHost;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Scope;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import org.jspecify.annotations.Nullable;

/** The application thread, as a loop's host. */
final class FxHost implements FrameHost {
  /** JavaFX tells nobody of what {@code runLater} or an animation ran. */
  private static final int POLL_MILLIS = 100;

  /** The JVM is exiting, so the application thread is given no more to do. */
  private volatile boolean exiting;

  /** The thread that closes the loop in its place. */
  private volatile @Nullable Thread heir;

  private FxHost() {}

  static FrameLoop open(FrameLoop.Builder builder) {
    FxToolkit.start();
    FxHost host = new FxHost();
    FrameLoop loop = builder.on(host);
    if (loop.isLoopThread()) {
      host.watch(loop);
    } else {
      loop.execute(() -> host.watch(loop));
    }
    return loop;
  }

  private void watch(FrameLoop loop) {
    FxToolkit.rememberThread();
    EventHandler<Event> filter =
        event -> {
          if (exiting) {
            event.consume();
          } else {
            loop.requestFrame(); // It runs after the event's handlers, which may write fields.
          }
        };
    loop.<AutoCloseable>own(Windows.filter(Event.ANY, filter)::run);
    poll(loop);
  }

  /** Not by an animation, which would keep the pulses going at sixty a second. */
  @SuppressWarnings("FutureReturnValueIgnored") // Shutting the executor down ends it.
  private void poll(FrameLoop loop) {
    ScheduledExecutorService clock =
        Executors.newSingleThreadScheduledExecutor(
            work -> {
              Thread thread = new Thread(work, "framewise-javafx-poll");
              thread.setDaemon(true);
              return thread;
            });
    clock.scheduleAtFixedRate(
        () -> {
          if (FxToolkit.hasExited()) {
            loop.close(); // The JVM may live on, and nothing else would run what is owed.
          } else if (!FxToolkit.isJvmExiting()) {
            loop.requestFrame();
          } else if (takeOver(loop)) {
            clock.shutdown();
          }
        },
        POLL_MILLIS,
        POLL_MILLIS,
        MILLISECONDS);
    loop.own(clock::shutdown);
  }

  /**
   * When the JVM exits, as on SIGTERM, JavaFX's own shutdown hook has it drop all that is posted.
   * Its thread lives on, so the loop would wait for it in vain.
   */
  private boolean takeOver(FrameLoop loop) {
    exiting = true;
    if (!FxToolkit.isWaitingForEvents()) {
      return false;
    }
    synchronized (FxHost.class) { // Loops that shared a thread still take turns.
      heir = Thread.currentThread();
      loop.close();
    }
    return true;
  }

  /** A manual loop passes on its own thread, so that tests can bind properties and tick. */
  static void checkThread(Scope scope, String method) {
    FrameLoop loop = requireNonNull(scope, "scope").loop();
    if (loop instanceof ManualLoop && loop.isLoopThread()) {
      return;
    }
    if (!Platform.isFxApplicationThread()) {
      throw new IllegalStateException(
          "%s was called on the thread \"%s\", but JavaFX may be used only on its application thread. Call it in Application.start or inside Platform.runLater."
              .formatted(method, Thread.currentThread().getName()));
    }
    if (!loop.isLoopThread()) {
      throw new IllegalStateException(
          method
              + " was given a loop that does not run on the JavaFX application thread. Use"
              + " FxLoop.shared() or FxLoop.create(builder).");
    }
  }

  @Override
  public boolean isLoopThread() {
    return heir == null ? Platform.isFxApplicationThread() : Thread.currentThread().equals(heir);
  }

  @Override
  public void post(Runnable work) {
    Platform.runLater(
        () -> {
          if (!exiting) {
            work.run();
          }
        });
  }
}
