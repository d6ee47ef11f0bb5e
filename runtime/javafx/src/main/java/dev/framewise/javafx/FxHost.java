package dev.framewise.javafx;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.framewise.FrameHost;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Scope;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** The application thread, as a loop's host. */
final class FxHost implements FrameHost {
  /** JavaFX tells nobody of what {@code runLater} or an animation ran. */
  private static final int POLL_MILLIS = 100;

  /** The frame that has yet to run, kept here because an exiting JavaFX drops it in silence. */
  private final AtomicReference<@Nullable Runnable> posted = new AtomicReference<>();

  /** Stands in for the application thread once that has ended, so that the loop can still close. */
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
    InputWatch.start(loop);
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
            heir = Thread.currentThread();
            runPosted();
          } else {
            loop.requestFrame();
          }
        },
        POLL_MILLIS,
        POLL_MILLIS,
        MILLISECONDS);
    loop.own(clock::shutdown);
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
    return Platform.isFxApplicationThread() || Thread.currentThread().equals(heir);
  }

  @Override
  public void post(Runnable work) {
    posted.set(work);
    Platform.runLater(this::runPosted);
  }

  private void runPosted() {
    Runnable work = posted.getAndSet(null);
    if (work != null) {
      work.run();
    }
  }
}
