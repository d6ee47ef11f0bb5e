package dev.framewise.tests.javafx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Binding;
import dev.framewise.javafx.FxBindings;
import dev.framewise.tests.javafx.Form.Row;
import java.time.LocalDate;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.ListView;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.util.converter.IntegerStringConverter;
import org.junit.jupiter.api.Test;

class ControlsTest extends StepCase {
  private ComboBox<String> editableBox() {
    ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList("a", "b", "c"));
    box.setEditable(true);
    FxBindings.bind(manual, box.valueProperty(), bindings.textBinding());
    return box;
  }

  @Test
  void typedTextIsCommittedWhenTheScopeEnds() throws Exception {
    run(
        () -> {
          Spinner<Integer> spinner = new Spinner<>(0, 999, 0);
          spinner.setEditable(true);
          FxBindings.bind(
              scene, spinner.getValueFactory().valueProperty(), bindings.numberBinding());
          TextFormatter<Integer> format = new TextFormatter<>(new IntegerStringConverter());
          TextField field = new TextField();
          field.setTextFormatter(format);
          FxBindings.bind(scene, format.valueProperty(), bindings.selectedBinding());
          DatePicker picker = new DatePicker();
          var date = new SimpleObjectProperty<LocalDate>();
          FxBindings.bind(scene, picker.valueProperty(), manual.binding(date::get, date::set));
          // A window each, since a control commits by itself when the focus moves on.
          List.of(spinner, field, picker).forEach(this::place);
          spinner.getEditor().setText("4430");
          field.replaceText(0, 0, "7");
          picker.getEditor().setText(picker.getConverter().toString(LocalDate.of(2030, 1, 2)));
          frame();
          assertThat(model.number + " " + model.selected + " " + date.get())
              .isEqualTo("0 null null");
          scene.close();
          frame();
          assertThat(model.number + " " + model.selected + " " + date.get())
              .isEqualTo("999 7 2030-01-02");
        });
  }

  @Test
  void typedTextOutlastsNewItemsAndIsCommittedWhenItsModelLeaves() throws Exception {
    run(
        () -> {
          model.text = "b";
          ComboBox<String> box = editableBox();
          place(box);
          box.getEditor().setText("typed");
          box.getItems().remove("b");
          frame();
          assertThat(box.getEditor().getText()).isEqualTo("typed");
          bindings.close();
          frame();
          box.setValue("too late");
          assertThat(model.sets).containsExactly("typed");
        });
  }

  @Test
  void typedTextGoesToTheEarlierBindingWhenAControlGetsAnother() throws Exception {
    run(
        () -> {
          ComboBox<String> box = editableBox();
          place(box);
          box.getEditor().setText("typed");
          Form next = new Form();
          FxBindings.bind(scene, box.valueProperty(), FormObserver.of(scene, next).textBinding());
          frame();
          assertThat(List.of(model.text, next.text, box.getEditor().getText()))
              .containsExactly("typed", "", "");
        });
  }

  @Test
  void untouchedOrUnreadableTextIsNotCommitted() throws Exception {
    run(
        () -> {
          model.text = "never shown";
          editableBox();
          model.level = 1.2345;
          model.number = 5;
          Spinner<Double> rounded = new Spinner<>(0.0, 9.0, 0.0);
          Spinner<Integer> garbled = new Spinner<>(0, 9, 0);
          FxBindings.bind(
              scene, rounded.getValueFactory().valueProperty(), bindings.levelBinding());
          FxBindings.bind(
              scene, garbled.getValueFactory().valueProperty(), bindings.numberBinding());
          List.of(rounded, garbled).forEach(this::place);
          garbled.getEditor().setText("x");
          scene.close();
          frame();
          assertThat(List.of(model.text, model.level, model.number))
              .isEqualTo(List.of("never shown", 1.2345, 5));
        });
  }

  @Test
  void passingThroughAControlIsNoEditButTypingInItIs() throws Exception {
    Spinner<Double> spinner = read(() -> new Spinner<>(0.0, 9.0, 0.0));
    Button other = read(Button::new);
    ComboBox<String> box =
        read(
            () -> {
              model.text = null;
              model.level = 1.2345;
              spinner.setEditable(true);
              FxBindings.bind(
                  scene, spinner.getValueFactory().valueProperty(), bindings.levelBinding());
              return editableBox();
            });
    open(spinner, box, other);
    run(
        () -> {
          frame();
          box.requestFocus();
          other.requestFocus();
          frame();
          assertThat(model.sets).isEmpty();
          assertThat(List.of(model.level, spinner.getValue())).containsOnly(1.2345);
          spinner.requestFocus();
          spinner.getEditor().setText("3");
          other.requestFocus();
          assertThat(model.level).isEqualTo(3);
        });
  }

  @Test
  void aBlankSpinnerCanBeStepped() throws Exception {
    Spinner<Integer> spinner = read(() -> new Spinner<>(5, 9, 7));
    Binding<Integer> value = observer.selectedBinding();
    run(() -> FxBindings.bind(loop, spinner.getValueFactory().valueProperty(), value));
    open(spinner);
    await(spinner.getEditor()::getText, "");
    type(KeyCode.UP, KeyCode.UP);
    await(form.sets::toString, "[5, 6]");
    run(() -> form.selected = 100);
    await(spinner.getEditor()::getText, "");
    click(read(() -> spinner.lookup(".decrement-arrow-button")));
    await(form.sets::toString, "[5, 6, 5]");
  }

  @Test
  void aNewFormatterIsNoEdit() throws Exception {
    run(
        () -> {
          model.text = "12";
          TextField field = new TextField();
          FxBindings.bind(scene, field.textProperty(), bindings.textBinding());
          field.setTextFormatter(new TextFormatter<>(new IntegerStringConverter(), 0));
          frame();
          assertThat(model.sets + field.getText()).isEqualTo("[]12");
        });
  }

  @Test
  void aButtonShowsAnUnderscore() throws Exception {
    run(
        () -> {
          model.text = "<html>my_file";
          Button button = new Button();
          FxBindings.bind(scene, button.textProperty(), bindings.textBinding());
          place(button);
          assertThat(((Text) button.lookup(".text")).getText()).isEqualTo(model.text);
        });
  }

  @Test
  void anErrorCoversATooltipThatIsBoundOrSetMeanwhile() throws Exception {
    run(
        () -> {
          var help = new SimpleObjectProperty<>(new Tooltip("old"));
          TextField bound = new TextField();
          TextField plain = new TextField();
          bound.tooltipProperty().bind(help);
          List<TextField> fields = List.of(bound, plain);
          model.text = "required";
          fields.forEach(field -> FxBindings.error(scene, field, bindings.textValue()));
          help.set(new Tooltip("help"));
          plain.setTooltip(new Tooltip("help"));
          assertThat(fields).extracting(ControlsTest::tipOf).containsOnly("required");
          model.text = null;
          frame();
          assertThat(fields).extracting(ControlsTest::tipOf).containsOnly("help");
        });
  }

  /** The tip that the pointer would bring up. */
  private static String tipOf(TextField field) {
    return ((Tooltip) field.getProperties().get(Tooltip.class.getName())).getText();
  }

  @Test
  void aSelectionWhoseKeyHasAnotherTypeIsAFailureThatHoldsNoKey() throws Exception {
    run(
        () -> {
          model.fill(3);
          model.selected = 2;
          ListView<Row> list =
              new ListView<>(FxBindings.items(scene, bindings.rowsValue(), row -> (long) row.id()));
          FxBindings.selection(scene, list, bindings.selectedBinding());
          assertThatThrownBy(this::frame)
              .hasMessageContainingAll("Integer", "Long")
              .hasMessageNotContaining("2");
        });
  }
}
