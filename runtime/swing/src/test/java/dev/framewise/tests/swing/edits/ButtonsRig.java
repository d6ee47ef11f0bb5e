package dev.framewise.tests.swing.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.swing.SwingBindings;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;
import javax.swing.JLabel;
import javax.swing.JRadioButton;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JToggleButton;

/** Buttons that each stand for a value, and a label that shows while there is one. */
final class ButtonsRig extends Rig<Integer> {
  private final List<AbstractButton> buttons =
      List.of(new JRadioButton(), new JRadioButtonMenuItem(), new JToggleButton());
  private final ButtonGroup group = new ButtonGroup();
  private final JLabel label = new JLabel();

  ButtonsRig(Random random) {
    super(random);
  }

  @Override
  void build() {
    for (int i = 0; i < buttons.size(); i++) {
      SwingBindings.selected(loop, buttons.get(i), binding, i);
    }
    SwingBindings.visible(loop, label, binding.map(Objects::nonNull));
    SwingBindings.enabled(loop, label, binding.map(Objects::nonNull));
    move("write", () -> value = random.nextInt(5) == 0 ? null : random.nextInt(4));
    move("group", this::regroup);
    move("clear the group", group::clearSelection);
    move("click", this::click);
  }

  private void regroup() {
    AbstractButton button = any(buttons);
    if (button.getModel().getGroup() == null) {
      group.add(button);
    } else {
      group.remove(button);
    }
  }

  private void click() {
    AbstractButton button = any(buttons);
    if (!button.isSelected()) {
      expectEdit(buttons.indexOf(button));
    }
    button.doClick(0);
  }

  @Override
  void checkShown() {
    for (int i = 0; i < buttons.size(); i++) {
      assertThat(buttons.get(i).isSelected()).isEqualTo(Objects.equals(value, i));
    }
    assertThat(List.of(label.isVisible(), label.isEnabled())).containsOnly(value != null);
  }
}
