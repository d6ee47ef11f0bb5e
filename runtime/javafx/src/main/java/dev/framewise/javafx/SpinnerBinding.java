package dev.framewise.javafx;

import dev.framewise.PendingEdit;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.control.SpinnerValueFactory.DoubleSpinnerValueFactory;
import javafx.scene.control.SpinnerValueFactory.IntegerSpinnerValueFactory;
import javafx.scene.control.SpinnerValueFactory.ListSpinnerValueFactory;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Shows a value in a spinner, which is blank while its range or its items lack that. */
final class SpinnerBinding {
  private SpinnerBinding() {}

  @SuppressWarnings("NullAway") // Any spinner can be blank.
  static <T extends @Nullable Object> Consumer<T> prepare(
      ControlBinding tie, SpinnerValueFactory<T> values, PendingEdit<T> typing) {
    SelfChanges changes = new SelfChanges(tie);
    if (values instanceof IntegerSpinnerValueFactory range) {
      changes.onSettings(range.minProperty(), range.maxProperty());
      stepFromBlank(tie, range, 0);
    } else if (values instanceof DoubleSpinnerValueFactory range) {
      changes.onSettings(range.minProperty(), range.maxProperty());
      stepFromBlank(tie, range, 0.0);
    } else if (values instanceof ListSpinnerValueFactory<T> list) {
      changes.onItems(list.itemsProperty());
    }
    TypedText<T> typed = new TypedText<>(tie, values.valueProperty(), typing, values::getConverter);
    typed.watchOnceFocused(
        Spinner.class,
        spinner -> values.equals(spinner.getValueFactory()),
        spinner -> spinner.getEditor());
    return value -> typed.show(value != null && offers(values, value) ? value : null);
  }

  /** Given any other value, a range would show its nearest end, and a list would add it. */
  private static boolean offers(SpinnerValueFactory<?> values, Object value) {
    if (values instanceof IntegerSpinnerValueFactory range && value instanceof Integer number) {
      return range.getMin() <= number && number <= range.getMax();
    }
    if (values instanceof DoubleSpinnerValueFactory range && value instanceof Double number) {
      return range.getMin() <= number && number <= range.getMax();
    }
    return !(values instanceof ListSpinnerValueFactory<?> list)
        || (list.getItems() != null && list.getItems().contains(value));
  }

  /** JavaFX's ranges throw at a step from null, so that step goes to the value nearest zero. */
  private static <N> void stepFromBlank(ControlBinding tie, SpinnerValueFactory<N> range, N zero) {
    tie.onEnd(
        Windows.filter(
            InputEvent.ANY,
            event -> {
              if (range.getValue() == null && stepsBlank(event, range)) {
                event.consume();
                range.setValue(zero);
              }
            }));
  }

  private static boolean stepsBlank(InputEvent event, SpinnerValueFactory<?> range) {
    if (!(event.getTarget() instanceof Node target)) {
      return false;
    }
    List<Node> path = Windows.withParents(target).toList();
    for (Node node : path) {
      if (node instanceof Spinner<?> spinner && range.equals(spinner.getValueFactory())) {
        return Objects.toString(spinner.getEditor().getText(), "").isBlank()
            && (event instanceof KeyEvent key ? isStepKey(key, spinner) : isStepClick(event, path));
      }
    }
    return false;
  }

  private static boolean isStepKey(KeyEvent key, Spinner<?> spinner) {
    boolean sideways = spinner.getStyleClass().stream().anyMatch(s -> s.endsWith("-horizontal"));
    return key.getEventType() == KeyEvent.KEY_PRESSED
        && switch (key.getCode()) {
          case UP, DOWN -> !sideways;
          case LEFT, RIGHT -> sideways;
          default -> false;
        };
  }

  private static boolean isStepClick(InputEvent event, List<Node> path) {
    return event.getEventType() == MouseEvent.MOUSE_PRESSED
        && path.stream()
            .flatMap(node -> node.getStyleClass().stream())
            .anyMatch(style -> style.endsWith("crement-arrow-button"));
  }
}
