package dev.framewise.swing;

import dev.framewise.Binding;
import java.beans.PropertyChangeListener;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JSlider;
import org.jspecify.annotations.Nullable;

/**
 * Ties a slider or spinner, which tells of a new range just as it does of an edit. So a change is
 * an edit only if the value is new and the range is not.
 */
final class RangeBinding<T extends @Nullable Object> {
  private final ControlBinding bound;
  private final Consumer<T> edit;
  private final Supplier<T> value;
  private final Supplier<List<?>> range;
  private @Nullable T lastValue;
  private List<?> lastRange = List.of();

  RangeBinding(
      ControlBinding bound,
      JComponent control,
      Binding<T> binding,
      Consumer<T> edit,
      Supplier<T> value,
      Supplier<List<?>> range,
      Consumer<T> show) {
    this.bound = bound;
    this.edit = edit;
    this.value = value;
    this.range = range;
    bound.followObject(
        binding,
        now -> {
          show.accept(now);
          remember();
        });
    // A new model or new ticks may come with no change event.
    bound.<PropertyChangeListener>listen(
        event -> {
          remember();
          bound.showAfterFrame();
        },
        control::addPropertyChangeListener,
        control::removePropertyChangeListener);
  }

  static void slider(ControlBinding bound, JSlider slider, Binding<Integer> binding) {
    RangeBinding<Integer> range =
        new RangeBinding<>(
            bound,
            slider,
            binding,
            value -> bound.edit(binding, value),
            slider::getValue,
            () -> rangeOf(slider),
            now -> slider.setValue(now == null ? slider.getMinimum() : now));
    bound.listen(event -> range.changed(), slider::addChangeListener, slider::removeChangeListener);
    bound.onProperty(slider, "snapToTicks", event -> bound.quietly(() -> snap(slider)));
  }

  private static List<?> rangeOf(JSlider slider) {
    return List.of(
        slider.getModel(),
        slider.getMinimum(),
        slider.getMaximum(),
        slider.getExtent(),
        slider.getMinorTickSpacing(),
        slider.getMajorTickSpacing());
  }

  /** Any change event makes it snap. Left alone, it would do so when it is next resized. */
  private static void snap(JSlider slider) {
    boolean adjusting = slider.getValueIsAdjusting();
    slider.setValueIsAdjusting(!adjusting);
    slider.setValueIsAdjusting(adjusting);
  }

  void changed() {
    boolean edited = !Objects.equals(value.get(), lastValue) && range.get().equals(lastRange);
    remember();
    if (edited) {
      edit.accept(value.get());
    } else {
      bound.showAfterFrame();
    }
  }

  private void remember() {
    lastValue = value.get();
    lastRange = range.get();
  }
}
