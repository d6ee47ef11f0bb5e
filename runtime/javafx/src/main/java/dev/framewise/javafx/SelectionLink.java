package dev.framewise.javafx;

import dev.framewise.Binding;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import org.jspecify.annotations.Nullable;

/** Ties the selection of a list or table view to the key of a row. */
final class SelectionLink<R, K extends @Nullable Object> {
  private final Link link;
  private final ObservableValue<ObservableList<R>> itemsOfView;
  private final MultipleSelectionModel<R> selection;
  private final Binding<K> binding;
  private ObservableList<R> items = FXCollections.emptyObservableList();
  private @Nullable Function<? super R, ?> key;

  // A list tells its invalidation listeners first, then the view's selection model, and then ours.
  // What the selection does in between, such as moving to a neighbour, is no choice of the user's.
  private boolean itemsChanging;
  private final InvalidationListener beforeView = list -> itemsChanging = true;
  private final ListChangeListener<R> afterView = change -> itemsChanged();

  private SelectionLink(
      Link link,
      ObservableValue<ObservableList<R>> itemsOfView,
      MultipleSelectionModel<R> selection,
      Binding<K> binding) {
    this.link = link;
    this.itemsOfView = itemsOfView;
    this.selection = selection;
    this.binding = binding;
  }

  static <R, K extends @Nullable Object> void open(
      Link link,
      ObservableValue<ObservableList<R>> items,
      MultipleSelectionModel<R> selection,
      Binding<K> binding) {
    if (KeyedList.keyOf(items.getValue()) == null) {
      throw new IllegalArgumentException(
          "The view's items have no keys. Give it a list from FxBindings.items, sorted or filtered"
              + " if you like, before binding its selection.");
    }
    new SelectionLink<>(link, items, selection, binding).open();
  }

  private void open() {
    selection.setSelectionMode(SelectionMode.SINGLE);
    followItems(itemsOfView.getValue());
    link.onEnd(() -> followItems(null));
    // A change listener would miss a new list that is equal to the old.
    InvalidationListener replaced =
        property -> {
          followItems(itemsOfView.getValue());
          link.show();
        };
    itemsOfView.addListener(replaced);
    link.onEnd(() -> itemsOfView.removeListener(replaced));
    link.follow(binding, this::show);
    link.listen(selection.selectedItemProperty(), this::selected);
  }

  private void followItems(@Nullable ObservableList<R> now) {
    items.removeListener(beforeView);
    items.removeListener(afterView);
    items = now == null ? FXCollections.emptyObservableList() : now;
    key = KeyedList.keyOf(items);
    items.addListener(beforeView);
    items.addListener(afterView);
  }

  private void itemsChanged() {
    itemsChanging = false;
    link.show();
  }

  @SuppressWarnings({"unchecked", "NullAway", "ReferenceEquality"}) // The keys are said to be Ks.
  private void selected() {
    if (key == null || itemsChanging || link.isShowing() || itemsOfView.getValue() != items) {
      return;
    }
    R row = selection.getSelectedItem();
    if (row != null) {
      link.edit(binding, (K) key.apply(row));
    } else if (indexOf(binding.get()) >= 0) {
      link.edit(binding, null);
    }
  }

  private int indexOf(@Nullable Object wanted) {
    if (wanted == null || key == null) {
      return -1;
    }
    int selected = selection.getSelectedIndex();
    if (selected >= 0 && selected < items.size() && wanted.equals(key.apply(items.get(selected)))) {
      return selected;
    }
    for (int i = 0; i < items.size(); i++) {
      if (wanted.equals(key.apply(items.get(i)))) {
        return i;
      }
    }
    return -1;
  }

  private void show(@Nullable Object wanted) {
    int index = indexOf(wanted);
    if (index < 0) {
      selection.clearSelection();
    } else if (index != selection.getSelectedIndex()
        || !items.get(index).equals(selection.getSelectedItem())) {
      selection.clearSelection();
      selection.select(index);
    }
  }
}
