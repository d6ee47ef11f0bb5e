package dev.framewise.javafx;

import dev.framewise.PendingEdit;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.property.Property;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.SingleSelectionModel;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import org.jspecify.annotations.Nullable;

/** Shows a value in a combo box or a choice box, which has no choice while its items lack that. */
final class ChoiceBinding {
  private ChoiceBinding() {}

  static <T extends @Nullable Object> Consumer<T> prepare(
      ControlBinding tie, ComboBox<T> box, PendingEdit<T> typing) {
    new SelfChanges(tie, box)
        .onItems(box.itemsProperty())
        .onSettings(box.editableProperty(), box.selectionModelProperty());
    TypedText<T> typed = new TypedText<>(tie, box.valueProperty(), typing, box::getConverter);
    typed.watch(box, box.getEditor());
    return value -> {
      alignPopup(value, box);
      show(value, box.getItems(), box.getSelectionModel(), box.valueProperty(), box.isEditable());
      typed.shown(value);
    };
  }

  static <T extends @Nullable Object> Consumer<T> prepare(ControlBinding tie, ChoiceBox<T> box) {
    new SelfChanges(tie, box).onItems(box.itemsProperty()).onSettings(box.selectionModelProperty());
    return value ->
        show(value, box.getItems(), box.getSelectionModel(), box.valueProperty(), false);
  }

  /** A change of items can leave the popup on another item, and a click on that would be lost. */
  private static void alignPopup(@Nullable Object value, ComboBox<?> box) {
    if (box.getSkin() instanceof ComboBoxListViewSkin<?> skin
        && skin.getPopupContent() instanceof ListView<?> popup
        && box.getItems() != null) {
      int index = indexOf(value, box.getItems(), box.getSelectionModel());
      if (popup.getSelectionModel().getSelectedIndex() != index) {
        popup.getSelectionModel().clearAndSelect(index);
      }
    }
  }

  /** Sets both the selection and the value, since a change of items can leave them at odds. */
  @SuppressWarnings({"NullAway", "ReferenceEquality"}) // A box holds the live object, or none.
  private static <T extends @Nullable Object> void show(
      T value,
      @Nullable List<T> items,
      @Nullable SingleSelectionModel<T> selection,
      Property<T> property,
      boolean editable) {
    int index = items == null ? -1 : indexOf(value, items, selection);
    if (selection != null && selection.getSelectedIndex() != index) {
      selection.select(index);
    }
    T shown = index >= 0 || editable ? value : null;
    if (property.getValue() != shown) {
      property.setValue(shown);
    }
  }

  /** Of equal items, the one that is selected. Not by {@code indexOf}, which may refuse null. */
  private static int indexOf(
      @Nullable Object value, List<?> items, @Nullable SingleSelectionModel<?> selection) {
    int selected = selection == null ? -1 : selection.getSelectedIndex();
    if (selected >= 0 && selected < items.size() && Objects.equals(value, items.get(selected))) {
      return selected;
    }
    for (int index = 0; index < items.size(); index++) {
      if (Objects.equals(value, items.get(index))) {
        return index;
      }
    }
    return -1;
  }
}
