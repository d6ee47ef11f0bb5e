package dev.framewise.swing;

import dev.framewise.Binding;
import dev.framewise.PendingEdit;
import java.awt.Component;
import java.awt.event.KeyEvent;
import java.beans.PropertyChangeEvent;
import java.text.ParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javax.swing.JButton;
import javax.swing.JFormattedTextField;
import javax.swing.JSpinner;
import javax.swing.SpinnerDateModel;
import javax.swing.SpinnerListModel;
import javax.swing.SpinnerModel;
import javax.swing.SpinnerNumberModel;
import org.jspecify.annotations.Nullable;

/**
 * Ties a spinner to a binding. A spinner's model always has a value, so a blank spinner is one
 * whose text field holds null, and is cut off from its editor, which would put the value back.
 */
final class SpinnerBinding<T extends @Nullable Object> {
  private final ControlBinding bound;
  private final JSpinner spinner;
  private final Binding<T> binding;
  private final PendingEdit<T> typing;

  /** The editor that is cut off, while the spinner is blank. */
  private JSpinner.@Nullable DefaultEditor blanked;

  private @Nullable T shown;
  private boolean typed;

  private SpinnerBinding(ControlBinding bound, JSpinner spinner, Binding<T> binding) {
    this.bound = bound;
    this.spinner = spinner;
    this.binding = binding;
    this.typing = bound.pendingEdit(binding);
  }

  static <T extends @Nullable Object> void open(
      ControlBinding bound, JSpinner spinner, Binding<T> binding) {
    new SpinnerBinding<>(bound, spinner, binding).open();
  }

  private void open() {
    RangeBinding<T> range =
        new RangeBinding<>(
            bound,
            spinner,
            binding,
            value -> bound.edit(typing.end(), value),
            this::value,
            this::range,
            this::show);
    bound.beforeShow(() -> typing.settle(() -> typed, this::commit));
    bound.listen(
        event -> range.changed(), spinner::addChangeListener, spinner::removeChangeListener);
    bound.onPart(spinner, "editor", this::hookEditor);
    for (Component part : spinner.getComponents()) {
      if (part instanceof JButton arrow) {
        bound.listen(event -> beforeStep(), arrow::addActionListener, arrow::removeActionListener);
      }
    }
    bound.onEnd(this::commit);
  }

  private void hookEditor(Hooks hooks) {
    typed = false;
    bound.showAfterFrame();
    if (spinner.getEditor() instanceof JSpinner.DefaultEditor editor) {
      JFormattedTextField field = editor.getTextField();
      TextEvents.onEdit(hooks, field.getDocument(), event -> textChanged());
      TextEvents.onKey(hooks, field, KeyEvent.VK_UP, this::beforeStep);
      TextEvents.onKey(hooks, field, KeyEvent.VK_DOWN, this::beforeStep);
      hooks.onProperty(field, "value", this::fieldChanged);
      PressElsewhere.commits(hooks, spinner, field, this::commit);
      hooks.onEnd(this::reconnect);
    }
  }

  private void textChanged() {
    boolean wasTyped = typed;
    typed = !bound.isQuiet() && !Callers.fieldIsFormatting();
    if (typed) {
      typing.begin();
    } else if (wasTyped) {
      bound.showAfterFrame();
    }
  }

  @SuppressWarnings("unchecked") // A spinner's model has no type parameter.
  private T value() {
    return (T) spinner.getValue();
  }

  private List<?> range() {
    SpinnerModel model = spinner.getModel();
    if (model instanceof SpinnerNumberModel numbers) {
      return Arrays.asList(numbers.getMinimum(), numbers.getMaximum());
    } else if (model instanceof SpinnerDateModel dates) {
      return Arrays.asList(dates.getStart(), dates.getEnd());
    }
    return model instanceof SpinnerListModel items ? items.getList() : List.of();
  }

  private void show(T value) {
    if (typed && Objects.equals(value, shown)) {
      return;
    }
    shown = value;
    if (value == null
        || (spinner.getModel() instanceof SpinnerListModel && !range().contains(value))) {
      blank();
    } else {
      spinner.setValue(value);
      fill();
    }
  }

  private void blank() {
    if (spinner.getEditor() instanceof JSpinner.DefaultEditor editor) {
      blanked = editor;
      editor.getTextField().removePropertyChangeListener(editor);
      editor.getTextField().setValue(null);
    }
  }

  private void fill() {
    reconnect();
    if (spinner.getEditor() instanceof JSpinner.DefaultEditor editor
        && (typed || editor.getTextField().getValue() == null)) {
      editor.getTextField().setValue(spinner.getValue());
    }
  }

  private void reconnect() {
    if (blanked != null) {
      blanked.getTextField().addPropertyChangeListener(blanked);
      blanked = null;
    }
  }

  /** A step begins by parsing the text, and would end there if that is empty. */
  private void beforeStep() {
    if (blanked != null && blanked.getTextField().getText().isEmpty()) {
      bound.quietly(this::fill);
      bound.showAfterFrame();
    }
  }

  private void fieldChanged(PropertyChangeEvent event) {
    if (bound.isQuiet() || event.getNewValue() == null) {
      return;
    }
    JSpinner.DefaultEditor cutOff = blanked;
    boolean committed = typed;
    typed = false;
    if (cutOff != null) {
      reconnect();
      // The model would tell of no change if it has held the typed value all along.
      if (committed && event.getNewValue().equals(value())) {
        bound.edit(typing.end(), value());
      } else {
        cutOff.propertyChange(event);
      }
      bound.showAfterFrame();
    }
  }

  private void commit() {
    try {
      if (typed) {
        spinner.commitEdit();
        typed = false; // No event tells of a text that only spells the value in another way.
      }
    } catch (ParseException noValue) {
      bound.quietly(this::fill); // As on losing the focus.
      bound.show();
    }
  }
}
