package dev.framewise;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.mount.ValueSource;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * For a control of your own whose text is committed later, as a spinner's is. A form's field or a
 * {@linkplain LiveValue#property property} may turn to another object meanwhile, and this keeps the
 * text with the one for which it was typed. For the loop's thread.
 *
 * <pre>{@code
 * PendingEdit<String> edit = PendingEdit.of(binding, this::show);
 *
 * void typed() { dirty = true; edit.begin(); }
 * void commit() { dirty = false; edit.end().set(field.getText()); }
 * void show() { edit.settle(() -> dirty, this::commit); field.setText(binding.get()); }
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class PendingEdit<T extends @Nullable Object> {
  private record Pin<T extends @Nullable Object>(Binding<T> binding, Subscription watch) {}

  private final Binding<T> binding;
  private final Runnable turned;
  private @Nullable Pin<T> pin;

  private PendingEdit(Binding<T> binding, Runnable turned) {
    this.binding = requireNonNull(binding, "binding");
    this.turned = requireNonNull(turned, "turned");
  }

  /**
   * Returns one that has not begun. It calls {@code turned} in a pass in which the binding turns
   * away or back, which no listener of the binding hears if both objects have the same value.
   */
  public static <T extends @Nullable Object> PendingEdit<T> of(
      Binding<T> binding, Runnable turned) {
    return new PendingEdit<>(binding, turned);
  }

  /** Notes that text is waiting for the binding's present object, unless some already is. */
  public void begin() {
    if (pin == null && binding.feed.subject() != null) {
      LiveValue<Boolean> away =
          new LiveValue<>(ValueSource.of(binding.feed.scope(), this::hasTurned));
      pin = new Pin<>(binding.pinned(), away.onChange((was, is) -> turned.run()));
    }
  }

  /**
   * Returns where the text goes: the binding, or once that has turned, its like for the old object.
   */
  public Binding<T> target() {
    return pin != null && hasTurned() ? pin.binding : binding;
  }

  /** Lets go of the object, and returns what was the {@link #target}. */
  public Binding<T> end() {
    Binding<T> target = target();
    release();
    return target;
  }

  /**
   * For just before the control shows the binding's value. It runs {@code commit} if the binding
   * has turned, and then ends unless text is still waiting.
   */
  public void settle(BooleanSupplier isWaiting, Runnable commit) {
    if (hasTurned()) {
      commit.run();
    }
    if (!isWaiting.getAsBoolean()) {
      release();
    }
  }

  private boolean hasTurned() {
    return pin != null && binding.feed.presentSubject() != pin.binding.feed.presentSubject();
  }

  private void release() {
    if (pin != null) {
      pin.watch.close();
      pin = null;
    }
  }
}
