package dev.framewise.javafx;

import dev.framewise.Binding;
import dev.framewise.PendingEdit;
import java.util.Objects;
import javafx.event.EventHandler;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.InputMethodEvent;
import org.jspecify.annotations.Nullable;

/** Ties a text control to a binding, and keeps its caret and its input method's work. */
final class TextBinding {
  /** The text and selection before an edit, to which a refusal goes back. */
  private record Before(String text, int anchor, int caret) {}

  private final ControlBinding tie;
  private final TextInputControl control;
  private final PendingEdit<String> typing;
  private String shown = "";
  private @Nullable Before before;

  /** An input method keeps its unfinished text in the control. */
  private boolean composing;

  /** The last input method event has ended the composition, but its handler may not have run. */
  private boolean committing;

  private TextBinding(ControlBinding tie, TextInputControl control, Binding<String> binding) {
    this.tie = tie;
    this.control = control;
    this.typing = tie.pendingEdit(binding);
  }

  static void open(ControlBinding tie, TextInputControl control, Binding<String> binding) {
    TextBinding text = new TextBinding(tie, control, binding);
    tie.follow(binding, text::show);
    tie.listen(control.textProperty(), text::edited);
    tie.commitBy(text::finishComposing);
    // Only the input method can end its composition.
    tie.beforeShow(() -> text.typing.settle(() -> text.composing || text.committing, () -> {}));
    new SelfChanges(tie).onSettings(control.textFormatterProperty());
    EventHandler<InputMethodEvent> filter = text::compose;
    control.addEventFilter(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, filter);
    tie.onEnd(() -> control.removeEventFilter(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, filter));
  }

  private void compose(InputMethodEvent event) {
    composing = !event.getComposed().isEmpty();
    committing = !composing;
    typing.begin();
    if (committing) {
      tie.loop.execute(
          () -> {
            committing = false;
            edited();
            tie.showAfterFrame();
          });
    }
  }

  private void finishComposing() {
    composing = false;
    edited();
  }

  private void edited() {
    if (!tie.isEdit() || composing || text().equals(shown)) {
      return;
    }
    // The control moves its caret after it has told of the new text.
    before = new Before(shown, control.getAnchor(), control.getCaretPosition());
    shown = text();
    tie.edit(typing.end(), shown);
  }

  private void show(@Nullable String value) {
    if (composing || committing) {
      return;
    }
    String old = text();
    String text = Objects.toString(value, "");
    if (!old.equals(text)) {
      int anchor = control.getAnchor();
      int caret = control.getCaretPosition();
      control.setText(text);
      if (before != null && before.text.equals(text)) {
        control.selectRange(before.anchor, before.caret);
      } else {
        control.selectRange(moved(anchor, old, text), moved(caret, old, text));
      }
    }
    before = null;
    shown = text();
  }

  /** A position stays with the text after it if that is unchanged, and else where it is. */
  private static int moved(int position, String old, String text) {
    int rest = old.length() - position;
    return position > 0 && text.regionMatches(text.length() - rest, old, position, rest)
        ? text.length() - rest
        : Math.min(position, text.length());
  }

  private String text() {
    return Objects.toString(control.getText(), "");
  }
}
