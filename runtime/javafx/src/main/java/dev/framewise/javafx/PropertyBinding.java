package dev.framewise.javafx;

import dev.framewise.Binding;
import dev.framewise.PendingEdit;
import java.util.function.Consumer;
import javafx.beans.property.Property;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Labeled;
import javafx.scene.control.Pagination;
import javafx.scene.control.Slider;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;

/** Ties a property to a binding both ways, minding what the control that has it does by itself. */
final class PropertyBinding {
  private PropertyBinding() {}

  @SuppressWarnings("unchecked") // Which property it is tells what T is.
  static <T extends @Nullable Object> void open(
      ControlBinding tie, Property<T> property, Binding<T> binding) {
    Object bean = property.getBean();
    if (bean instanceof TextInputControl control && property.equals(control.textProperty())) {
      TextBinding.open(tie, control, (Binding<String>) binding);
      return;
    }
    PendingEdit<T> typing = tie.pendingEdit(binding);
    tie.followObject(binding, prepare(tie, property, typing));
    tie.listen(
        property, () -> tie.edit(tie.isEdit() ? typing.end() : binding, property.getValue()));
  }

  /** Returns how a value is shown. */
  @SuppressWarnings("unchecked") // As above.
  private static <T extends @Nullable Object> Consumer<T> prepare(
      ControlBinding tie, Property<T> property, PendingEdit<T> typing) {
    Object bean = property.getBean();
    if (bean instanceof ComboBox<?> box && property.equals(box.valueProperty())) {
      return ChoiceBinding.prepare(tie, (ComboBox<T>) box, typing);
    }
    if (bean instanceof ChoiceBox<?> box && property.equals(box.valueProperty())) {
      return ChoiceBinding.prepare(tie, (ChoiceBox<T>) box);
    }
    if (bean instanceof SpinnerValueFactory<?> values && property.equals(values.valueProperty())) {
      return SpinnerBinding.prepare(tie, (SpinnerValueFactory<T>) values, typing);
    }
    if (bean instanceof DatePicker picker && property.equals(picker.valueProperty())) {
      TypedText<T> typed = new TypedText<>(tie, property, typing, picker::getConverter);
      typed.watch(picker, picker.getEditor());
      return typed::show;
    }
    if (bean instanceof TextFormatter<?> format && property.equals(format.valueProperty())) {
      TypedText<T> typed = new TypedText<>(tie, property, typing, format::getValueConverter);
      typed.watchOnceFocused(
          TextInputControl.class, field -> format.equals(field.getTextFormatter()), field -> field);
      return typed::show;
    }
    if (bean instanceof Slider slider && property.equals(slider.valueProperty())) {
      new SelfChanges(tie).onSettings(slider.minProperty(), slider.maxProperty());
    } else if (bean instanceof Pagination pages
        && property.equals(pages.currentPageIndexProperty())) {
      new SelfChanges(tie, pages)
          .onSettings(
              pages.pageCountProperty(),
              pages.pageFactoryProperty(),
              pages.maxPageIndicatorCountProperty());
    } else if (bean instanceof Labeled label
        && property.equals(label.textProperty())
        && !label.mnemonicParsingProperty().isBound()) {
      label.setMnemonicParsing(false); // Or a button would drop the text's first underscore.
    }
    return property::setValue;
  }
}
