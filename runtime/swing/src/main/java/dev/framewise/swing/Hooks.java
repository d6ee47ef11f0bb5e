package dev.framewise.swing;

import java.beans.PropertyChangeListener;
import java.util.ArrayDeque;
import java.util.function.Consumer;
import javax.swing.JComponent;

/** Listeners and other marks on a control, which are all taken off together, the newest first. */
class Hooks {
  private final ArrayDeque<Runnable> endings = new ArrayDeque<>();
  private boolean open = true;

  final <L> void listen(L listener, Consumer<L> add, Consumer<L> remove) {
    add.accept(listener);
    onEnd(() -> remove.accept(listener));
  }

  final void onProperty(JComponent control, String name, PropertyChangeListener listener) {
    control.addPropertyChangeListener(name, listener);
    onEnd(() -> control.removePropertyChangeListener(name, listener));
  }

  /** Hooks a part of a control, such as its model, and hooks each part that replaces it instead. */
  final void onPart(JComponent control, String property, Consumer<Hooks> attach) {
    Hooks part = new Hooks();
    attach.accept(part);
    onEnd(part::end);
    onProperty(
        control,
        property,
        event -> {
          part.takeOff();
          attach.accept(part);
        });
  }

  final void onEnd(Runnable ending) {
    if (open) {
      endings.push(ending);
    } else {
      ending.run();
    }
  }

  final boolean isOpen() {
    return open;
  }

  /** They are still open meanwhile, so that an ending can pass on a last edit. */
  final void end() {
    try {
      takeOff();
    } finally {
      open = false;
    }
  }

  private void takeOff() {
    while (!endings.isEmpty()) {
      try {
        endings.pop().run();
      } catch (RuntimeException | Error failure) {
        takeOff();
        throw failure;
      }
    }
  }
}
