package dev.framewise.javafx;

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
  private @Nullable Tooltip ownTip;
  private boolean marked;

  ErrorMark(Control control) {
    this.control = control;
  }

  void show(@Nullable String message) {
    if (message == null && !marked) {
      return;
    }
    if (!marked) {
      ownTip = control.getTooltip();
    }
    marked = message != null;
    control.setTooltip(marked ? new Tooltip(message) : ownTip);
    control.pseudoClassStateChanged(ERROR, marked);
    if (!control.styleProperty().isBound()) {
      control.setStyle((marked ? RED_OUTLINE : "") + control.getStyle().replace(RED_OUTLINE, ""));
    }
  }
}
