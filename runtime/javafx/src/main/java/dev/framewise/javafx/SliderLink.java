package dev.framewise.javafx;

import dev.framewise.Binding;
import javafx.scene.control.Slider;

/** Ties a slider's value to a binding. A new range may move that value, which is no edit. */
final class SliderLink {
  private final Link link;
  private final Slider slider;
  private final Binding<Number> binding;

  // A slider tells of a new range only after it has moved its value into it.
  private double min;
  private double max;

  private SliderLink(Link link, Slider slider, Binding<Number> binding) {
    this.link = link;
    this.slider = slider;
    this.binding = binding;
    this.min = slider.getMin();
    this.max = slider.getMax();
  }

  static void open(Link link, Slider slider, Binding<Number> binding) {
    SliderLink tie = new SliderLink(link, slider, binding);
    link.follow(binding, slider.valueProperty()::setValue);
    link.listen(slider.valueProperty(), tie::moved);
    link.listen(slider.minProperty(), tie::rangeChanged);
    link.listen(slider.maxProperty(), tie::rangeChanged);
  }

  private void moved() {
    if (slider.getMin() == min && slider.getMax() == max) {
      link.edit(binding, slider.getValue());
    }
  }

  private void rangeChanged() {
    min = slider.getMin();
    max = slider.getMax();
    link.showAfterFrame();
  }
}
