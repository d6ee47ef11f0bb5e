package dev.framewise.tests.swing;

import static java.awt.event.KeyEvent.VK_7;
import static java.awt.event.KeyEvent.VK_END;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Binding;
import dev.framewise.swing.SwingBindings;
import java.awt.Point;
import java.text.DecimalFormat;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JList;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A list selects on the press of the mouse, before the control that was typed in loses focus. */
class ClickOnAnotherRowTest extends WindowCase {
  enum Control {
    FIELD,
    FORMATTED_FIELD,
    SPINNER,
    COMBO_BOX
  }

  private final String[] rows = {"1", "2"};
  private int selected;
  private JComponent control;
  private JTextField field;

  private void bind(Control kind) {
    Binding<String> text = loop.binding(() -> rows[selected], next -> rows[selected] = next);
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

  @ParameterizedTest
  @EnumSource
  void whatWasTypedGoesToTheRowForWhichItWasTyped(Control kind) throws Exception {
    JList<String> list = read(() -> new JList<>(new String[] {"first", "second"}));
    run(
        () -> {
          list.addListSelectionListener(event -> selected = list.getSelectedIndex());
          bind(kind);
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
}
