package dev.framewise.swing;

import dev.framewise.Binding;
import dev.framewise.PendingEdit;
import java.awt.event.ActionEvent;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.ComboBoxEditor;
import javax.swing.ComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.event.ListDataEvent;
import javax.swing.event.ListDataListener;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Ties the selected item of a combo box to a binding, which a change of the items leaves alone. */
final class ChoiceBinding<T extends @Nullable Object> implements ListDataListener {
  private final ControlBinding bound;
  private final JComboBox<T> box;
  private final Binding<T> binding;
  private final PendingEdit<T> typing;

  /** The last choice that was among the items. Once it is not, it has been removed. */
  private @Nullable Object listed;

  private ChoiceBinding(ControlBinding bound, JComboBox<T> box, Binding<T> binding) {
    this.bound = bound;
    this.box = box;
    this.binding = binding;
    this.typing = bound.pendingEdit(binding);
  }

  static <T extends @Nullable Object> void open(
      ControlBinding bound, JComboBox<T> box, Binding<T> binding) {
    new ChoiceBinding<>(bound, box, binding).open();
  }

  private void open() {
    bound.onPart(box, "renderer", hooks -> PlainText.inDefaultRenderer(box.getRenderer()));
    bound.followObject(binding, this::show);
    bound.beforeShow(() -> typing.settle(this::isTyped, this::commit));
    bound.listen(this::acted, box::addActionListener, box::removeActionListener);
    bound.onProperty(box, "editable", event -> bound.showAfterFrame());
    bound.onPart(
        box,
        "model",
        hooks -> {
          ComboBoxModel<T> items = box.getModel();
          hooks.listen(this, items::addListDataListener, items::removeListDataListener);
        });
    bound.onPart(box, "editor", this::hookEditor);
    bound.onEnd(this::commit);
  }

  /** Emptying a box that has no items clears its choice, and only its editor's text tells. */
  private void hookEditor(Hooks hooks) {
    if (box.getEditor() != null
        && box.getEditor().getEditorComponent() instanceof JTextComponent text) {
      TextEvents.onEdit(hooks, text.getDocument(), event -> textChanged());
      PressElsewhere.commits(hooks, box, text, this::commit);
    }
  }

  private void textChanged() {
    if (bound.isQuiet()) {
      return;
    }
    if (isTyped()) {
      typing.begin();
    } else {
      typing.end();
    }
    bound.showAfterFrame();
  }

  private boolean isTyped() {
    ComboBoxEditor editor = box.getEditor();
    return box.isEditable()
        && editor != null
        && !Objects.toString(editor.getItem(), "")
            .equals(Objects.toString(box.getSelectedItem(), ""));
  }

  /** The editor's commit tells of its choice twice, and the second time with this command. */
  private void acted(ActionEvent event) {
    if (!bound.isQuiet()
        && !"comboBoxEdited".equals(event.getActionCommand())
        && !Callers.modelChoseByItself()) {
      edit(box.getSelectedItem());
    }
  }

  /** Takes what was typed: what the editor would not give back for the present choice. */
  private void commit() {
    ComboBoxEditor editor = box.getEditor();
    if (box.isEditable() && editor != null) {
      Object typed = editor.getItem();
      bound.quietly(() -> editor.setItem(box.getSelectedItem()));
      if (!Objects.equals(typed, editor.getItem())) {
        bound.quietly(() -> editor.setItem(typed));
        box.setSelectedItem(typed);
      }
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // A choice has no type, since it may be typed.
  private void edit(@Nullable Object choice) {
    if (box.getSelectedIndex() >= 0) {
      listed = choice;
    }
    bound.edit(typing.end(), (T) choice);
  }

  private void show(T value) {
    ComboBoxModel<T> items = box.getModel();
    int index = value == null ? -1 : indexOf(items, value);
    if (index >= 0) {
      listed = value;
      items.setSelectedItem(items.getElementAt(index));
      return;
    }
    boolean removed = Objects.equals(value, listed) && !box.isEditable();
    items.setSelectedItem(removed ? null : value);
  }

  private int indexOf(ComboBoxModel<T> items, @NonNull T value) {
    return items instanceof RowComboModel<T> rows
        ? rows.rowFor(value)
        : IntStream.range(0, items.getSize())
            .filter(i -> value.equals(items.getElementAt(i)))
            .findFirst()
            .orElse(-1);
  }

  @Override
  public void intervalAdded(ListDataEvent event) {
    bound.showAfterFrame();
  }

  @Override
  public void intervalRemoved(ListDataEvent event) {
    bound.showAfterFrame();
  }

  @Override
  public void contentsChanged(ListDataEvent event) {
    bound.showAfterFrame();
  }
}
