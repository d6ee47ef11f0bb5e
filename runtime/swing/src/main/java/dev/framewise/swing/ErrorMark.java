package dev.framewise.swing;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import javax.swing.JComponent;
import javax.swing.UIManager;
import javax.swing.border.Border;
import javax.swing.border.CompoundBorder;
import org.jspecify.annotations.Nullable;

/** Marks a control as wrong, and puts back its own look afterwards. */
final class ErrorMark {
  /** The client property by which FlatLaf draws an outline of its own. */
  private static final String OUTLINE = "JComponent.outline";

  /** A red line over the control's border, which takes no room, so that nothing moves. */
  @SuppressWarnings("serial") // It is on a control only while a binding is.
  private static final class RedLine extends CompoundBorder {
    RedLine(@Nullable Border own) {
      super(own, null);
    }

    @Override
    public void paintBorder(Component control, Graphics g, int x, int y, int width, int height) {
      super.paintBorder(control, g, x, y, width, height);
      Color before = g.getColor();
      g.setColor(Color.RED);
      g.drawRect(x, y, width - 1, height - 1);
      g.setColor(before);
    }
  }

  private final JComponent control;
  private @Nullable String ownTip;
  private boolean marked;

  ErrorMark(JComponent control) {
    this.control = control;
  }

  void show(@Nullable String message) {
    if (message != null) {
      if (!marked) {
        mark();
      }
      control.setToolTipText(PlainText.forToolTip(message));
    } else if (marked) {
      unmark();
    }
  }

  private void mark() {
    marked = true;
    ownTip = control.getToolTipText();
    control.putClientProperty(OUTLINE, "error");
    if (UIManager.get("Component.error.borderColor") == null) {
      control.setBorder(new RedLine(control.getBorder()));
    }
    control.repaint();
  }

  private void unmark() {
    marked = false;
    control.setToolTipText(ownTip);
    control.putClientProperty(OUTLINE, null);
    if (control.getBorder() instanceof RedLine line) {
      control.setBorder(line.getOutsideBorder());
    }
    control.repaint();
  }
}
