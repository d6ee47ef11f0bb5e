package dev.framewise.tests.swing;

import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_DELETE;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_HOME;
import static java.awt.event.KeyEvent.VK_RIGHT;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_TAB;
import static java.awt.event.KeyEvent.VK_X;
import static java.awt.event.KeyEvent.VK_Y;

import dev.framewise.swing.Column;
import dev.framewise.swing.SwingBindings;
import dev.framewise.tests.swing.Form.Row;
import java.awt.Component;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputMethodEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.text.AttributedString;
import java.util.Collections;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import org.junit.jupiter.api.Test;

class InputTest extends WindowCase {
  private final JTextField field = new JTextField(20);
  private final JButton button = new JButton("Button");
  private final JLabel label = new JLabel();

  private void openWithText(String text) throws Exception {
    observer.update(model -> model.text = text);
    loop.call(() -> 0).get();
    run(() -> SwingBindings.text(loop, field, observer.textBinding()));
    open(field);
  }

  @Test
  void aLabelFollowsAKeysPressAndRelease() throws Exception {
    run(
        () -> {
          SwingBindings.label(loop, label, observer.onValue().map(on -> on ? "down" : "up"));
          button.addKeyListener(
              new KeyAdapter() {
                @Override
                public void keyPressed(KeyEvent event) {
                  form.on = true;
                }

                @Override
                public void keyReleased(KeyEvent event) {
                  form.on = false;
                }
              });
        });
    open(button, label);
    Robot robot = new Robot();
    robot.keyPress(VK_SHIFT);
    try {
      await(label::getText, "down");
    } finally {
      robot.keyRelease(VK_SHIFT);
    }
    await(label::getText, "up");
  }

  @Test
  void typingInMidTextKeepsTheCaretAndEnterSeesEveryLetter() throws Exception {
    openWithText("abcd");
    run(() -> field.addActionListener(event -> label.setText(form.text)));
    type(VK_HOME, VK_RIGHT, VK_RIGHT, VK_X, VK_Y, VK_ENTER);
    await(label::getText, "abxycd");
    await(() -> TextTest.shown(field), "abxy|cd");
    await(form.sets::toString, "[abxcd, abxycd]");
  }

  @Test
  void typingOverASelectionIsOneEdit() throws Exception {
    openWithText("abcd");
    run(field::selectAll);
    type(VK_X);
    await(form.sets::toString, "[x]");
  }

  @Test
  void aRefusedEditLeavesTheTextAndTheCaret() throws Exception {
    openWithText("abcd");
    run(() -> form.setter = text -> "abcd");
    type(VK_HOME, VK_RIGHT, VK_X);
    await(() -> form.sets + TextTest.shown(field), "[axbcd]a|bcd");
    type(VK_DELETE);
    await(() -> form.sets + TextTest.shown(field), "[axbcd, acd]a|bcd");
  }

  /** Sends what an input method would, and lets a frame run. */
  private void compose(String text, int committed) throws Exception {
    run(
        () ->
            field.dispatchEvent(
                new InputMethodEvent(
                    field,
                    InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                    new AttributedString(text).getIterator(),
                    committed,
                    null,
                    null)));
    loop.call(() -> 0).get();
  }

  @Test
  void aCompositionReachesTheModelOnlyWhenItIsCommitted() throws Exception {
    openWithText("a-b");
    run(() -> field.select(1, 2));
    compose("に", 0);
    compose("にほ", 0);
    await(() -> form.sets + field.getText(), "[]aにほb");
    compose("日本", 2);
    await(() -> form.sets + TextTest.shown(field), "[a日本b]a日本|b");
  }

  @Test
  void aChangeOfTheModelWaitsForACompositionToEnd() throws Exception {
    openWithText("ab");
    run(() -> field.setCaretPosition(1));
    compose("に", 0);
    run(() -> form.text = "other");
    loop.call(() -> 0).get();
    await(field::getText, "aにb");
    compose("", 0);
    await(() -> form.sets + field.getText(), "[]other");
  }

  @Test
  void aCommittingFieldSetsOnEnterAndOnLosingTheFocus() throws Exception {
    run(() -> SwingBindings.textOnCommit(loop, field, observer.textBinding()));
    open(field, button);
    type(VK_A, VK_X, VK_ENTER, VK_Y, VK_Y, VK_TAB);
    await(form.sets::toString, "[ax, axyy]");
  }

  @Test
  void aBlankSpinnerStaysBlankThroughTheFocusAndTakesWhatIsTyped() throws Exception {
    JSpinner spinner = read(() -> new JSpinner(new SpinnerNumberModel(4, 0, 9, 1)));
    JTextField text = ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField();
    run(() -> SwingBindings.value(loop, spinner, observer.selectedBinding()));
    open(button, spinner);
    for (Component focused : List.of(text, button, text)) {
      run(focused::requestFocusInWindow);
      await(focused::isFocusOwner, true);
    }
    await(() -> form.sets + text.getText(), "[]");
    type(KeyEvent.VK_4, VK_TAB);
    await(() -> form.sets + text.getText(), "[4]4");
  }

  @Test
  void framesGoOnBeneathADialogThatIsOpenedAfterAFrame() throws Exception {
    JDialog dialog = dialogOpenedByAClick(true);
    type(VK_X);
    await(label::getText, "x");
    run(dialog::dispose);
    await(label::getText, "closed");
  }

  @Test
  void aDialogInAHandlerPausesFramesAndLosesNothing() throws Exception {
    JDialog dialog = dialogOpenedByAClick(false);
    type(VK_X);
    await(() -> form.text, "x");
    await(label::getText, "");
    run(dialog::dispose);
    await(label::getText, "closed");
    await(field::getText, "closed");
  }

  private JDialog dialogOpenedByAClick(boolean afterFrame) throws Exception {
    JFrame window = open(button, label);
    JDialog dialog = read(() -> new JDialog(window, true));
    Runnable ask =
        () -> {
          dialog.setVisible(true);
          form.text = "closed";
        };
    run(
        () -> {
          dialog.add(field);
          dialog.pack();
          SwingBindings.text(loop, field, observer.textBinding());
          SwingBindings.label(loop, label, observer.textValue());
          button.addActionListener(event -> form.number++);
          observer
              .numberValue()
              .onChange(
                  (before, after) -> {
                    if (afterFrame) {
                      loop.afterFrame(ask);
                    } else {
                      ask.run();
                    }
                  });
        });
    click(button);
    await(field::isFocusOwner, true);
    return dialog;
  }

  @Test
  void aClickedRowStaysSelectedThroughAClickOnTheHeaderAndALargeDiff() throws Exception {
    JTable table = read(JTable::new);
    run(
        () -> {
          form.fill(200);
          Collections.reverse(form.rows);
          table.setAutoCreateRowSorter(true);
          table.setModel(
              SwingBindings.tableModel(
                  loop,
                  observer.rowsValue(),
                  Row::id,
                  List.of(Column.of("Id", Integer.class, Row::id))));
          SwingBindings.selection(loop, table, observer.selectedBinding());
        });
    open(button, read(() -> new JScrollPane(table)));
    click(table, read(() -> new Point(20, table.getRowHeight() * 5 / 2)));
    await(() -> form.selected, 197);
    click(table.getTableHeader());
    await(table::getSelectedRow, 197);
    run(() -> form.rows.removeIf(row -> row.id() % 2 == 0));
    await(table::getSelectedRow, 98);
    await(form.sets::toString, "[197]");
  }
}
