package dev.framewise.tests.javafx;

import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.HOME;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.X;
import static javafx.scene.input.KeyCode.Y;

import dev.framewise.Draft;
import dev.framewise.javafx.FxBindings;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import javafx.animation.AnimationTimer;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.robot.Robot;
import javafx.stage.Modality;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InputTest extends WindowCase {
  private TextField field;

  @BeforeEach
  void bindField() throws Exception {
    run(
        () -> {
          field = new TextField();
          form.text = "abcd";
          FxBindings.bind(loop, field.textProperty(), observer.textBinding());
        });
  }

  /** What was set, and then the text with a bar for the caret. */
  private String state() {
    return form.sets.toString()
        + new StringBuilder(field.getText()).insert(field.getCaretPosition(), '|');
  }

  private void compose(String composed, String committed) throws Exception {
    List<InputMethodTextRun> runs =
        composed.isEmpty()
            ? List.of()
            : List.of(new InputMethodTextRun(composed, InputMethodHighlight.SELECTED_RAW));
    run(
        () ->
            field.fireEvent(
                new InputMethodEvent(
                    InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                    runs,
                    committed,
                    composed.length())));
    loop.call(() -> 0).get();
  }

  @Test
  void aLabelFollowsAKeysPressAndRelease() throws Exception {
    Label label = read(Label::new);
    run(
        () -> {
          label
              .textProperty()
              .bind(FxBindings.observable(loop, observer.onValue().map(on -> on ? "down" : "up")));
          field.setOnKeyPressed(event -> form.on = true);
          field.setOnKeyReleased(event -> form.on = false);
        });
    open(field, label);
    run(() -> new Robot().keyPress(SHIFT));
    try {
      await(label::getText, "down");
    } finally {
      run(() -> new Robot().keyRelease(SHIFT));
    }
    await(label::getText, "up");
  }

  @Test
  void typingInMidTextKeepsTheCaretThroughCorrectionsAndOtherChanges() throws Exception {
    open(field);
    type(HOME, RIGHT, RIGHT, X);
    await(this::state, "[abxcd]abx|cd");
    run(() -> form.handler = text -> text.toUpperCase(Locale.ROOT));
    type(Y);
    await(this::state, "[abxcd, abxycd]ABXY|CD");
    run(() -> form.text = "12" + form.text);
    await(this::state, "[abxcd, abxycd]12ABXY|CD");
  }

  @Test
  void theModelSeesNoPassingEmptyText() throws Exception {
    open(field);
    run(field::selectAll);
    type(X);
    await(this::state, "[x]x|");
    run(() -> field.setText("new"));
    await(form.sets::toString, "[x, new]");
  }

  @Test
  void aRefusedEditLeavesTheTextAndTheCaret() throws Exception {
    open(field);
    run(() -> form.setter = text -> "abcd");
    type(HOME, RIGHT, X);
    await(this::state, "[axbcd]a|bcd");
    type(DELETE);
    await(this::state, "[axbcd, acd]a|bcd");
  }

  @Test
  void aCompositionIsLeftAloneAndReachesTheModelWhenItIsCommitted() throws Exception {
    open(field);
    run(() -> field.positionCaret(2));
    compose("に", "");
    compose("にほ", "");
    await(this::state, "[]abにほ|cd");
    compose("", "日本");
    await(this::state, "[ab日本cd]ab日本|cd");
    compose("ご", "");
    run(() -> form.text = "other");
    loop.call(() -> 0).get();
    await(field::getText, "ab日本ごcd");
    compose("", "");
    await(() -> form.sets + field.getText(), "[ab日本cd]other");
  }

  @Test
  void aDraftsErrorMarksItsFieldAndDisablesAButtonUntilItIsMended() throws Exception {
    Button button = read(Button::new);
    Callable<String> look =
        () ->
            "%s %s %s %s"
                .formatted(
                    field.getPseudoClassStates().contains(PseudoClass.getPseudoClass("error")),
                    field.getTooltip().getText(),
                    field.getStyle().equals("-fx-padding: 2;") ? "plain" : "red",
                    button.isDisabled() ? "disabled" : "enabled");
    run(
        () -> {
          field.setTooltip(new Tooltip("own"));
          field.setStyle("-fx-padding: 2;");
          Draft<Integer> draft = observer.numberBinding().asText(String::valueOf, Integer::valueOf);
          FxBindings.bind(loop, field.textProperty(), draft.text());
          FxBindings.error(loop, field, draft.error());
          FxBindings.enabled(loop, button, draft.error().map(Objects::isNull));
        });
    open(field, button);
    type(HOME, X);
    await(look, "true For input string: \"x0\" red disabled");
    type(HOME, DELETE);
    await(look, "false own plain enabled");
  }

  @Test
  void aCheckBoxGoesBackWhenItsClickIsIgnored() throws Exception {
    CheckBox box = read(() -> new CheckBox("Box"));
    run(
        () ->
            FxBindings.bind(
                loop,
                box.selectedProperty(),
                observer.onBinding().onlyIf(on -> false).afterSet(form.sets::add)));
    open(box);
    click(box);
    await(() -> form.sets + " " + box.isSelected(), "[true] false");
  }

  @Test
  void aSlidersNewRangeIsNoEdit() throws Exception {
    Slider slider = read(() -> new Slider(0, 10, 0));
    Callable<List<Double>> values = () -> List.of(form.level, slider.getValue());
    run(
        () -> {
          form.level = 8;
          FxBindings.bind(loop, slider.valueProperty(), observer.levelBinding());
          form.level = 7;
          slider.setMax(5);
        });
    await(values, List.of(7.0, 5.0));
    run(() -> slider.setMax(20));
    await(values, List.of(7.0, 7.0));
    run(() -> slider.setValue(3));
    await(values, List.of(3.0, 3.0));
  }

  @Test
  void anAnimationsWriteCanOpenADialogBeneathWhichFramesGoOn() throws Exception {
    Button button = read(() -> new Button("Button"));
    Stage window = open(button);
    Stage dialog = read(Stage::new);
    run(
        () -> {
          dialog.initOwner(window);
          dialog.initModality(Modality.WINDOW_MODAL);
          dialog.setScene(new Scene(field));
          button.textProperty().bind(FxBindings.observable(loop, observer.textValue()));
          // Inside a pulse showAndWait would throw.
          observer
              .numberValue()
              .onChange(
                  (before, after) ->
                      loop.afterFrame(
                          () -> {
                            dialog.showAndWait();
                            form.text = "closed";
                          }));
          new AnimationTimer() {
            @Override
            public void handle(long now) {
              observer.setNumber(1);
              stop();
            }
          }.start();
        });
    await(dialog::isShowing, true);
    click(field);
    await(field::isFocused, true);
    type(HOME, X);
    await(button::getText, "xabcd");
    run(dialog::close);
    await(button::getText, "closed");
  }

  @Test
  void whatAnInputMethodFinishesGoesToTheObjectInWhichItBegan() throws Exception {
    String[] first = {"a"};
    String[] second = {"b"};
    String[][] subject = {first};
    run(
        () ->
            FxBindings.bind(
                loop,
                field.textProperty(),
                loop.watch(() -> subject[0])
                    .property(row -> row[0], (row, next) -> row[0] = next)));
    open(field);
    run(field::end);
    compose("に", "");

    loop.call(() -> subject[0] = second).get();
    compose("", "二");

    await(() -> List.of(first[0], second[0], field.getText()), List.of("a二", "b", "b"));
  }
}
