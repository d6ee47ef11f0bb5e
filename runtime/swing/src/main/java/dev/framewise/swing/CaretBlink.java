package dev.framewise.swing;

import java.awt.AWTEvent;
import java.awt.KeyboardFocusManager;
import java.awt.event.InvocationEvent;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.text.DefaultCaret;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the two events of a caret's blink, its timer's and the repaint, which need no frame.
 * In doubt it says no, which costs a frame and misses no write.
 */
final class CaretBlink {
  /** An event tells what it runs only in its description. */
  private static final Pattern SWINGS_OWN = Pattern.compile("runnable=(javax\\.swing\\.[^,]+)");

  private @Nullable DefaultCaret caret;
  private boolean wasVisible;
  private String blinkTimer = "";
  private boolean repaintOwed;

  void before(AWTEvent event) {
    caret = event instanceof InvocationEvent ? blinkingCaret() : null;
    wasVisible = caret != null && caret.isVisible();
  }

  /** Whether the event that was just dispatched was part of a blink. */
  boolean after(AWTEvent event) {
    DefaultCaret watched = caret;
    boolean mayBeRepaint = repaintOwed;
    caret = null; // Also for an event beneath which this one ran.
    repaintOwed = false;
    if (watched == null || !watched.isActive()) {
      return false;
    }
    if (watched.isVisible() == wasVisible) {
      return mayBeRepaint && workOf(event).startsWith("javax.swing.RepaintManager$");
    }
    // Any edit may light a caret, but only its own timer puts it out and leaves it active.
    String work = workOf(event);
    if (wasVisible) {
      blinkTimer = work;
    }
    repaintOwed = work.startsWith("javax.swing.Timer$") && work.equals(blinkTimer);
    return repaintOwed;
  }

  private static @Nullable DefaultCaret blinkingCaret() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner()
                instanceof JTextComponent text
            && text.getCaret() instanceof DefaultCaret focused
            && focused.isActive()
        ? focused
        : null;
  }

  private static String workOf(AWTEvent event) {
    Matcher work = SWINGS_OWN.matcher(event.paramString());
    return work.find() ? work.group(1) : "";
  }
}
