package dev.framewise.javafx;

import static java.util.Objects.requireNonNull;

import dev.framewise.Binding;
import dev.framewise.Draft;
import dev.framewise.LiveValue;
import dev.framewise.Scope;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.FloatProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.DatePicker;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.Slider;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Toggle;
import javafx.scene.control.TreeView;
import org.jspecify.annotations.Nullable;

/**
 * Ties JavaFX's properties and lists to live values and bindings.
 *
 * <pre>{@code
 * FxBindings.bind(scene, nameField.textProperty(), form.nameBinding());
 * title.textProperty().bind(FxBindings.observable(scene, form.titleValue()));
 * }</pre>
 *
 * <p>A property has its value at once. Only a person's edit, or the program's own call that sets
 * the value, reaches the model: what a control does by itself when its items or range change never
 * does. After every edit, whether the model took, ignored or corrected it, the property has what
 * the binding holds; what a setter throws goes to the loop's {@code onError}. A property is let go
 * when its scope or its binding's ends, or when it gets another binding, and first commits what was
 * typed.
 *
 * <p>All methods are for the application thread and a scope of an {@link FxLoop}, or for a manual
 * loop on its own thread. Elsewhere they throw {@link IllegalStateException}.
 */
public final class FxBindings {
  private FxBindings() {}

  /**
   * Binds a property both ways. A text control keeps its caret and shows null as no text, and what
   * an input method composes reaches the binding when it is finished. A combo box, a choice box or
   * a spinner whose items or range lack the value shows none, and the binding keeps it.
   *
   * @throws IllegalArgumentException if the property is bound to another, and so can't be set
   */
  public static <T extends @Nullable Object> void bind(
      Scope scope, Property<T> property, Binding<T> binding) {
    requireUnbound(requireNonNull(property, "property"));
    requireNonNull(binding, "binding");
    PropertyBinding.open(ControlBinding.of(scope, property, "bind"), property, binding);
  }

  /** Binds a {@code double}, such as a slider's value, which JavaFX types as a {@code Number}. */
  public static void bind(Scope scope, DoubleProperty property, Binding<Double> binding) {
    bind(scope, property, binding.<Number>map(value -> value, Number::doubleValue));
  }

  /** Binds an {@code int}, which JavaFX types as a {@code Number}. */
  public static void bind(Scope scope, IntegerProperty property, Binding<Integer> binding) {
    bind(scope, property, binding.<Number>map(value -> value, Number::intValue));
  }

  /** Binds a {@code long}, which JavaFX types as a {@code Number}. */
  public static void bind(Scope scope, LongProperty property, Binding<Long> binding) {
    bind(scope, property, binding.<Number>map(value -> value, Number::longValue));
  }

  /** Binds a {@code float}, which JavaFX types as a {@code Number}. */
  public static void bind(Scope scope, FloatProperty property, Binding<Float> binding) {
    bind(scope, property, binding.<Number>map(value -> value, Number::floatValue));
  }

  /** Binds a slider to a whole number. Its thumb goes to the nearest. */
  public static void bind(Scope scope, Slider slider, Binding<Integer> binding) {
    bind(
        scope,
        requireNonNull(slider, "slider").valueProperty(),
        binding
            .onlyIf(whole -> !whole.equals(binding.get()))
            .<Number>map(whole -> whole, value -> (int) Math.round(value.doubleValue())));
  }

  /**
   * Binds a date picker as a {@linkplain Binding#asText draft}, with the picker's converter. The
   * binding takes a date as soon as the text is one, and null for no text. Other text stays, also
   * on Enter and when the focus goes.
   *
   * <pre>{@code
   * FxBindings.error(scope, picker, FxBindings.date(scope, picker, person.bornBinding()));
   * }</pre>
   *
   * @return why the text is no date, or null
   * @throws IllegalArgumentException if the picker's value or converter is bound to a property
   */
  public static LiveValue<@Nullable String> date(
      Scope scope, DatePicker picker, Binding<@Nullable LocalDate> binding) {
    requireUnbound(requireNonNull(picker, "picker").valueProperty());
    requireUnbound(picker.converterProperty());
    return DateBinding.open(scope, picker, requireNonNull(binding, "binding"));
  }

  /**
   * Binds a date picker to a draft, such as a form's, whose text stays with its subject and counts
   * as an edit. The calendar reads and writes that text with the picker's converter, so give both
   * the same format.
   *
   * @throws IllegalArgumentException if the picker's value or converter is bound to a property
   */
  public static void date(
      Scope scope, DatePicker picker, Draft<? extends @Nullable LocalDate> draft) {
    requireUnbound(requireNonNull(picker, "picker").valueProperty());
    requireUnbound(picker.converterProperty());
    DateBinding.open(scope, picker, requireNonNull(draft, "draft"));
  }

  /**
   * Selects a radio button or another toggle while the binding holds {@code value}, and sets that
   * when it is selected. It needs no {@code ToggleGroup}.
   */
  public static <T extends @Nullable Object> void selected(
      Scope scope, Toggle toggle, Binding<T> binding, T value) {
    requireUnbound(requireNonNull(toggle, "toggle").selectedProperty());
    LiveValue<Boolean> held = binding.map(now -> Objects.equals(now, value));
    ControlBinding tie = ControlBinding.of(scope, toggle.selectedProperty(), "selected");
    tie.follow(held, on -> toggle.setSelected(held.get()));
    tie.listen(
        toggle.selectedProperty(),
        () -> {
          if (toggle.isSelected()) {
            tie.edit(binding, value);
          } else {
            tie.showAfterFrame();
          }
        });
  }

  /** Shows a node while a value is true. Otherwise it also gives up its space. */
  public static void visible(Scope scope, Node node, LiveValue<Boolean> value) {
    ControlBinding.of(scope, requireNonNull(node, "node").visibleProperty(), "visible")
        .follow(
            value,
            on -> {
              node.setVisible(Boolean.TRUE.equals(on));
              if (!node.managedProperty().isBound()) {
                node.setManaged(node.isVisible());
              }
            });
  }

  /** Enables a menu item, and with it its accelerator, while a value is true. */
  public static void enabled(Scope scope, MenuItem item, LiveValue<Boolean> value) {
    ControlBinding.of(scope, requireNonNull(item, "item").disableProperty(), "enabled")
        .follow(value, on -> item.setDisable(!Boolean.TRUE.equals(on)));
  }

  /** Enables a node while a value is true. */
  public static void enabled(Scope scope, Node node, LiveValue<Boolean> value) {
    ControlBinding.of(scope, requireNonNull(node, "node").disableProperty(), "enabled")
        .follow(value, on -> node.setDisable(!Boolean.TRUE.equals(on)));
  }

  /**
   * Marks a control while a message is not null, such as a draft's error: with a red outline, the
   * pseudo-class {@code :error}, and the message as its tooltip.
   */
  public static void error(
      Scope scope, Control control, LiveValue<? extends @Nullable String> message) {
    Object tip = requireNonNull(control, "control").tooltipProperty();
    ErrorMark.open(ControlBinding.of(scope, tip, "error"), control, message);
  }

  /**
   * Returns a live value as one to which properties can be bound. It changes during frames, and
   * costs nothing while it has no listener.
   */
  public static <T extends @Nullable Object> ObservableValue<T> observable(
      Scope scope, LiveValue<T> value) {
    FxHost.checkThread(scope, "FxBindings.observable");
    return new LazyObservable<>(scope, requireNonNull(value, "value"));
  }

  /**
   * Returns a property or another observable value as a live value, for a model to observe. A list,
   * set or map property gives an unmodifiable copy, and another one when its contents change.
   */
  public static <T extends @Nullable Object> LiveValue<T> value(
      Scope scope, ObservableValue<T> observable) {
    requireNonNull(observable, "observable");
    return scope.watch(new ObservedContents<>(ControlBinding.in(scope, "value"), observable));
  }

  /**
   * Returns an unmodifiable list that follows {@code rows}. It fires a change for each row that
   * came, went or changed, and a single one for a large change. It holds the live objects, and a
   * tracked object or mounted model that is edited in place has changed. Null is no rows. While a
   * cell of one of its views is being edited, rows that come, go or move wait until that ends.
   *
   * @param key tells which row is which after a change; rows with a repeated or null key are paired
   *     by identity, and else by place
   */
  public static <R> ObservableList<R> items(
      Scope scope, LiveValue<? extends List<? extends R>> rows, Function<? super R, ?> key) {
    return new KeyedList<>(ControlBinding.in(scope, "items"), rows, key);
  }

  /** Shows a part of each row in a column, which is then not editable. */
  public static <R, V extends @Nullable Object> void column(
      Scope scope, TableColumn<R, V> column, Function<? super R, ? extends V> getter) {
    requireNonNull(getter, "getter");
    ColumnBinding.readOnly(
        ControlBinding.of(scope, requireNonNull(column, "column"), "column"), column, getter);
  }

  /**
   * Shows a part of each row in a column, and takes its edits. The program makes the table editable
   * and chooses the cell factory. An edit goes to the row in which it began, as that row is when
   * the edit is committed, and is dropped if the row has gone.
   *
   * <pre>{@code
   * title.setCellFactory(TextFieldTableCell.forTableColumn());
   * FxBindings.column(scope, title, Book::title, shelf::rename);
   * }</pre>
   */
  public static <R, V extends @Nullable Object> void column(
      Scope scope,
      TableColumn<R, V> column,
      Function<? super R, ? extends V> getter,
      BiConsumer<? super R, ? super V> setter) {
    requireNonNull(getter, "getter");
    requireNonNull(setter, "setter");
    ControlBinding tie = ControlBinding.of(scope, requireNonNull(column, "column"), "column");
    ColumnBinding.editable(scope, tie, column, getter, setter);
  }

  /**
   * Binds the key of the selected row, or null for none, and allows only one. While no row has the
   * binding's key, nothing is selected and the binding keeps it.
   *
   * @throws IllegalArgumentException unless the view's items are from {@link #items}, or a sorted
   *     or filtered list of those
   */
  public static <R, K extends @Nullable Object> void selection(
      Scope scope, ListView<R> list, Binding<K> key) {
    ControlBinding tie = ControlBinding.of(scope, requireNonNull(list, "list"), "selection");
    SelectionBinding.open(RowView.of(tie, list, SelectionMode.SINGLE), key);
  }

  /**
   * Binds the key of a table's selected row, as for a list.
   *
   * @throws IllegalArgumentException unless the view's items are from {@link #items}, or a sorted
   *     or filtered list of those
   */
  public static <R, K extends @Nullable Object> void selection(
      Scope scope, TableView<R> table, Binding<K> key) {
    ControlBinding tie = ControlBinding.of(scope, requireNonNull(table, "table"), "selection");
    SelectionBinding.open(RowView.of(tie, table, SelectionMode.SINGLE), key);
  }

  /**
   * Binds the key of a tree's selected row, as for a list. A row is found once its parent has been
   * shown, and its parents are then expanded.
   *
   * @throws IllegalArgumentException unless the view's rows are from {@link #tree}
   */
  public static <R, K extends @Nullable Object> void selection(
      Scope scope, TreeView<R> tree, Binding<K> key) {
    ControlBinding tie = ControlBinding.of(scope, requireNonNull(tree, "tree"), "selection");
    TreeSelectionBinding.open(tie, tree, key);
  }

  /**
   * Binds the keys of the selected rows, and allows many. The binding keeps the keys of rows that
   * are absent or filtered out until a person selects again, which sets a new set.
   *
   * @throws IllegalArgumentException unless the view's items are from {@link #items}, or a sorted
   *     or filtered list of those
   */
  public static <R, K> void selections(Scope scope, ListView<R> list, Binding<Set<K>> keys) {
    ControlBinding tie = ControlBinding.of(scope, requireNonNull(list, "list"), "selections");
    SelectionsBinding.open(RowView.of(tie, list, SelectionMode.MULTIPLE), keys);
  }

  /**
   * Binds the keys of a table's selected rows, as for a list.
   *
   * @throws IllegalArgumentException unless the view's items are from {@link #items}, or a sorted
   *     or filtered list of those
   */
  public static <R, K> void selections(Scope scope, TableView<R> table, Binding<Set<K>> keys) {
    ControlBinding tie = ControlBinding.of(scope, requireNonNull(table, "table"), "selections");
    SelectionsBinding.open(RowView.of(tie, table, SelectionMode.MULTIPLE), keys);
  }

  /**
   * Shows rows and their children in a tree, under a hidden root. What is expanded and selected
   * stays so through edits and moves.
   *
   * <pre>{@code
   * FxBindings.tree(scope, tree, book.groupsValue(), Group::getChildren, Group::getId);
   * }</pre>
   *
   * @param children is called in every pass for each row that is shown, and for no other; null is
   *     none
   * @param key tells which row is which in the whole tree
   */
  public static <R> void tree(
      Scope scope,
      TreeView<R> tree,
      LiveValue<? extends List<? extends R>> roots,
      Function<? super R, ? extends @Nullable List<? extends R>> children,
      Function<? super R, ?> key) {
    requireNonNull(roots, "roots");
    requireNonNull(children, "children");
    requireNonNull(key, "key");
    ControlBinding tie =
        ControlBinding.of(scope, requireNonNull(tree, "tree").rootProperty(), "tree");
    new TreeBinding<R>(tie, tree, children, key).open(roots);
  }

  private static void requireUnbound(Property<?> property) {
    if (property.isBound()) {
      throw new IllegalArgumentException(
          "The property '%s' is bound to another, so it can't be set. Unbind it first."
              .formatted(property.getName()));
    }
  }
}
