package dev.framewise.tests.swing;

import static java.awt.event.KeyEvent.VK_7;
import static java.awt.event.KeyEvent.VK_END;
import static java.awt.event.KeyEvent.VK_ENTER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Binding;
import dev.framewise.LiveValue;
import dev.framewise.form.Form;
import dev.framewise.swing.SwingBindings;
import java.awt.Point;
import java.text.DecimalFormat;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JList;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Text that waits to be committed, while its binding turns to another row. */
class AnotherRowTest extends WindowCase {
  enum Control {
    FIELD,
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

  private final String[] rows = {"1", "2"};
  private int selected;
  private Row subject = new Row(1);
  private JComponent control;
  private JTextField field;

  private void bind(Control kind, Binding<String> text) {
    switch (kind) {
      case SPINNER -> {
        JSpinner spinner = new JSpinner();
        SwingBindings.value(loop, spinner, text.map(Integer::valueOf, Object::toString));
        control = spinner;
        field = ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField();
      }
      case COMBO_BOX -> {
        JComboBox<String> box = new JComboBox<>();
        box.setEditable(true);
        SwingBindings.choice(loop, box, text);
        control = box;
        field = (JTextField) box.getEditor().getEditorComponent();
      }
      default -> {
        field =
            kind == Control.FIELD ? new JTextField() : new JFormattedTextField(new DecimalFormat());
        SwingBindings.textOnCommit(loop, field, text);
        control = field;
      }
    }
  }

  /** A list selects on the press of the mouse, before the control loses the focus. */
  @ParameterizedTest
  @EnumSource
  void whatWasTypedGoesToTheRowForWhichItWasTyped(Control kind) throws Exception {
    JList<String> list = read(() -> new JList<>(new String[] {"first", "second"}));
    run(
        () -> {
          list.addListSelectionListener(event -> selected = list.getSelectedIndex());
          bind(kind, loop.binding(() -> rows[selected], next -> rows[selected] = next));
        });
    open(list, control);
    run(field::requestFocusInWindow);
    await(field::isFocusOwner, true);
    type(VK_END, VK_7);
    await(field::getText, "17");
    assertThat(read(() -> List.of(rows))).containsExactly("1", "2");

    click(list, read(() -> new Point(5, list.indexToLocation(1).y + 5)));

    await(list::isFocusOwner, true);
    await(field::getText, "2");
    assertThat(read(() -> List.of(rows))).containsExactly("17", "2");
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
  private JButton typeInto(Control kind, Binding<Integer> number) throws Exception {
    JButton other = read(() -> new JButton("other"));
    run(() -> bind(kind, number.map(String::valueOf, Integer::valueOf)));
    open(other, control);
    run(field::requestFocusInWindow);
    await(field::isFocusOwner, true);
    type(VK_END, VK_7);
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
    type(VK_END, VK_7, VK_ENTER);
    await(() -> second.number, 17);
  }

  @ParameterizedTest
  @EnumSource
  void theProgramTurnsToAnotherRowAndMovesTheFocus(Control kind) throws Exception {
    Row first = subject;
    Row second = new Row(2);
    JButton other = typeInto(kind, property());

    run(
        () -> {
          subject = second;
          other.requestFocusInWindow();
        });

    await(other::isFocusOwner, true);
    await(field::getText, "1");
    assertThat(read(() -> List.of(first.number, second.number))).containsExactly(17, 1);
  }

  @ParameterizedTest
  @EnumSource(names = "SPINNER")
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
    type(VK_ENTER);
    await(number::get, 17);
  }
}
