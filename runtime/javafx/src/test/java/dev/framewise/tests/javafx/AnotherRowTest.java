package dev.framewise.tests.javafx;

import static javafx.scene.input.KeyCode.DIGIT7;
import static javafx.scene.input.KeyCode.END;
import static javafx.scene.input.KeyCode.ENTER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Binding;
import dev.framewise.LiveValue;
import dev.framewise.form.Form;
import dev.framewise.javafx.FxBindings;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.util.converter.IntegerStringConverter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Text that waits to be committed, while its binding turns to another row. */
class AnotherRowTest extends WindowCase {
  enum Control {
    FORMATTED_FIELD,
    SPINNER,
    COMBO_BOX
  }

  private static final class Row {
    final int id;
    int number = 1;

    Row(int id) {
      this.id = id;
    }
  }

  private final Integer[] rows = {1, 2};
  private int selected;
  private Row subject = new Row(1);
  private TextField field;

  private Node bind(Control kind, Binding<Integer> number) {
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

  /** A list selects on the press of the mouse, before the control loses the focus. */
  @ParameterizedTest
  @EnumSource
  void whatWasTypedGoesToTheRowForWhichItWasTyped(Control kind) throws Exception {
    ListView<String> list = read(() -> new ListView<>(FXCollections.observableArrayList("a", "b")));
    run(
        () ->
            list.getSelectionModel()
                .selectedIndexProperty()
                .subscribe((before, row) -> selected = row.intValue()));
    open(
        read(() -> bind(kind, loop.binding(() -> rows[selected], next -> rows[selected] = next))),
        list);
    type(END, DIGIT7);
    await(field::getText, "17");
    assertThat(read(() -> List.of(rows))).containsExactly(1, 2);

    click(read(() -> secondCell(list)));

    await(list::isFocused, true);
    await(() -> List.of(rows), List.of(17, 2));
    await(field::getText, "2");
  }

  private LiveValue<Row> subjects() {
    return loop.watch(() -> subject);
  }

  private Binding<Integer> property() {
    return subjects().property(row -> row.number, (row, next) -> row.number = next);
  }

  private static Binding<Integer> fieldOf(Form<Row> form) {
    return form.field(row -> row.number, (row, next) -> row.number = next);
  }

  /** Types a 7 after the 1, and returns something else that can take the focus. */
  private Button typeInto(Control kind, Binding<Integer> number) throws Exception {
    Button other = read(() -> new Button("other"));
    open(read(() -> bind(kind, number)), other);
    type(END, DIGIT7);
    await(field::getText, "17");
    return other;
  }

  @ParameterizedTest
  @EnumSource
  void theProgramTurnsToARowWithAnotherValue(Control kind) throws Exception {
    Row first = subject;
    Row second = new Row(2);
    second.number = 2;
    typeInto(kind, property());

    run(() -> subject = second);

    await(field::getText, "2");
    assertThat(read(() -> List.of(first.number, second.number))).containsExactly(17, 2);
  }

  @ParameterizedTest
  @EnumSource
  void theProgramTurnsToARowWithTheSameValue(Control kind) throws Exception {
    Row first = subject;
    Row second = new Row(2);
    typeInto(kind, property());

    run(() -> subject = second);

    await(field::getText, "1");
    assertThat(read(() -> List.of(first.number, second.number))).containsExactly(17, 1);
    type(END, DIGIT7, ENTER);
    await(() -> second.number, 17);
  }

  @ParameterizedTest
  @EnumSource
  void theProgramTurnsToAnotherRowAndMovesTheFocus(Control kind) throws Exception {
    Row first = subject;
    Row second = new Row(2);
    Button other = typeInto(kind, property());

    run(
        () -> {
          subject = second;
          other.requestFocus();
        });

    await(other::isFocused, true);
    await(field::getText, "1");
    assertThat(read(() -> List.of(first.number, second.number))).containsExactly(17, 1);
  }

  @ParameterizedTest
  @EnumSource
  void textThatIsNoValueIsDroppedAndDoesNotStayForTheNextRow(Control kind) throws Exception {
    Row first = subject;
    Row second = new Row(2);
    typeInto(kind, property());
    run(() -> field.setText("no number"));

    run(() -> subject = second);

    await(field::getText, "1");
    assertThat(read(() -> List.of(first.number, second.number))).containsExactly(1, 1);
  }

  @ParameterizedTest
  @EnumSource
  void aFormPutsItAsideWithItsSubject(Control kind) throws Exception {
    Row first = subject;
    Form<Row> form = Form.of(loop, subjects());
    typeInto(kind, fieldOf(form));

    run(() -> subject = new Row(2));
    await(field::getText, "1");
    assertThat(read(form.pending()::get)).containsExactly(first);

    run(() -> subject = first);
    await(field::getText, "17");
    assertThat(read(() -> first.number)).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void aReloadOfAFormsSubjectLeavesItBeingTyped(Control kind) throws Exception {
    Form<Row> form = Form.of(loop, subjects(), row -> row.id);
    Binding<Integer> number = fieldOf(form);
    typeInto(kind, number);

    run(() -> subject = new Row(1));
    CountDownLatch framed = new CountDownLatch(1);
    loop.afterFrame(framed::countDown);
    framed.await();

    assertThat(read(number::get)).isEqualTo(1);
    await(field::getText, "17");
    type(ENTER);
    await(number::get, 17);
  }
}
