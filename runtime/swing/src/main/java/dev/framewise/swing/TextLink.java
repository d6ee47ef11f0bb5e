package dev.framewise.swing;

import dev.framewise.Binding;
import java.awt.EventQueue;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.InputMethodEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.beans.PropertyChangeEvent;
import java.util.Objects;
import javax.swing.JButton;
import javax.swing.JEditorPane;
import javax.swing.JRootPane;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.Document;
import javax.swing.text.Element;
import javax.swing.text.JTextComponent;
import javax.swing.text.StyleConstants;
import org.jspecify.annotations.Nullable;

/** Ties a text component to a binding. */
final class TextLink implements DocumentListener {
  private final Link link;
  private final JTextComponent control;
  private final Binding<String> binding;

  /** Null where edits wait to be committed. */
  private final @Nullable SettledEdit edit;

  /** The binding's value and the control's text when the two last agreed. */
  private @Nullable String held;

  private String shown = "";
  private boolean dirty;

  /** The binding's value and the selection before the latest edit. */
  private @Nullable String heldBeforeEdit;

  private int dot;
  private int mark;
  private boolean mayBeRefused;

  private TextLink(Link link, JTextComponent control, Binding<String> binding, boolean live) {
    this.link = link;
    this.control = control;
    this.binding = binding;
    this.edit = live ? new SettledEdit(link.loop, this::settled) : null;
  }

  static void live(Link link, JTextComponent control, Binding<String> binding) {
    new TextLink(link, control, binding, true).open();
  }

  static void onCommit(Link link, JTextField field, Binding<String> binding) {
    TextLink text = new TextLink(link, field, binding, false);
    text.open();
    link.listen(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            text.commit();
          }
        },
        field::addFocusListener,
        field::removeFocusListener);
    // The key comes before all action listeners, which may then read the model.
    link.listen(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            if (event.getKeyCode() == KeyEvent.VK_ENTER) {
              text.commit();
            }
          }
        },
        field::addKeyListener,
        field::removeKeyListener);
    link.listen(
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
    link.follow(binding, this::show);
    control.getDocument().addDocumentListener(this);
    link.onEnd(() -> control.getDocument().removeDocumentListener(this));
    link.onProperty(control, "document", this::documentReplaced);
    link.onEnd(edit == null ? this::commit : edit::finish);
  }

  private void documentReplaced(PropertyChangeEvent event) {
    if (event.getOldValue() instanceof Document old) {
      old.removeDocumentListener(this);
    }
    control.getDocument().addDocumentListener(this);
    edited();
  }

  @Override
  public void insertUpdate(DocumentEvent event) {
    edited();
    if (edit != null && !link.isShowing() && endsAnEdit(event)) {
      edit.finish();
    }
  }

  /** A replacement ends with its insertion, but editor kits and input methods insert in pieces. */
  private boolean endsAnEdit(DocumentEvent insertion) {
    if (control instanceof JEditorPane
        || EventQueue.getCurrentEvent() instanceof InputMethodEvent) {
      return false;
    }
    // Off the event thread there is no current event, and the control can't yet say that it
    // composes.
    Element inserted = insertion.getDocument().getDefaultRootElement();
    while (!inserted.isLeaf()) {
      inserted = inserted.getElement(inserted.getElementIndex(insertion.getOffset()));
    }
    return !inserted.getAttributes().isDefined(StyleConstants.ComposedTextAttribute);
  }

  @Override
  public void removeUpdate(DocumentEvent event) {
    edited();
  }

  @Override
  public void changedUpdate(DocumentEvent event) {}

  private void edited() {
    if (link.isShowing()) {
      return;
    }
    if (!dirty) { // The caret hears of the edit after this listener, which was added later.
      dot = control.getCaret().getDot();
      mark = control.getCaret().getMark();
    }
    dirty = true;
    if (edit != null) {
      heldBeforeEdit = binding.get();
      edit.begin();
    }
  }

  private void settled() {
    if (Objects.equals(heldBeforeEdit, binding.get()) || isComposing()) {
      commit();
    } else { // The model was written after the edit, and the later write wins.
      dirty = false;
      link.showAfterFrame();
    }
  }

  private void commit() {
    if (!dirty || isComposing()) {
      return;
    }
    dirty = false;
    String text = control.getText();
    if (!text.equals(shown)) {
      String before = binding.get();
      shown = text;
      link.edit(binding, text);
      heldBeforeEdit = before;
      mayBeRefused = true;
      held = binding.get();
    }
    link.showAfterFrame();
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
