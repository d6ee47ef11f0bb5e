package dev.framewise.swing;

import dev.framewise.Binding;
import dev.framewise.Subscription;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps text that waits to be committed with the object for which it was typed. If the binding
 * turns to another meanwhile, the text is committed to the first before the other is shown.
 */
final class Typing<T extends @Nullable Object> {
  private record Pin<T extends @Nullable Object>(Binding<T> binding, Subscription watch) {}

  private final ControlBinding bound;
  private final Binding<T> binding;
  private @Nullable Pin<T> pin;

  Typing(ControlBinding bound, Binding<T> binding) {
    this.bound = bound;
    this.binding = binding;
    bound.onEnd(this::end);
  }

  /** Says how the control tells whether text is waiting, and how it commits that. */
  void settleBy(BooleanSupplier isWaiting, Runnable commit) {
    bound.beforeShow(
        () -> {
          if (hasTurned()) {
            commit.run();
          }
          if (!isWaiting.getAsBoolean()) {
            end();
          }
        });
  }

  void begin() {
    if (pin == null && bound.isOpen()) {
      // No listener hears of the turn if both objects have the same value.
      Subscription watch = bound.loop.watch(this::hasTurned).onChange((was, is) -> bound.show());
      pin = new Pin<>(binding.pinned(), watch);
    }
  }

  /** Returns where an edit goes. */
  Binding<T> target() {
    return pin != null && hasTurned() ? pin.binding : binding;
  }

  /** Passes on an edit, which takes the place of any text that was waiting. */
  void edit(T value) {
    Binding<T> target = target();
    end();
    bound.edit(target, value);
  }

  private boolean hasTurned() {
    return pin != null && !binding.sharesSubjectWith(pin.binding);
  }

  void end() {
    if (pin != null) {
      pin.watch.close();
      pin = null;
    }
  }
}
