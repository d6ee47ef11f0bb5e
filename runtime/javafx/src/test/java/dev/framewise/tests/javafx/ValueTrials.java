package dev.framewise.tests.javafx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.javafx.FxBindings;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.Pagination;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory.IntegerSpinnerValueFactory;
import javafx.scene.control.SpinnerValueFactory.ListSpinnerValueFactory;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.util.converter.IntegerStringConverter;

/** The trials of controls that have one value. */
final class ValueTrials {
  private ValueTrials() {}

  /** A control whose value is one of its items, which are the model's or its own. */
  abstract static class OfItems extends Trial {
    ObjectProperty<ObservableList<Integer>> items;
    ObjectProperty<Integer> value;

    abstract void pick(int index);

    final void bind() {
      boolean valueFirst = random.nextBoolean();
      if (valueFirst) {
        FxBindings.bind(loop, value, observer.valueBinding());
      }
      shop.options.addAll(List.of(1, 2, 3, 4));
      ObservableList<Integer> own = FXCollections.observableArrayList(shop.options);
      ObservableList<Integer> live = FxBindings.items(loop, observer.optionsValue(), n -> n);
      FilteredList<Integer> filtered = new FilteredList<>(live);
      SortedList<Integer> sorted = new SortedList<>(filtered);
      items.set(live);
      if (!valueFirst) {
        FxBindings.bind(loop, value, observer.valueBinding());
      }
      step("model's value", () -> shop.value = random.nextInt(9) == 0 ? null : random.nextInt(8));
      step("model's items", () -> shake(shop.options));
      step("own items", () -> shake(own));
      step("refill", () -> own.setAll(List.copyOf(shop.options)));
      step("other list", () -> items.set(oneOf(List.of(own, live, sorted))));
      step("filter", () -> filtered.setPredicate(random.nextBoolean() ? null : n -> n % 2 == 0));
      step(
          "sort",
          () -> sorted.setComparator(random.nextBoolean() ? null : Comparator.reverseOrder()));
      step(
          "pick",
          () -> {
            if (!items.get().isEmpty()) {
              int index = random.nextInt(items.get().size());
              expectValue(value.get(), items.get().get(index));
              pick(index);
            }
          });
    }

    private void shake(List<Integer> list) {
      switch (list.size() < 2 ? 0 : random.nextInt(12)) {
        case 0, 1, 2, 3, 4, 5 -> list.add(random.nextInt(list.size() + 1), random.nextInt(8));
        case 6, 7 -> list.remove(random.nextInt(list.size()));
        case 8 -> list.set(random.nextInt(list.size()), random.nextInt(8));
        case 9 -> list.sort(null);
        case 10 -> Collections.reverse(list);
        default -> list.clear();
      }
    }

    Integer offered() {
      return items.get().contains(shop.value) ? shop.value : null;
    }

    @Override
    void checkShown() {
      assertThat(value.get()).isEqualTo(offered());
    }
  }

  static final class Combo extends OfItems {
    private final ComboBox<Integer> box = new ComboBox<>();

    @Override
    Node open() {
      items = box.itemsProperty();
      value = box.valueProperty();
      box.setConverter(new IntegerStringConverter());
      bind();
      step("click in the popup", this::click);
      step("editable", () -> box.setEditable(random.nextInt(3) == 0));
      return box;
    }

    private void click() {
      frame();
      if (!box.getItems().isEmpty()) {
        int index = random.nextInt(box.getItems().size());
        expectValue(box.getValue(), box.getItems().get(index));
        popup().getSelectionModel().clearAndSelect(index);
      }
    }

    private ListView<?> popup() {
      return (ListView<?>) ((ComboBoxListViewSkin<?>) box.getSkin()).getPopupContent();
    }

    @Override
    void pick(int index) {
      box.getSelectionModel().select(index);
    }

    @Override
    void checkShown() {
      assertThat(box.getValue()).isEqualTo(box.isEditable() ? shop.value : offered());
      int marked = popup().getSelectionModel().getSelectedIndex();
      assertThat(marked < 0 ? null : box.getItems().get(marked))
          .as("in the popup")
          .isEqualTo(offered());
      int index = box.getSelectionModel().getSelectedIndex();
      assertThat(index < 0 ? null : box.getItems().get(index)).isEqualTo(offered());
    }
  }

  static final class Choice extends OfItems {
    private final ChoiceBox<Integer> box = new ChoiceBox<>();

    @Override
    Node open() {
      items = box.itemsProperty();
      value = box.valueProperty();
      bind();
      return box;
    }

    @Override
    void pick(int index) {
      box.getSelectionModel().select(index);
    }
  }

  static final class ListSpinner extends OfItems {
    @Override
    Node open() {
      var values = new ListSpinnerValueFactory<Integer>(FXCollections.observableArrayList());
      items = values.itemsProperty();
      value = values.valueProperty();
      bind();
      return new Spinner<>(values);
    }

    @Override
    void pick(int index) {
      value.set(items.get().get(index));
    }
  }

  static final class RangeSpinner extends Trial {
    private final IntegerSpinnerValueFactory range = new IntegerSpinnerValueFactory(0, 20);
    private final Spinner<Integer> spinner = new Spinner<>(range);

    @Override
    Node open() {
      FxBindings.bind(loop, range.valueProperty(), observer.valueBinding());
      step("model's value", () -> shop.value = random.nextInt(9) == 0 ? null : random.nextInt(20));
      step("min", () -> range.setMin(random.nextInt(10)));
      step("max", () -> range.setMax(10 + random.nextInt(10)));
      step(
          "enter",
          () -> {
            int entered = random.nextInt(25);
            int clamped = Math.max(range.getMin(), Math.min(entered, range.getMax()));
            if (entered == clamped || !Objects.equals(range.getValue(), clamped)) {
              expectValue(range.getValue(), clamped);
              range.setValue(entered);
            }
          });
      return spinner;
    }

    @Override
    void checkShown() {
      Integer value = shop.value;
      boolean fits = value != null && range.getMin() <= value && value <= range.getMax();
      assertThat(spinner.getEditor().getText()).isEqualTo(fits ? value.toString() : "");
    }
  }

  static final class Range extends Trial {
    private final Slider slider = new Slider(0, 20, 0);

    @Override
    Node open() {
      shop.value = 5;
      frame();
      FxBindings.bind(
          loop,
          slider.valueProperty(),
          observer.valueBinding().<Double>map(Integer::doubleValue, Double::intValue));
      step("model's value", () -> shop.value = random.nextInt(20));
      step("min", () -> slider.setMin(random.nextInt(15)));
      step("max", () -> slider.setMax(5 + random.nextInt(15)));
      step(
          "drag",
          () -> {
            int to = clamp(random.nextInt(20));
            expectValue((int) slider.getValue(), to);
            slider.adjustValue(to);
          });
      return slider;
    }

    private int clamp(int value) {
      return (int) Math.max(slider.getMin(), Math.min(value, slider.getMax()));
    }

    @Override
    void checkShown() {
      assertThat(slider.getValue()).isEqualTo(clamp(shop.value));
    }
  }

  static final class Pages extends Trial {
    private final Pagination pages = new Pagination(5);

    @Override
    Node open() {
      shop.value = 2;
      FxBindings.bind(loop, pages.currentPageIndexProperty(), observer.valueBinding());
      frame();
      step("model's value", () -> shop.value = random.nextInt(6));
      step("count", () -> pages.setPageCount(1 + random.nextInt(6)));
      step(
          "turn",
          () -> {
            int to = random.nextInt(pages.getPageCount());
            expectValue(pages.getCurrentPageIndex(), to);
            pages.setCurrentPageIndex(to);
          });
      return pages;
    }

    @Override
    void checkShown() {
      // Until it has a skin, it keeps a page that its count no longer reaches.
      assertThat(pages.getCurrentPageIndex())
          .isIn(shop.value, Math.min(shop.value, pages.getPageCount() - 1));
    }
  }
}
