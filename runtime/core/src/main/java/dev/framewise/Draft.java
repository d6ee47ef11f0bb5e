package dev.framewise;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The text of a value that is being typed. It keeps what was typed, such as {@code -0.}, and the
 * model takes only what parses. A change of the value from elsewhere, any restore of its object, or
 * {@link #reset} formats the text anew and clears the error.
 *
 * <pre>{@code
 * Draft<Double> price = observer.priceBinding().asText(String::valueOf, Double::valueOf);
 * SwingBindings.text(observer, priceField, price.text());
 * SwingBindings.label(observer, problemLabel, price.error());
 * }</pre>
 *
 * @param <T> the type of the value
 */
@SuppressWarnings("UnusedTypeParameter") // It tells readers what the text stands for.
public final class Draft<T extends @Nullable Object> {
  private final Binding<String> text;
  private final LiveValue<@Nullable String> error;
  private final Runnable reset;

  private Draft(Binding<String> text, LiveValue<@Nullable String> error, Runnable reset) {
    this.text = requireNonNull(text, "text");
    this.error = requireNonNull(error, "error");
    this.reset = requireNonNull(reset, "reset");
  }

  /**
   * Returns a draft whose text is kept elsewhere, as a form's is. For a draft of a binding, use
   * {@link Binding#asText}.
   */
  public static <T extends @Nullable Object> Draft<T> of(
      Binding<String> text, LiveValue<@Nullable String> error, Runnable reset) {
    return new Draft<>(text, error, reset);
  }

  /** Returns the text, to bind a control to. Text that is refused throws nothing. */
  public Binding<String> text() {
    return text;
  }

  /** Returns the message of what parsing or setting the text threw, and null if neither did. */
  public LiveValue<@Nullable String> error() {
    return error;
  }

  /** Formats the text anew from the value, and clears the error. For any thread. */
  public void reset() {
    reset.run();
  }
}
