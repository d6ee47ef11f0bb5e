package dev.framewise.javafx;

import dev.framewise.PendingEdit;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.MouseEvent;
import javafx.stage.PopupWindow;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/**
 * The text of a control that parses it only on Enter or when the focus goes. What was typed stays
 * while the model's value does, and is committed at a click elsewhere and when the tie ends.
 */
final class TypedText<T extends @Nullable Object> {
  private final ControlBinding tie;
  private final Property<T> property;
  private final PendingEdit<T> typing;
  private final Supplier<? extends @Nullable StringConverter<?>> converter;
  private @Nullable TextInputControl editor;
  private @Nullable String typed;
  private @Nullable Object lastShown;
  private boolean hadFocus;

  /** The converter is the property's own, and so converts a {@code T}. */
  TypedText(
      ControlBinding tie,
      Property<T> property,
      PendingEdit<T> typing,
      Supplier<? extends @Nullable StringConverter<?>> converter) {
    this.tie = tie;
    this.property = property;
    this.typing = typing;
    this.converter = converter;
    tie.commitBy(this::commit);
    tie.beforeShow(() -> typing.settle(() -> typed != null, this::commitOrDrop));
    tie.listen(property, () -> typed = tie.isEdit() ? null : typed);
  }

  void watch(Control control, TextInputControl editor) {
    this.editor = editor;
    tie.listen(editor.textProperty(), this::textChanged);
    hadFocus = control.isFocused();
    tie.listen(control.focusedProperty(), () -> hadFocus = control.isFocused());
    tie.ignoreWhile(() -> hadFocus && !control.isFocused() && hasParsedItsOwnText());
    tie.onEnd(Windows.filter(MouseEvent.MOUSE_PRESSED, press -> commitBefore(press, control)));
  }

  /**
   * A view selects before it takes the focus, and by then the binding may write to another row. A
   * popup may be the control's own list, or its menu with Paste.
   */
  private void commitBefore(MouseEvent press, Control control) {
    if (typed != null
        && press.getTarget() instanceof Node pressed
        && !(Windows.of(pressed) instanceof PopupWindow)
        && Windows.withParents(pressed).noneMatch(control::equals)) {
      commit();
    }
  }

  /**
   * For a value factory or a formatter, which does not know its control. Nobody can type in that
   * before it has the focus, so this is where it is found.
   */
  <C extends Control> void watchOnceFocused(
      Class<C> type, Predicate<C> isOurs, Function<C, TextInputControl> editorOf) {
    Supplier<Boolean> look =
        () -> {
          if (editor == null) {
            Optional<C> found =
                Windows.focusOwners()
                    .filter(type::isInstance)
                    .map(type::cast)
                    .filter(isOurs)
                    .findAny();
            if (found.isPresent()) {
              watch(found.get(), editorOf.apply(found.get()));
              textChanged();
            }
          }
          return editor != null;
        };
    if (tie.isOpen()) {
      tie.onEnd(tie.loop.watch(look).onChange((before, after) -> {})::close);
    }
    tie.commitBy(
        () -> {
          if (look.get()) {
            commit();
          }
        });
  }

  void show(T value) {
    if (!Objects.equals(property.getValue(), value)) {
      property.setValue(value);
    }
    shown(value);
  }

  /** A combo box puts its value in place of the text when its items change. */
  void shown(T value) {
    if (!Objects.equals(value, lastShown)) {
      lastShown = value;
      typed = null;
    } else if (typed != null && editor != null && !typed.equals(editor.getText())) {
      editor.setText(typed);
      editor.end();
    }
  }

  private void textChanged() {
    if (editor != null && converter.get() != null && tie.isEdit()) {
      String text = Objects.toString(editor.getText(), "");
      typed = text.equals(format(property.getValue())) ? null : text;
      if (typed != null) {
        typing.begin();
      } else {
        tie.showAfterFrame();
      }
    }
  }

  /** On losing the focus a control parses even untouched text, which may round the value. */
  private boolean hasParsedItsOwnText() {
    try {
      return Objects.equals(
          property.getValue(), converter().fromString(format(typing.target().get())));
    } catch (RuntimeException unreadable) {
      return false;
    }
  }

  private void commit() {
    if (typed == null) {
      return;
    }
    T value;
    try {
      value = converter().fromString(typed);
    } catch (RuntimeException unreadable) {
      return; // The text is no value, and the model keeps the one that it has.
    }
    property.setValue(value);
  }

  /** Text that is no value must not stay in the control when that shows another object. */
  private void commitOrDrop() {
    commit();
    typed = null;
    tie.quietly(() -> Objects.requireNonNull(editor).setText(format(property.getValue())));
  }

  private String format(T value) {
    return value == null ? "" : Objects.toString(converter().toString(value), "");
  }

  @SuppressWarnings("unchecked") // See the constructor.
  private StringConverter<T> converter() {
    return (StringConverter<T>) Objects.requireNonNull(converter.get());
  }
}
