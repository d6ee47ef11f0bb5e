package dev.framewise.testsupport;

import static org.junit.jupiter.api.Assumptions.abort;

import java.awt.AWTError;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Skips the tests of real windows where there can be none, and fails them if CI is set. */
public final class NeedsDisplay implements BeforeEachCallback {
  @Override
  public void beforeEach(ExtensionContext context) {
    if (hasManagedDisplay()) {
      return;
    }
    String why =
        context.getRequiredTestClass().getSimpleName()
            + " needs a display with a window manager; .ci/with-display gives it one";
    if ("true".equals(System.getenv("CI"))) {
      throw new AssertionError(why);
    }
    context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .getOrComputeIfAbsent(why, NeedsDisplay::tell);
    abort(why);
  }

  private static String tell(String why) {
    System.err.println("SKIPPED: " + why);
    return why;
  }

  /** AWT is asked, since JavaFX can't tell without trying to start, which it can do only once. */
  private static boolean hasManagedDisplay() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && Toolkit.getDefaultToolkit().isFrameStateSupported(Frame.MAXIMIZED_BOTH);
    } catch (AWTError | LinkageError noDisplay) {
      return false;
    }
  }
}
