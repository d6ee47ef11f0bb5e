package dev.framewise.swing;

import dev.framewise.Binding;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import org.jspecify.annotations.Nullable;

/**
 * Ties a control that tells of a new range or new items just as it does of an edit. Taken for one,
 * that would overwrite what the model has written and no frame has shown yet.
 */
final class ValueLink<T extends @Nullable Object> {
  private final Link link;
  private final Binding<T> binding;
  private final Supplier<T> read;

  /** What the control held after it was last shown a value, or told of one. */
  private @Nullable T last;

  ValueLink(
      Link link, JComponent control, Binding<T> binding, Supplier<T> read, Consumer<T> write) {
    this.link = link;
    this.binding = binding;
    this.read = read;
    link.follow(
        binding,
        value -> {
          write.accept(value);
          last = read.get();
        });
    link.onProperty(control, "model", event -> changed(false));
  }

  static void slider(Link link, JSlider slider, Binding<Integer> binding) {
    ValueLink<Integer> value =
        new ValueLink<>(
            link,
            slider,
            binding,
            slider::getValue,
            now -> slider.setValue(now == null ? slider.getMinimum() : now));
    AtomicReference<List<Integer>> range = new AtomicReference<>(rangeOf(slider));
    link.onProperty(slider, "model", event -> range.set(rangeOf(slider)));
    link.listen(
        event -> value.changed(rangeOf(slider).equals(range.getAndSet(rangeOf(slider)))),
        slider::addChangeListener,
        slider::removeChangeListener);
  }

  private static List<Integer> rangeOf(JSlider slider) {
    return List.of(slider.getMinimum(), slider.getMaximum(), slider.getExtent());
  }

  @SuppressWarnings("unchecked") // A spinner's model has no type parameter.
  static <T> void spinner(Link link, JSpinner spinner, Binding<T> binding) {
    ValueLink<T> value =
        new ValueLink<>(
            link,
            spinner,
            binding,
            () -> (T) spinner.getValue(),
            now -> {
              if (now != null) {
                spinner.setValue(now);
              }
            });
    link.listen(
        event -> value.changed(true), spinner::addChangeListener, spinner::removeChangeListener);
  }

  /** Passes on a new value that may be an edit; otherwise the control gets the binding's again. */
  void changed(boolean mayBeEdit) {
    if (link.isShowing()) {
      return;
    }
    T now = read.get();
    boolean edited = mayBeEdit && !Objects.equals(now, last);
    last = now;
    if (edited) {
      link.edit(binding, now);
    } else {
      link.showAfterFrame();
    }
  }
}
