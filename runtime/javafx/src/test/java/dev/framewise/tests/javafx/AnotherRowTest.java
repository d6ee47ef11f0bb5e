package dev.framewise.tests.javafx;

import static javafx.scene.input.KeyCode.DIGIT7;
import static javafx.scene.input.KeyCode.END;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Binding;
import dev.framewise.javafx.FxBindings;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.util.converter.IntegerStringConverter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A list selects on the press of the mouse, before the control that was typed in loses focus. */
class ClickOnAnotherRowTest extends WindowCase {
  enum Control {
    FORMATTED_FIELD,
    SPINNER,
    COMBO_BOX
  }

  private final Integer[] rows = {1, 2};
  private int selected;
  private TextField field;

  private Node bind(Control kind) {
    Binding<Integer> number = loop.binding(() -> rows[selected], next -> rows[selected] = next);
    switch (kind) {
      case SPINNER -> {
        Spinner<Integer> spinner = new Spinner<>(0, 99, 0);
        spinner.setEditable(true);
        FxBindings.bind(loop, spinner.getValueFactory().valueProperty(), number);
        field = spinner.getEditor();
        return spinner;
      }
      case COMBO_BOX -> {
        ComboBox<Integer> box = new ComboBox<>();
        box.setEditable(true);
        box.setConverter(new IntegerStringConverter());
        FxBindings.bind(loop, box.valueProperty(), number);
        field = box.getEditor();
        return box;
      }
      default -> {
        TextFormatter<Integer> format = new TextFormatter<>(new IntegerStringConverter());
        FxBindings.bind(loop, format.valueProperty(), number);
        field = new TextField();
        field.setTextFormatter(format);
        return field;
      }
    }
  }

  private static Node secondCell(ListView<?> list) {
    return list.lookupAll(".list-cell").stream()
        .filter(cell -> ((ListCell<?>) cell).getIndex() == 1 && cell.isVisible())
        .findAny()
        .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource
  void whatWasTypedGoesToTheRowForWhichItWasTyped(Control kind) throws Exception {
    ListView<String> list = read(() -> new ListView<>(FXCollections.observableArrayList("a", "b")));
    run(
        () ->
            list.getSelectionModel()
                .selectedIndexProperty()
                .subscribe((before, row) -> selected = row.intValue()));
    open(read(() -> bind(kind)), list);
    type(END, DIGIT7);
    await(field::getText, "17");
    assertThat(read(() -> List.of(rows))).containsExactly(1, 2);

    click(read(() -> secondCell(list)));

    await(list::isFocused, true);
    await(() -> List.of(rows), List.of(17, 2));
    await(field::getText, "2");
  }
}
