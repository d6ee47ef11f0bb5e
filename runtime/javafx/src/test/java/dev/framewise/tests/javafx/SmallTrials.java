package dev.framewise.tests.javafx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Binding;
import dev.framewise.LiveValue;
import dev.framewise.javafx.FxBindings;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.property.FloatProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.SimpleFloatProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.scene.Node;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.util.StringConverter;

/** The trials of toggles, numbers and dates. */
final class SmallTrials {
  private SmallTrials() {}

  static final class Toggles extends Trial {
    private final List<ToggleButton> toggles =
        List.of(new RadioButton(), new RadioButton(), new ToggleButton());
    private final MenuItem item = new MenuItem();
    private final Label label = new Label();

    @Override
    Node open() {
      ToggleGroup group = new ToggleGroup();
      for (int i = 0; i < toggles.size(); i++) {
        FxBindings.selected(loop, toggles.get(i), observer.valueBinding(), i);
      }
      FxBindings.enabled(loop, item, observer.valueValue().map(Objects::nonNull));
      FxBindings.visible(loop, label, observer.valueValue().map(Objects::nonNull));
      step("model's value", () -> shop.value = random.nextInt(5) == 0 ? null : random.nextInt(4));
      step("group", () -> oneOf(toggles).setToggleGroup(random.nextBoolean() ? group : null));
      step(
          "click",
          () -> {
            ToggleButton toggle = oneOf(toggles);
            if (!toggle.isSelected()) {
              expectValue(null, toggles.indexOf(toggle));
            }
            toggle.fire();
          });
      return new HBox(toggles.toArray(Node[]::new));
    }

    @Override
    void checkShown() {
      for (int i = 0; i < toggles.size(); i++) {
        assertThat(toggles.get(i).isSelected()).isEqualTo(Objects.equals(shop.value, i));
      }
      assertThat(List.of(!item.isDisable(), label.isVisible(), label.isManaged()))
          .containsOnly(shop.value != null);
    }
  }

  static final class Numbers extends Trial {
    private final Slider slider = new Slider(0, 20, 0);
    private final LongProperty whole = new SimpleLongProperty();
    private final FloatProperty part = new SimpleFloatProperty();

    @Override
    Node open() {
      shop.value = 5;
      Binding<Integer> value = observer.valueBinding();
      FxBindings.bind(loop, slider, value);
      FxBindings.bind(loop, whole, value.<Long>map(Integer::longValue, Long::intValue));
      FxBindings.bind(loop, part, value.<Float>map(Integer::floatValue, Float::intValue));
      step("model's value", () -> shop.value = random.nextInt(20));
      step("max", () -> slider.setMax(5 + random.nextInt(15)));
      step("long", () -> whole.set(next(whole.intValue(), 20)));
      step("float", () -> part.set(next(part.intValue(), 20)));
      step("drag", () -> slider.adjustValue(next(null, 5) - 0.4 + random.nextDouble() / 2));
      return slider;
    }

    private int next(Integer shown, int bound) {
      int next = 1 + random.nextInt(bound - 1);
      expectValue(shown, next);
      return next;
    }

    @Override
    void checkShown() {
      assertThat(slider.getValue()).isEqualTo(Math.min(shop.value, slider.getMax()));
      assertThat(List.of(whole.intValue(), part.intValue())).containsOnly(shop.value);
    }
  }

  /** The model's value is a day of January. */
  static final class Dates extends Trial {
    private final DatePicker picker = new DatePicker();
    private StringConverter<LocalDate> converter = DateTest.pattern("d.M.yyyy");
    private LiveValue<String> error;
    private boolean mistaken;

    private static LocalDate date(Integer day) {
      return day == null ? null : LocalDate.of(2020, 1, day);
    }

    @Override
    Node open() {
      picker.setConverter(converter);
      Binding<LocalDate> date =
          observer.valueBinding().map(Dates::date, day -> day == null ? null : day.getDayOfMonth());
      error = FxBindings.date(loop, picker, date);
      step("model's value", () -> change(false, day -> shop.value = day));
      step("pick", () -> change(true, day -> picker.setValue(date(day))));
      step(
          "type",
          () -> change(true, day -> picker.getEditor().setText(converter.toString(date(day)))));
      step("commit", picker::commitValue);
      step(
          "mistake",
          () -> {
            frame();
            picker.getEditor().setText("soon");
            mistaken = true;
          });
      step(
          "converter",
          () -> {
            converter = DateTest.pattern(oneOf(List.of("d.M.yyyy", "yyyy-MM-dd")));
            picker.setConverter(converter);
            mistaken = false;
          });
      return picker;
    }

    private void change(boolean isEdit, Consumer<Integer> to) {
      frame();
      Integer day = random.nextInt(5) == 0 ? null : 1 + random.nextInt(28);
      if (!Objects.equals(day, shop.value)) {
        if (isEdit) {
          expected.add("value " + day);
        }
        to.accept(day);
        mistaken = false;
      }
    }

    @Override
    void checkShown() {
      assertThat(picker.getValue()).isEqualTo(date(shop.value));
      assertThat(picker.getEditor().getText())
          .isEqualTo(mistaken ? "soon" : converter.toString(date(shop.value)));
      assertThat(error.get() != null).isEqualTo(mistaken);
    }
  }
}
