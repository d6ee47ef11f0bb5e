package dev.framewise.tests.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.framewise.Binding;
import dev.framewise.SceneScope;
import dev.framewise.swing.SwingBindings;
import java.awt.Component;
import java.awt.Insets;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.Action;
import javax.swing.ButtonGroup;
import javax.swing.DefaultBoundedRangeModel;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JProgressBar;
import javax.swing.JRadioButton;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.SpinnerNumberModel;
import javax.swing.border.Border;
import javax.swing.text.DefaultEditorKit;
import org.junit.jupiter.api.Test;

class ControlsTest extends ManualCase {
  @Test
  void aCheckBoxGoesBackWhenItsClickIsIgnored() {
    JCheckBox box = new JCheckBox();
    SwingBindings.selected(loop, box, observer.onBinding().onlyIf(on -> on));
    box.doClick(0);
    assertThat(form.on).isTrue();
    box.doClick(0);
    loop.tick();
    assertThat(box.isSelected()).isTrue();
    form.on = false;
    loop.tick();
    assertThat(box.isSelected()).isFalse();
  }

  @Test
  void radioButtonsShareOneBinding() {
    ButtonGroup group = new ButtonGroup();
    List<JRadioButton> radios =
        List.of(new JRadioButton("a"), new JRadioButton("b"), new JRadioButton("refused"));
    Binding<String> binding = observer.textBinding().onlyIf(text -> text.length() == 1);
    for (JRadioButton radio : radios) {
      group.add(radio);
      SwingBindings.selected(loop, radio, binding, radio.getText());
    }
    radios.get(1).doClick(0);
    loop.tick();
    radios.get(2).doClick(0);
    loop.tick();
    assertThat(radios).map(JRadioButton::isSelected).containsExactly(false, true, false);
    form.text = "a";
    loop.tick();
    assertThat(radios).map(JRadioButton::isSelected).containsExactly(true, false, false);
    form.text = "none";
    loop.tick();
    assertThat(group.getSelection()).isNull();
    assertThat(form.sets).containsExactly("b");
  }

  @Test
  void aSliderDoesNotWriteBackAValueBeyondItsRange() {
    JSlider slider = new JSlider(0, 10);
    SwingBindings.value(loop, slider, observer.numberBinding());
    slider.setValue(4);
    assertThat(form.number).isEqualTo(4);
    form.number = 50;
    loop.tick();
    slider.setValueIsAdjusting(true);
    loop.tick();
    assertThat(slider.getValue()).isEqualTo(10);
    assertThat(form.number).isEqualTo(50);
    slider.setMaximum(100);
    loop.tick();
    assertThat(slider.getValue()).isEqualTo(50);
  }

  @Test
  void aSpinnerGoesBackWhenItsStepIsIgnored() {
    JSpinner spinner = new JSpinner();
    SwingBindings.value(loop, spinner, observer.numberBinding().onlyIf(number -> number < 2));
    spinner.setValue(spinner.getNextValue());
    spinner.setValue(spinner.getNextValue());
    loop.tick();
    assertThat(form.number).isEqualTo(1);
    assertThat(spinner.getValue()).isEqualTo(1);
  }

  @Test
  void aComboBoxShowsWhatTheBindingHoldsEvenIfThatIsNoItem() {
    JComboBox<String> box = new JComboBox<>(new String[] {"a", "b"});
    form.text = "c";
    SwingBindings.choice(loop, box, observer.textBinding().onlyIf("b"::equals));
    box.setSelectedIndex(0);
    loop.tick();
    assertThat(box.getSelectedItem()).isEqualTo("c");
    box.setSelectedIndex(1);
    loop.tick();
    assertThat(form.sets).containsExactly("b");
  }

  @Test
  void aSlidersNewRangeIsNoEdit() {
    JSlider slider = new JSlider(0, 10);
    form.number = 8;
    SwingBindings.value(loop, slider, observer.numberBinding());
    loop.tick();
    form.number = 2;
    slider.setMaximum(5);
    loop.tick();
    assertThat(List.of(form.number, slider.getValue())).containsOnly(2);
    slider.setValue(3);
    assertThat(form.number).isEqualTo(3);
  }

  @Test
  void aSpinnersNewRangeIsNoEdit() {
    SpinnerNumberModel range = new SpinnerNumberModel(0, 0, 10, 1);
    JSpinner spinner = new JSpinner(range);
    SwingBindings.value(loop, spinner, observer.numberBinding());
    loop.tick();
    form.number = 15;
    range.setMaximum(20);
    loop.tick();
    assertThat(List.of(form.number, spinner.getValue())).containsOnly(15);
  }

  @Test
  void refillingAComboBoxIsNoEdit() {
    JComboBox<String> box = new JComboBox<>();
    SwingBindings.choice(loop, box, observer.textBinding());
    box.setModel(new DefaultComboBoxModel<>(new String[] {"a", "b"}));
    loop.tick();
    form.text = "d";
    box.removeAllItems();
    box.addItem("c");
    box.addItem("d");
    loop.tick();
    assertThat(form.sets).isEmpty();
    assertThat(box.getSelectedIndex()).isEqualTo(1);
    box.addItem("e");
    box.setSelectedItem("e");
    assertThat(form.sets).containsExactly("e");
  }

  @Test
  void aComboBoxHasNoChoiceWhileItsItemIsRemoved() {
    JComboBox<String> box = new JComboBox<>(new String[] {"a", "b", "c"});
    form.text = "b";
    SwingBindings.choice(loop, box, observer.textBinding());
    box.removeItem("b");
    loop.tick();
    assertThat(box.getSelectedItem()).isNull();
    box.addItem("b");
    loop.tick();
    assertThat(box.getSelectedIndex()).isEqualTo(2);
    assertThat(form.sets).isEmpty();
  }

  @Test
  void aBlankSpinnerStepsFromTheValueThatItLastHad() {
    JSpinner spinner = new JSpinner(new SpinnerNumberModel(4, 0, 9, 1));
    JTextField field = ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField();
    SwingBindings.value(loop, spinner, observer.selectedBinding());
    loop.tick();
    assertThat(field.getText()).isEmpty();
    for (Component part : spinner.getComponents()) {
      if ("Spinner.nextButton".equals(part.getName())) {
        ((JButton) part).doClick(0);
      }
    }
    loop.tick();
    assertThat(form.sets).containsExactly(5);
    assertThat(field.getText()).isEqualTo("5");
  }

  @Test
  void aButtonThatItsGroupDeselectsForAShownValueMakesNoEdit() {
    JRadioButton first = new JRadioButton();
    JRadioButton second = new JRadioButton();
    ButtonGroup group = new ButtonGroup();
    group.add(first);
    group.add(second);
    Form other = new Form();
    form.on = true;
    SwingBindings.selected(loop, first, observer.onBinding());
    SwingBindings.selected(loop, second, FormObserver.of(loop, other).onBinding());
    loop.tick();
    other.on = true;
    loop.tick();
    assertThat(form.on).isTrue();
    first.doClick(0);
    assertThat(other.on).isFalse();
  }

  @Test
  void aBarAndACheckBoxShowTheirValuesAgainAfterANewRangeOrModel() {
    JProgressBar bar = new JProgressBar(0, 10);
    JCheckBox box = new JCheckBox();
    form.number = 40;
    form.on = true;
    SwingBindings.value(loop, bar, observer.numberValue());
    SwingBindings.selected(loop, box, observer.onBinding());
    loop.tick();
    bar.setMaximum(100);
    box.setModel(new JToggleButton.ToggleButtonModel());
    loop.tick();
    assertThat(bar.getValue()).isEqualTo(40);
    assertThat(box.isSelected()).isTrue();
  }

  @Test
  void aControlsNewModelShowsWhatTheBindingHolds() {
    JSlider slider = new JSlider();
    JSpinner spinner = new JSpinner();
    JComboBox<Integer> box = new JComboBox<>();
    form.number = 2;
    SwingBindings.value(loop, slider, observer.numberBinding());
    SwingBindings.value(loop, spinner, observer.numberBinding());
    SwingBindings.choice(loop, box, observer.numberBinding());
    loop.tick();
    slider.setModel(new DefaultBoundedRangeModel(1, 0, 0, 5));
    spinner.setModel(new SpinnerNumberModel(1, 0, 5, 1));
    box.setModel(new DefaultComboBoxModel<>(new Integer[] {1, 2}));
    loop.tick();
    assertThat(List.of(slider.getValue(), spinner.getValue(), box.getSelectedItem(), form.number))
        .containsOnly(2);
    slider.setValue(4);
    assertThat(form.number).isEqualTo(4);
  }

  @Test
  void labelsBarsButtonsAndActionsFollowTheirValues() {
    JLabel label = new JLabel("unbound");
    JProgressBar bar = new JProgressBar();
    JButton button = new JButton();
    Action action = new DefaultEditorKit.BeepAction();
    SwingBindings.label(loop, label, observer.selectedValue());
    SwingBindings.value(loop, bar, observer.numberValue());
    SwingBindings.enabled(loop, button, observer.onValue());
    SwingBindings.enabled(loop, action, observer.onValue());
    assertThat(List.of(label.getText(), bar.getValue(), button.isEnabled(), action.isEnabled()))
        .isEqualTo(List.of("", 0, false, false));
    form.selected = 3;
    form.number = 40;
    form.on = true;
    loop.tick();
    assertThat(List.of(label.getText(), bar.getValue(), button.isEnabled(), action.isEnabled()))
        .isEqualTo(List.of("3", 40, true, true));
  }

  @Test
  void anErrorIsDrawnInPlaceAndLeavesNoTrace() {
    JTextField field = new JTextField();
    field.setSize(40, 20);
    field.setToolTipText("own");
    Border border = field.getBorder();
    Insets insets = field.getInsets();
    SceneScope scene = loop.newScene();
    SwingBindings.error(scene, field, observer.errorValue());
    form.error = "<html>typed";
    loop.tick();
    BufferedImage image = new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB);
    field.getBorder().paintBorder(field, image.getGraphics(), 0, 0, 40, 20);
    assertThat(image.getRGB(0, 10)).isEqualTo(0xffff0000);
    assertThat(field.getInsets()).isEqualTo(insets);
    assertThat(field.getToolTipText()).isEqualTo(" <html>typed");
    scene.close();
    assertThat(field.getBorder()).isSameAs(border);
    assertThat(field.getToolTipText()).isEqualTo("own");
  }

  @Test
  void aBeansPropertyIsABindingUntilTheScopeEnds() {
    JLabel bean = new JLabel("first");
    int listeners = bean.getPropertyChangeListeners().length;
    JTextField field = new JTextField();
    SceneScope scene = loop.newScene();
    SwingBindings.text(
        scene, field, SwingBindings.bean(scene, bean, "text", bean::getText, bean::setText));
    bean.setText("second");
    loop.tick();
    assertThat(field.getText()).isEqualTo("second");
    field.setText("third");
    loop.tick();
    assertThat(bean.getText()).isEqualTo("third");
    scene.close();
    assertThat(bean.getPropertyChangeListeners()).hasSize(listeners);
  }

  @Test
  void anObjectThatIsNoBeanIsRefusedWithTheRemedy() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SwingBindings.bean(loop, form, "text", () -> form.text, form::setText))
        .withMessageContainingAll("Form", "addPropertyChangeListener", "scope.binding");
  }
}
