package dev.framewise.javafx;

import static java.util.Objects.requireNonNull;

import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX, which can start only once, and knows when it has exited. */
final class FxToolkit {
  /** After a failed start JavaFX claims to be running, and {@code runLater} waits for ever. */
  private static @Nullable Throwable startFailure;

  private static volatile @Nullable Thread applicationThread;

  private FxToolkit() {}

  @SuppressWarnings("StaticAssignmentOfThrowable") // Kept only as the cause of new exceptions.
  static synchronized void start() {
    if (startFailure == null && !hasExited()) {
      try {
        Platform.startup(() -> {});
        return;
      } catch (IllegalStateException startedBefore) {
        if (!String.valueOf(startedBefore.getMessage()).contains("exit")) {
          return;
        }
      } catch (RuntimeException | LinkageError failure) {
        startFailure = failure;
      }
    }
    if (startFailure == null) {
      throw new IllegalStateException(
          "JavaFX has exited, and can't start again. Call Platform.setImplicitExit(false) to go on"
              + " after the last window.");
    }
    throw new IllegalStateException(
        "JavaFX can't start ("
            + startFailure.getMessage()
            + "). It needs a display, and on Linux GTK 3: set DISPLAY to a running X server"
            + " (xvfb-run starts a virtual one). Models need no display: test them on"
            + " FrameLoop.manual().",
        startFailure);
  }

  static boolean hasExited() {
    Thread thread = applicationThread;
    return thread != null && !thread.isAlive();
  }

  /** The JVM tells only by refusing any change of its hooks. */
  static boolean isJvmExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException exiting) {
      return true;
    }
  }

  /** Whether the application thread is in the platform's event loop, and runs no Java code. */
  static boolean isWaitingForEvents() {
    StackTraceElement[] calls = requireNonNull(applicationThread).getStackTrace();
    return calls.length == 0
        || (calls[0].isNativeMethod()
            && calls[0].getClassName().matches("com\\.sun\\.glass\\..*Application"));
  }

  /** For the application thread, whose end is the only sign of an exit. */
  static void rememberThread() {
    applicationThread = Thread.currentThread();
  }
}
