package dev.framewise.swing;

import static java.util.Objects.requireNonNull;

import dev.framewise.Binding;
import dev.framewise.LiveValue;
import dev.framewise.Scope;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.ButtonGroup;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JProgressBar;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.ListModel;
import javax.swing.table.TableModel;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/**
 * Ties Swing's controls to live values and bindings.
 *
 * <pre>{@code
 * SwingBindings.text(scene, nameField, form.nameBinding());
 * SwingBindings.enabled(scene, saveButton, form.validValue());
 * }</pre>
 *
 * <p>A control shows its value at once. After every edit, whether the model took, ignored or
 * corrected it, the control shows what the binding holds; what a setter throws goes to the loop's
 * {@code onError}. A binding ends with its scope, or when the control gets another of the same
 * kind.
 *
 * <p>All methods are for the event thread and a scope of a {@link SwingLoop}, or for a manual loop
 * on its own thread. Elsewhere they throw {@link IllegalStateException}.
 */
public final class SwingBindings {
  private SwingBindings() {}

  /**
   * Binds a text as it is typed. An edit reaches the binding whole, and at once. Only a deletion,
   * which may be half of a replacement, and an edit of a {@code JEditorPane} wait for the next
   * input event or frame; what an input method composes waits until it is finished. Null shows as
   * no text.
   */
  public static void text(Scope scope, JTextComponent control, Binding<String> binding) {
    TextLink.live(Link.of(scope, control, "text"), control, binding);
  }

  /**
   * Binds a text that is set on Enter, on losing the focus, and when this binding ends. A change of
   * the model from elsewhere replaces what has been typed so far.
   */
  public static void textOnCommit(Scope scope, JTextField field, Binding<String> binding) {
    TextLink.onCommit(Link.of(scope, field, "text"), field, binding);
  }

  /** Binds whether a check box, toggle button or menu item is selected. */
  public static void selected(Scope scope, AbstractButton button, Binding<Boolean> binding) {
    Link link = Link.of(scope, button, "selected");
    link.follow(binding, on -> select(button, Boolean.TRUE.equals(on)));
    link.listen(
        event -> link.edit(binding, button.isSelected()),
        button::addItemListener,
        button::removeItemListener);
  }

  /**
   * Binds a radio button, which is selected while the binding holds {@code option}, and sets it.
   */
  public static <T extends @Nullable Object> void selected(
      Scope scope, AbstractButton button, Binding<T> binding, T option) {
    Link link = Link.of(scope, button, "selected");
    link.follow(binding, value -> select(button, Objects.equals(value, option)));
    link.listen(
        event -> {
          if (button.isSelected()) {
            link.edit(binding, option);
          } else {
            link.showAfterFrame();
          }
        },
        button::addItemListener,
        button::removeItemListener);
  }

  private static void select(AbstractButton button, boolean on) {
    ButtonGroup group = button.getModel().getGroup();
    if (group != null && button.isSelected() && !on) {
      group.clearSelection(); // A group lets no button deselect itself.
    } else {
      button.setSelected(on);
    }
  }

  /**
   * Binds a slider, also while it is dragged. A value beyond its range shows as the nearest end,
   * and a new range or model is no edit.
   */
  public static void value(Scope scope, JSlider slider, Binding<Integer> binding) {
    ValueLink.slider(Link.of(scope, slider, "value"), slider, binding);
  }

  /**
   * Binds a spinner, whose model must hold values of the binding's type. Null leaves it as it is.
   */
  public static <T> void value(Scope scope, JSpinner spinner, Binding<T> binding) {
    ValueLink.spinner(Link.of(scope, spinner, "value"), spinner, binding);
  }

  /** Shows a value in a progress bar. */
  public static void value(Scope scope, JProgressBar bar, LiveValue<Integer> value) {
    Link.of(scope, bar, "value")
        .follow(value, now -> bar.setValue(now == null ? bar.getMinimum() : now));
  }

  /**
   * Binds the selected item of a combo box. A value that is not among its items shows too.
   * Refilling the box, or giving it another model, is no edit.
   */
  public static <T extends @Nullable Object> void choice(
      Scope scope, JComboBox<T> box, Binding<T> binding) {
    ChoiceLink.open(Link.of(scope, box, "choice"), box, binding);
  }

  /** Shows a value in a label, by its {@code toString}. Null shows as no text. */
  public static void label(Scope scope, JLabel label, LiveValue<?> value) {
    Link.of(scope, label, "label").follow(value, now -> label.setText(Objects.toString(now, "")));
  }

  /** Enables a control while a value is true. */
  public static void enabled(Scope scope, JComponent control, LiveValue<Boolean> value) {
    Link.of(scope, control, "enabled")
        .follow(value, on -> control.setEnabled(Boolean.TRUE.equals(on)));
  }

  /** Enables an action, and so its buttons, menu items and keys, while a value is true. */
  public static void enabled(Scope scope, Action action, LiveValue<Boolean> value) {
    Link.of(scope, action, "enabled")
        .follow(value, on -> action.setEnabled(Boolean.TRUE.equals(on)));
  }

  /**
   * Marks a control while a message is not null, such as a draft's error: with a red outline, and
   * the message as its tool tip.
   */
  public static void error(
      Scope scope, JComponent control, LiveValue<? extends @Nullable String> message) {
    Link link = Link.of(scope, control, "error");
    ErrorMark mark = new ErrorMark(control);
    link.follow(message, mark::show);
    link.onEnd(() -> mark.show(null));
  }

  /**
   * Returns a list model that follows {@code rows}. It fires an event for each run of rows that
   * came, went or changed, and a single one for a large change. Null is no rows.
   *
   * @param key tells the rows apart, and which is which after a change
   * @throws IllegalArgumentException if two rows have equal keys; later that is a failure of the
   *     frame, and the model keeps the rows that it had
   */
  public static <R> ListModel<R> listModel(
      Scope scope, LiveValue<? extends List<? extends R>> rows, Function<? super R, ?> key) {
    RowListModel<R> model = new RowListModel<>(key);
    Link.in(scope, "listModel").follow(rows, model.rows::update);
    return model;
  }

  /** Returns a table model that follows {@code rows}, as {@link #listModel} does. */
  public static <R> TableModel tableModel(
      Scope scope,
      LiveValue<? extends List<? extends R>> rows,
      Function<? super R, ?> key,
      List<Column<R>> columns) {
    RowTableModel<R> model = new RowTableModel<>(key, columns);
    Link.in(scope, "tableModel").follow(rows, model.rows::update);
    return model;
  }

  /**
   * Binds the key of the selected row, or null for none, and allows only one. While no row has the
   * binding's key, nothing is selected and the binding keeps it.
   *
   * @throws IllegalArgumentException unless the list's model is from {@link #listModel}
   */
  public static <K extends @Nullable Object> void selection(
      Scope scope, JList<?> list, Binding<K> key) {
    SelectionLink.open(Link.of(scope, list, "selection"), list, key);
  }

  /**
   * Binds the key of a table's selected row as for a list, through its sorter and filter.
   *
   * @throws IllegalArgumentException unless the table's model is from {@link #tableModel}
   */
  public static <K extends @Nullable Object> void selection(
      Scope scope, JTable table, Binding<K> key) {
    SelectionLink.open(Link.of(scope, table, "selection"), table, key);
  }

  /**
   * Returns a binding of a JavaBean's property. The bean may tell of a change on any thread; the
   * getter and setter are called on the loop's.
   *
   * @throws IllegalArgumentException if the bean has no public {@code addPropertyChangeListener}
   */
  public static <T extends @Nullable Object> Binding<T> bean(
      Scope scope,
      Object bean,
      String property,
      Supplier<? extends T> getter,
      Consumer<? super T> setter) {
    requireNonNull(bean, "bean");
    requireNonNull(property, "property");
    Link link = Link.in(scope, "bean");
    Binding<T> binding = scope.binding(getter, setter);
    BeanEvents.listen(link, bean, property, link.loop::requestFrame);
    return binding;
  }
}
