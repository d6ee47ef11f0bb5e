package dev.framewise.swing;

import dev.framewise.Binding;
import javax.swing.ComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.event.ListDataEvent;
import javax.swing.event.ListDataListener;
import org.jspecify.annotations.Nullable;

/** Ties the selected item of a combo box to a binding, which refilling the box leaves alone. */
final class ChoiceLink<T extends @Nullable Object> implements ListDataListener {
  private final Link link;
  private final JComboBox<T> box;
  private ComboBoxModel<T> items;

  /** The box is about to choose by itself: nothing as it is emptied, or the first item it gets. */
  private boolean refilling;

  private ChoiceLink(Link link, JComboBox<T> box) {
    this.link = link;
    this.box = box;
    this.items = box.getModel();
  }

  static <T extends @Nullable Object> void open(Link link, JComboBox<T> box, Binding<T> binding) {
    new ChoiceLink<>(link, box).open(binding);
  }

  @SuppressWarnings("unchecked") // The selected item has no type, since the box may be editable.
  private void open(Binding<T> binding) {
    ValueLink<T> value =
        new ValueLink<>(link, box, binding, () -> (T) box.getSelectedItem(), this::show);
    link.listen(
        event -> {
          boolean chosen = !refilling;
          refilling = false;
          value.changed(chosen);
        },
        box::addActionListener,
        box::removeActionListener);
    // A model tells its newest listener first, so this one hears before the box does.
    items.addListDataListener(this);
    link.onEnd(() -> items.removeListDataListener(this));
    link.onProperty(
        box,
        "model",
        event -> {
          items.removeListDataListener(this);
          items = box.getModel();
          items.addListDataListener(this);
        });
  }

  private void show(T value) {
    refilling = false;
    box.getModel().setSelectedItem(value);
  }

  @Override
  public void intervalAdded(ListDataEvent event) {
    refilling = items.getSize() == 1 && items.getSelectedItem() == null;
    link.showAfterFrame();
  }

  @Override
  public void intervalRemoved(ListDataEvent event) {
    refilling = items.getSize() == 0;
    link.showAfterFrame();
  }

  @Override
  public void contentsChanged(ListDataEvent event) {}
}
