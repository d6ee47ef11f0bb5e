package dev.framewise.javafx;

import dev.framewise.LiveValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/** Marks a control as wrong, and puts back its own look afterwards. */
final class ErrorMark {
  private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");

  /** The colours in which the default theme draws outlines. Other rules can still override them. */
  private static final String RED_OUTLINE =
      "-fx-focus-color: #d32f2f; -fx-faint-focus-color: #d32f2f22;"
          + " -fx-text-box-border: #d32f2f; -fx-outer-border: #d32f2f; ";

  private final Control control;
  private final Tooltip messageTip = new Tooltip();
  private @Nullable Tooltip ownTip;
  private boolean marked;

  private ErrorMark(Control control) {
    this.control = control;
  }

  static void open(
      ControlBinding tie, Control control, LiveValue<? extends @Nullable String> message) {
    ErrorMark mark = new ErrorMark(control);
    tie.onEnd(() -> mark.show(null));
    tie.follow(message, mark::show);
    tie.listen(control.tooltipProperty(), mark::coverOwnTip);
  }

  private void show(@Nullable String message) {
    if (message == null && !marked) {
      return;
    }
    marked = message != null;
    messageTip.setText(message);
    if (marked) {
      coverOwnTip();
    } else {
      Tooltip.uninstall(control, messageTip);
      setTip(messageTip.equals(control.getTooltip()) ? ownTip : control.getTooltip());
    }
    control.pseudoClassStateChanged(ERROR, marked);
    if (!control.styleProperty().isBound()) {
      control.setStyle((marked ? RED_OUTLINE : "") + control.getStyle().replace(RED_OUTLINE, ""));
    }
  }

  private void coverOwnTip() {
    if (marked && !messageTip.equals(control.getTooltip())) {
      ownTip = control.getTooltip();
      setTip(messageTip);
    }
  }

  /** A bound property can't be set, but the tip that the pointer brings up can be. */
  private void setTip(@Nullable Tooltip tip) {
    if (!control.tooltipProperty().isBound()) {
      control.setTooltip(tip);
    } else if (tip != null) {
      Tooltip.install(control, tip);
    }
  }
}
