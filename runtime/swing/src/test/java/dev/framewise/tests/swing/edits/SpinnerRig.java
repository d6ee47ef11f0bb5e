package dev.framewise.tests.swing.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.swing.SwingBindings;
import java.text.ParseException;
import java.util.List;
import java.util.Random;
import javax.swing.JFormattedTextField;
import javax.swing.JSpinner;
import javax.swing.SpinnerListModel;
import javax.swing.SpinnerNumberModel;

final class SpinnerRig extends Rig<Integer> {
  private final JSpinner spinner = new JSpinner(new SpinnerNumberModel(0, 0, 9, 1));

  SpinnerRig(Random random) {
    super(random);
  }

  @Override
  void build() {
    SwingBindings.value(loop, spinner, binding);
    move("numbers", () -> spinner.setModel(new SpinnerNumberModel(random.nextInt(9), 0, 9, 1)));
    move("list", () -> spinner.setModel(new SpinnerListModel(someItems())));
    move("range", this::changeRange);
    move("format", () -> field().setValue(field().getValue()));
    move("write", () -> value = random.nextInt(3) == 0 ? null : random.nextInt(9));
    move("step", this::step);
    move("type", this::type);
  }

  private List<Integer> someItems() {
    return random.ints(0, 9).distinct().limit(4).boxed().toList();
  }

  private JFormattedTextField field() {
    return ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField();
  }

  private void changeRange() {
    if (spinner.getModel() instanceof SpinnerListModel list) {
      list.setList(someItems());
    } else {
      ((SpinnerNumberModel) spinner.getModel()).setMaximum(9 + random.nextInt(9));
    }
  }

  private void step() {
    if (spinner.getNextValue() instanceof Integer next) {
      expectEdit(next);
      spinner.setValue(next);
    }
  }

  private void type() {
    if (spinner.getModel() instanceof SpinnerNumberModel) {
      frame();
      int number = random.nextInt(4);
      field().setText(Integer.toString(number));
      loop.tick();
      expectEdit(number);
      try {
        spinner.commitEdit();
      } catch (ParseException failure) {
        throw new AssertionError(failure);
      }
    }
  }

  @Override
  void checkShown() {
    boolean blank =
        value == null
            || (spinner.getModel() instanceof SpinnerListModel list
                && !list.getList().contains(value));
    assertThat(field().getText()).isEqualTo(blank ? "" : value.toString());
  }
}
