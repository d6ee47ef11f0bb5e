package dev.framewise.swing;

import dev.framewise.Binding;
import dev.framewise.PendingEdit;
import java.awt.EventQueue;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.InputMethodEvent;
import java.awt.event.KeyEvent;
import java.beans.PropertyChangeEvent;
import java.util.Objects;
import javax.swing.JButton;
import javax.swing.JEditorPane;
import javax.swing.JFormattedTextField;
import javax.swing.JRootPane;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.UndoableEditListener;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Ties a text component to a binding. */
final class TextBinding {
  private final ControlBinding bound;
  private final JTextComponent control;
  private final Binding<String> binding;
  private final PendingEdit<String> typing;

  /** Null where edits wait to be committed. */
  private final @Nullable SettledEdit edit;

  /** The binding's value and the control's text when the two last agreed. */
  private @Nullable String held;

  private String shown = "";
  private boolean dirty;
  private boolean inserted;

  /** The binding's value and the selection before the latest edit. */
  private @Nullable String heldBeforeEdit;

  private int dot;
  private int mark;
  private boolean mayBeRefused;

  private TextBinding(
      ControlBinding bound, JTextComponent control, Binding<String> binding, boolean live) {
    this.bound = bound;
    this.control = control;
    this.binding = binding;
    this.typing = bound.pendingEdit(binding);
    this.edit = live ? new SettledEdit(bound.loop, this::settled) : null;
  }

  static void live(ControlBinding bound, JTextComponent control, Binding<String> binding) {
    new TextBinding(bound, control, binding, true).open();
  }

  static void onCommit(ControlBinding bound, JTextField field, Binding<String> binding) {
    TextBinding text = new TextBinding(bound, field, binding, false);
    text.open();
    bound.listen(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            text.commit();
          }
        },
        field::addFocusListener,
        field::removeFocusListener);
    PressElsewhere.commits(bound, field, field, text::commit);
    // The key comes before all action listeners, which may then read the model.
    TextEvents.onKey(bound, field, KeyEvent.VK_ENTER, text::commit);
    bound.listen(
        event -> {
          text.commit();
          pressDefaultButton(field);
        },
        field::addActionListener,
        field::removeActionListener);
  }

  /** A field with an action listener keeps Enter to itself, and ours should not count as one. */
  private static void pressDefaultButton(JTextField field) {
    JRootPane root = field.getRootPane();
    JButton button = root == null ? null : root.getDefaultButton();
    if (button != null && field.getActionListeners().length == 1) {
      button.doClick(0);
    }
  }

  private void open() {
    bound.follow(binding, this::show);
    bound.beforeShow(() -> typing.settle(() -> dirty, this::commit));
    bound.onPart(control, "document", this::hookDocument);
    bound.onProperty(control, "document", this::documentReplaced);
    if (control instanceof JFormattedTextField) {
      bound.onProperty(control, "value", this::valueChanged);
    }
    bound.onEnd(this::commitAtLast);
  }

  private void hookDocument(Hooks hooks) {
    Document document = control.getDocument();
    TextEvents.onEdit(hooks, document, this::documentChanged);
    // Unlike a document listener, this one may edit the document, and so may the model's setter.
    hooks.<UndoableEditListener>listen(
        event -> editMade(),
        document::addUndoableEditListener,
        document::removeUndoableEditListener);
  }

  private void documentReplaced(PropertyChangeEvent event) {
    if (Callers.textIsBeingRead()) {
      edited();
      return;
    }
    if (dirty && !(control instanceof JEditorPane) && event.getOldValue() instanceof Document old) {
      commit(textOf(old));
    }
    dirty = false;
    shown = control.getText();
    bound.showAfterFrame();
  }

  private static String textOf(Document document) {
    try {
      return document.getText(0, document.getLength());
    } catch (BadLocationException impossible) {
      throw new AssertionError(impossible);
    }
  }

  private void documentChanged(DocumentEvent event) {
    inserted = false;
    if (control instanceof JFormattedTextField && Callers.fieldIsFormatting()) {
      dirty = false;
      bound.showAfterFrame();
    } else {
      edited();
      inserted = event.getType() == DocumentEvent.EventType.INSERT;
    }
  }

  /** A formatted field's {@code setValue} shows as formatting, and is an edit all the same. */
  private void valueChanged(PropertyChangeEvent event) {
    if (!bound.isQuiet() && !Objects.equals(event.getOldValue(), event.getNewValue()) && !dirty) {
      commit(control.getText());
    }
  }

  /** A replacement ends with its insertion, but editor kits and input methods insert in pieces. */
  private void editMade() {
    if (edit != null
        && inserted
        && !bound.isQuiet()
        && !(control instanceof JEditorPane)
        && !(EventQueue.getCurrentEvent() instanceof InputMethodEvent)) {
      edit.finish();
    }
  }

  private void edited() {
    if (bound.isQuiet()) {
      return;
    }
    if (!dirty) { // The caret hears of the edit after this listener, which was added later.
      dot = control.getCaret().getDot();
      mark = control.getCaret().getMark();
    }
    dirty = true;
    typing.begin();
    if (edit != null) {
      heldBeforeEdit = typing.target().get();
      edit.begin();
    }
  }

  private void settled() {
    if (Objects.equals(heldBeforeEdit, typing.target().get()) || isComposing()) {
      commit();
    } else { // The model was written after the edit, and the later write wins.
      dirty = false;
      bound.showAfterFrame();
    }
  }

  private void commit() {
    if (dirty && !isComposing()) {
      commit(control.getText());
    }
  }

  /** No more input will come, so what an input method is composing counts as it stands. */
  private void commitAtLast() {
    if (edit != null) {
      edit.finish();
    }
    if (dirty) {
      commit(control.getText());
    }
  }

  private void commit(String text) {
    dirty = false;
    if (!text.equals(shown)) {
      String before = binding.get();
      shown = text;
      bound.edit(typing.end(), text);
      heldBeforeEdit = before;
      mayBeRefused = true;
      held = binding.get();
    }
    bound.showAfterFrame();
  }

  private void show(@Nullable String value) {
    // An edit that is under way ends in another call.
    if (isComposing() || (dirty && (edit != null || Objects.equals(value, held)))) {
      return;
    }
    if (TextPatch.apply(control, value == null ? "" : value)
        && mayBeRefused
        && Objects.equals(value, heldBeforeEdit)) {
      TextPatch.select(control, mark, dot);
    }
    mayBeRefused = false;
    dirty = false;
    held = value;
    shown = control.getText();
  }

  /** An input method keeps its unfinished text in the document. */
  private boolean isComposing() {
    return control.getInputMethodRequests().getCommittedTextLength()
        != control.getDocument().getLength();
  }
}
