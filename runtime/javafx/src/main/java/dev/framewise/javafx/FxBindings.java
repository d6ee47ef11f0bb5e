package dev.framewise.javafx;

import static java.util.Objects.requireNonNull;

import dev.framewise.Binding;
import dev.framewise.LiveValue;
import dev.framewise.Scope;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;

/**
 * Ties JavaFX's properties and lists to live values and bindings.
 *
 * <pre>{@code
 * FxBindings.bind(scene, nameField.textProperty(), form.nameBinding());
 * title.textProperty().bind(FxBindings.observable(scene, form.titleValue()));
 * }</pre>
 *
 * <p>A property has its value at once. After every edit, whether the model took, ignored or
 * corrected it, the property has what the binding holds; what a setter throws goes to the loop's
 * {@code onError}. A binding ends with its scope, or when the property gets another.
 *
 * <p>All methods are for the application thread and a scope of an {@link FxLoop}, or for a manual
 * loop on its own thread. Elsewhere they throw {@link IllegalStateException}.
 */
public final class FxBindings {
  private FxBindings() {}

  /**
   * Binds a property both ways. A text control keeps its caret and shows null as no text, and what
   * an input method composes reaches the binding when it is finished. A slider's new range is no
   * edit.
   *
   * @throws IllegalArgumentException if the property is bound to another, and so can't be set
   */
  @SuppressWarnings("unchecked") // Which property it is tells what T is.
  public static <T extends @Nullable Object> void bind(
      Scope scope, Property<T> property, Binding<T> binding) {
    if (requireNonNull(property, "property").isBound()) {
      throw new IllegalArgumentException(
          "The property '%s' is bound to another, so it can't be set. Unbind it first."
              .formatted(property.getName()));
    }
    Link link = Link.of(scope, property, "bind");
    if (property.getBean() instanceof TextInputControl control
        && property.equals(control.textProperty())) {
      TextLink.open(link, control, (Binding<String>) binding);
    } else if (property.getBean() instanceof Slider slider
        && property.equals(slider.valueProperty())) {
      SliderLink.open(link, slider, (Binding<Number>) binding);
    } else {
      link.follow(binding, property::setValue);
      link.listen(property, () -> link.edit(binding, property.getValue()));
    }
  }

  /** Binds a {@code double}, such as a slider's value, which JavaFX types as a {@code Number}. */
  public static void bind(Scope scope, DoubleProperty property, Binding<Double> binding) {
    bind(scope, property, binding.<Number>map(value -> value, Number::doubleValue));
  }

  /** Binds an {@code int}, which JavaFX types as a {@code Number}. */
  public static void bind(Scope scope, IntegerProperty property, Binding<Integer> binding) {
    bind(scope, property, binding.<Number>map(value -> value, Number::intValue));
  }

  /** Enables a node while a value is true. */
  public static void enabled(Scope scope, Node node, LiveValue<Boolean> value) {
    Link.of(scope, requireNonNull(node, "node").disableProperty(), "enabled")
        .follow(value, on -> node.setDisable(!Boolean.TRUE.equals(on)));
  }

  /**
   * Marks a control while a message is not null, such as a draft's error: with a red outline, the
   * pseudo-class {@code :error}, and the message as its tooltip.
   */
  public static void error(
      Scope scope, Control control, LiveValue<? extends @Nullable String> message) {
    Link link = Link.of(scope, requireNonNull(control, "control").tooltipProperty(), "error");
    ErrorMark mark = new ErrorMark(control);
    link.follow(message, mark::show);
    link.onEnd(() -> mark.show(null));
  }

  /** Returns a live value as one to which properties can be bound. It changes during frames. */
  public static <T extends @Nullable Object> ObservableValue<T> observable(
      Scope scope, LiveValue<T> value) {
    ReadOnlyObjectWrapper<T> observable = new ReadOnlyObjectWrapper<>();
    Link.in(scope, "observable").follow(value, observable::set);
    return observable.getReadOnlyProperty();
  }

  /** Returns a property or another observable value as a live value, for a model to observe. */
  public static <T extends @Nullable Object> LiveValue<T> value(
      Scope scope, ObservableValue<T> observable) {
    requireNonNull(observable, "observable");
    Link link = Link.in(scope, "value");
    link.listen(observable, link.loop::requestFrame);
    return scope.watch(observable::getValue);
  }

  /**
   * Returns an unmodifiable list that follows {@code rows}. It fires a change for each row that
   * came, went or changed, and a single one for a large change. Null is no rows.
   *
   * @param key tells the rows apart, and which is which after a change
   * @throws IllegalArgumentException if two rows have equal keys; later that is a failure of the
   *     frame, and the list keeps the rows that it had
   */
  public static <R> ObservableList<R> items(
      Scope scope, LiveValue<? extends List<? extends R>> rows, Function<? super R, ?> key) {
    KeyedList<R> items = new KeyedList<>(key);
    Link.in(scope, "items").follow(rows, items::update);
    return items;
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
    Link link = Link.of(scope, requireNonNull(list, "list"), "selection");
    SelectionLink.open(link, list.itemsProperty(), list.getSelectionModel(), key);
  }

  /**
   * Binds the key of a table's selected row, as for a list.
   *
   * @throws IllegalArgumentException unless the view's items are from {@link #items}, or a sorted
   *     or filtered list of those
   */
  public static <R, K extends @Nullable Object> void selection(
      Scope scope, TableView<R> table, Binding<K> key) {
    Link link = Link.of(scope, requireNonNull(table, "table"), "selection");
    SelectionLink.open(link, table.itemsProperty(), table.getSelectionModel(), key);
  }
}
