package dev.framewise.swing;

import static java.util.Objects.requireNonNull;

import dev.framewise.Binding;
import dev.framewise.LiveValue;
import dev.framewise.Scope;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.ComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JProgressBar;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTree;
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
 * {@code onError}. Only a person's edit, or a call that sets the control's value, reaches the
 * model: what a control does by itself about new items, or a new model, range, filter or order,
 * does not.
 *
 * <p>A binding ends with its scope, with the observer of its {@link Binding}, or when the control
 * gets another of the same kind. It first commits what has been typed.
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
    TextBinding.live(ControlBinding.of(scope, control, "text"), control, binding);
  }

  /**
   * Binds a text that is set on Enter, on a click elsewhere, on losing the focus, and when this
   * binding ends. A change of the model from elsewhere replaces what has been typed so far.
   */
  public static void textOnCommit(Scope scope, JTextField field, Binding<String> binding) {
    TextBinding.onCommit(ControlBinding.of(scope, field, "text"), field, binding);
  }

  /** Binds whether a check box, toggle button or menu item is selected. */
  public static void selected(Scope scope, AbstractButton button, Binding<Boolean> binding) {
    ButtonBinding.toggle(ControlBinding.of(scope, button, ButtonBinding.KIND), button, binding);
  }

  /**
   * Binds a radio button, which is selected while the binding holds {@code option}, and sets it.
   */
  public static <T extends @Nullable Object> void selected(
      Scope scope, AbstractButton button, Binding<T> binding, T option) {
    ButtonBinding.option(
        ControlBinding.of(scope, button, ButtonBinding.KIND), button, binding, option);
  }

  /**
   * Binds a slider, also while it is dragged. A value beyond its range shows as the nearest end.
   */
  public static void value(Scope scope, JSlider slider, Binding<Integer> binding) {
    RangeBinding.slider(ControlBinding.of(scope, slider, "value"), slider, binding);
  }

  /**
   * Binds a spinner, whose model must hold values of the binding's type. It is blank for null, and
   * for a value that its list lacks.
   */
  public static <T> void value(Scope scope, JSpinner spinner, Binding<T> binding) {
    SpinnerBinding.open(ControlBinding.of(scope, spinner, "value"), spinner, binding);
  }

  /** Shows a value in a progress bar. */
  public static void value(Scope scope, JProgressBar bar, LiveValue<Integer> value) {
    ControlBinding bound = ControlBinding.of(scope, bar, "value");
    bound.follow(value, now -> bar.setValue(now == null ? bar.getMinimum() : now));
    bound.listen(
        event -> bound.showAfterFrame(), bar::addChangeListener, bar::removeChangeListener);
  }

  /**
   * Binds the selected item of a combo box. A value that was never among its items shows too. Once
   * the chosen item is removed, a box that is not editable has no choice until the item is back.
   */
  public static <T extends @Nullable Object> void choice(
      Scope scope, JComboBox<T> box, Binding<T> binding) {
    ChoiceBinding.open(ControlBinding.of(scope, box, "choice"), box, binding);
  }

  /**
   * Shows a value in a label, by its {@code toString} and never as markup. Null shows as no text.
   */
  public static void label(Scope scope, JLabel label, LiveValue<?> value) {
    ControlBinding bound = ControlBinding.of(scope, label, "label");
    PlainText.in(label);
    bound.follow(value.map(now -> Objects.toString(now, "")), label::setText);
  }

  /** Enables a control while a value is true. */
  public static void enabled(Scope scope, JComponent control, LiveValue<Boolean> value) {
    ControlBinding.of(scope, control, "enabled")
        .follow(value, on -> control.setEnabled(Boolean.TRUE.equals(on)));
  }

  /** Shows a control while a value is true. */
  public static void visible(Scope scope, JComponent control, LiveValue<Boolean> value) {
    ControlBinding.of(scope, control, "visible")
        .follow(value, on -> control.setVisible(Boolean.TRUE.equals(on)));
  }

  /** Enables an action, and so its buttons, menu items and keys, while a value is true. */
  public static void enabled(Scope scope, Action action, LiveValue<Boolean> value) {
    ControlBinding.of(scope, action, "enabled")
        .follow(value, on -> action.setEnabled(Boolean.TRUE.equals(on)));
  }

  /**
   * Marks a control while a message is not null, such as a draft's error: with a red outline, and
   * the message as its tool tip.
   */
  public static void error(
      Scope scope, JComponent control, LiveValue<? extends @Nullable String> message) {
    ControlBinding bound = ControlBinding.of(scope, control, "error");
    ErrorMark mark = new ErrorMark(control);
    bound.follow(message, mark::show);
    bound.onEnd(() -> mark.show(null));
  }

  /**
   * Returns a list model that follows {@code rows}. It fires an event for each run of rows that
   * came, went or changed, and a single one for a large change. A row that is a tracked object or a
   * mounted model also changes when it is edited in place. Null is no rows.
   *
   * @param key tells which row is which after a change; rows that share a key, null too, are told
   *     apart by identity, or else by place
   */
  public static <R> ListModel<R> listModel(
      Scope scope, LiveValue<? extends List<? extends R>> rows, Function<? super R, ?> key) {
    RowListModel<R> model = new RowListModel<>(key);
    model.rows.follow(ControlBinding.in(scope, "listModel"), rows);
    return model;
  }

  /**
   * Returns a combo box's model that follows {@code items}, as {@link #listModel} does. Under
   * {@link #choice} the box shows the item that has the key of the binding's value.
   */
  public static <R> ComboBoxModel<R> comboBoxModel(
      Scope scope, LiveValue<? extends List<? extends R>> items, Function<? super R, ?> key) {
    RowComboModel<R> model = new RowComboModel<>(key);
    model.rows.follow(ControlBinding.in(scope, "comboBoxModel"), items);
    return model;
  }

  /**
   * Returns a table model that follows {@code rows}, as {@link #listModel} does. A cell's edit goes
   * to the row in which it began, as the list then has it, or is dropped if that row has gone.
   */
  public static <R> TableModel tableModel(
      Scope scope,
      LiveValue<? extends List<? extends R>> rows,
      Function<? super R, ?> key,
      List<Column<R>> columns) {
    return new RowTableModel<>(ControlBinding.in(scope, "tableModel"), rows, key, columns);
  }

  /**
   * Binds the key of the selected row, or null for none, and allows only one. While no row has the
   * binding's key, nothing is selected and the binding keeps it. A binding of another type than the
   * keys is a failure of the loop.
   *
   * @throws IllegalArgumentException unless the list's model is from {@link #listModel}
   */
  public static <K extends @Nullable Object> void selection(
      Scope scope, JList<?> list, Binding<K> key) {
    RowView view = RowView.of(list);
    SelectionBinding.one(ControlBinding.of(scope, list, "selection"), view, key);
  }

  /**
   * Binds the key of a table's selected row as for a list, through its sorter and filter.
   *
   * @throws IllegalArgumentException unless the table's model is from {@link #tableModel}
   */
  public static <K extends @Nullable Object> void selection(
      Scope scope, JTable table, Binding<K> key) {
    RowView view = RowView.of(table);
    SelectionBinding.one(ControlBinding.of(scope, table, "selection"), view, key);
  }

  /**
   * Binds the key of a tree's selected row as for a list. A row is found once expanding has shown
   * its parent. Unless the tree has rows from {@link #tree} by the next frame, that is a failure of
   * the loop.
   */
  public static <K extends @Nullable Object> void selection(
      Scope scope, JTree tree, Binding<K> key) {
    TreeSelectionBinding.open(ControlBinding.of(scope, tree, "selection"), tree, key);
  }

  /**
   * Binds the keys of a list's selected rows, and allows any number. The binding keeps keys that no
   * row has, until a person changes the selection. Null is no keys.
   *
   * @throws IllegalArgumentException unless the list's model is from {@link #listModel}
   */
  public static <K extends @Nullable Object> void selections(
      Scope scope, JList<?> list, Binding<Set<K>> keys) {
    RowView view = RowView.of(list);
    SelectionBinding.many(ControlBinding.of(scope, list, "selection"), view, keys);
  }

  /**
   * Binds the keys of a table's selected rows as for a list, through its sorter and filter.
   *
   * @throws IllegalArgumentException unless the table's model is from {@link #tableModel}
   */
  public static <K extends @Nullable Object> void selections(
      Scope scope, JTable table, Binding<Set<K>> keys) {
    RowView view = RowView.of(table);
    SelectionBinding.many(ControlBinding.of(scope, table, "selection"), view, keys);
  }

  /**
   * Shows rows and their children in a tree, under a hidden root. Each node is a {@code
   * DefaultMutableTreeNode} whose user object is the row. What is expanded and selected stays so
   * while rows are edited or move, also to another parent.
   *
   * @param children gives a row's children, or null for none. It is called in every pass for the
   *     rows that expanding has shown, so it should be cheap.
   * @param key tells which row is which in the whole tree
   */
  public static <R> void tree(
      Scope scope,
      JTree tree,
      LiveValue<? extends List<? extends R>> roots,
      Function<? super R, ? extends @Nullable List<? extends R>> children,
      Function<? super R, ?> key) {
    ControlBinding bound = ControlBinding.of(scope, tree, "tree");
    TreeBinding.open(bound, tree, roots, new RowTreeModel<R>(bound, children, key));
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
    ControlBinding bound = ControlBinding.in(scope, "bean");
    Binding<T> binding = scope.binding(getter, setter);
    BeanEvents.listen(bound, bean, property, bound.loop::requestFrame);
    return binding;
  }
}
