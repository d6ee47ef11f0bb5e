package dev.framewise.swing;

import dev.framewise.Binding;
import java.util.Collections;
import java.util.Objects;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;
import org.jspecify.annotations.Nullable;

/** Ties whether a button is selected to a binding. */
final class ButtonBinding {
  static final String KIND = "selected";

  private ButtonBinding() {}

  static void toggle(ControlBinding bound, AbstractButton button, Binding<Boolean> binding) {
    bound.follow(binding, on -> select(button, Boolean.TRUE.equals(on)));
    listen(bound, button, () -> bound.edit(binding, button.isSelected()));
  }

  static <T extends @Nullable Object> void option(
      ControlBinding bound, AbstractButton button, Binding<T> binding, T option) {
    bound.followObject(binding, value -> select(button, Objects.equals(value, option)));
    listen(
        bound,
        button,
        () -> {
          if (button.isSelected()) {
            bound.edit(binding, option);
          } else {
            bound.showAfterFrame();
          }
        });
  }

  private static void listen(ControlBinding bound, AbstractButton button, Runnable changed) {
    bound.listen(
        event -> {
          if (!isGroupBeingShown(button.getModel().getGroup())) {
            changed.run();
          }
        },
        button::addItemListener,
        button::removeItemListener);
  }

  /** Showing one button of a group as selected deselects another, which is no edit either. */
  private static boolean isGroupBeingShown(@Nullable ButtonGroup group) {
    return group != null
        && Collections.list(group.getElements()).stream()
            .anyMatch(member -> ControlBinding.isQuiet(member, KIND));
  }

  private static void select(AbstractButton button, boolean on) {
    ButtonGroup group = button.getModel().getGroup();
    if (group != null && button.isSelected() && !on) {
      group.clearSelection(); // A group lets no button deselect itself.
    } else {
      button.setSelected(on);
    }
  }
}
