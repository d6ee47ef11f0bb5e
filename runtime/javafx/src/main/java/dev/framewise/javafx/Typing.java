package dev.framewise.javafx;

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

  private final ControlBinding tie;
  private final Binding<T> binding;
  private @Nullable Pin<T> pin;

  Typing(ControlBinding tie, Binding<T> binding) {
    this.tie = tie;
    this.binding = binding;
    tie.onEnd(this::end);
  }

  /** Says how the control tells whether text is waiting, and how it commits that. */
  void settleBy(BooleanSupplier isWaiting, Runnable commit) {
    tie.beforeShow(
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
    if (pin == null && tie.isOpen()) {
      // No listener hears of the turn if both objects have the same value.
      Subscription watch = tie.loop.watch(this::hasTurned).onChange((was, is) -> tie.show());
      pin = new Pin<>(binding.pinned(), watch);
    }
  }

  /** Returns where an edit goes. */
  Binding<T> target() {
    return pin != null && hasTurned() ? pin.binding : binding;
  }

  /** Passes on a change. If it is an edit, it takes the place of any text that was waiting. */
  void edit(T value) {
    Binding<T> target = target();
    if (tie.isEdit()) {
      end();
    }
    tie.edit(target, value);
  }

  private boolean hasTurned() {
    return pin != null && !binding.sharesSubjectWith(pin.binding);
  }

  private void end() {
    if (pin != null) {
      pin.watch.close();
      pin = null;
    }
  }
}
