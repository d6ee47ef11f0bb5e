package dev.framewise.tests.swing.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.swing.SwingBindings;
import java.util.Random;
import javax.swing.DefaultBoundedRangeModel;
import javax.swing.JSlider;

final class SliderRig extends Rig<Integer> {
  private final JSlider slider = new JSlider(0, 100);

  SliderRig(Random random) {
    super(random);
  }

  @Override
  void build() {
    value = 33;
    SwingBindings.value(loop, slider, binding);
    move("minimum", () -> slider.setMinimum(random.nextInt(40)));
    move("maximum", () -> slider.setMaximum(60 + random.nextInt(40)));
    move("new model", () -> slider.setModel(new DefaultBoundedRangeModel(50, 0, 10, 90)));
    move("ticks", () -> slider.setMajorTickSpacing(1 + random.nextInt(9)));
    move("snap", () -> slider.setSnapToTicks(!slider.getSnapToTicks()));
    move("lay out", () -> slider.setPaintTicks(!slider.getPaintTicks()));
    move("write", () -> value = random.nextInt(120));
    move("drag", this::drag);
  }

  private void drag() {
    int step = Math.max(1, slider.getMajorTickSpacing());
    int tick = slider.getMinimum() + step * random.nextInt(3);
    if (tick != slider.getValue()) {
      expectEdit(tick);
      slider.setValue(tick);
    }
  }

  @Override
  void checkShown() {
    int nearest = Math.max(slider.getMinimum(), Math.min(slider.getMaximum(), value));
    int leeway = slider.getSnapToTicks() ? slider.getMajorTickSpacing() : 0;
    assertThat(slider.getValue()).isBetween(nearest - leeway, nearest + leeway);
  }
}
