package dev.framewise;

import dev.framewise.internal.effect.Revisions;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.ValueSource;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import java.util.Objects;
import java.util.function.Function;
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
public final class Draft<T extends @Nullable Object> {
  private final Binding<T> binding;

  /** The binding's value before any {@code map}, whose results need not have an equals. */
  private final ValueSource source;

  private final Function<? super T, String> format;
  private final Function<? super String, ? extends T> parse;

  /** Null if it is to be formatted when it is next read. */
  private @Nullable String text;

  private @Nullable String error;

  /** What the model held when the text was last typed or formatted. */
  private @Nullable Object knownSource;

  private @Nullable Object knownValue;

  /** The pass that captures that, and how often the object had been reset by then. */
  private long knownIn;

  private int knownResets;
  private @Nullable Revisions revisions;

  Draft(
      Binding<T> binding,
      Function<? super T, String> format,
      Function<? super String, ? extends T> parse) {
    this.binding = binding;
    this.source = binding.feed.unmapped();
    this.format = format;
    this.parse = parse;
  }

  /** Begins to follow the model's restores. For the loop's thread. */
  void open() {
    Mount mount = source.scope().mount();
    if (mount != null) {
      revisions = Revisions.of(source.scope().services(), mount);
    }
  }

  /** Returns the text, to bind a control to. Text that is refused throws nothing. */
  public Binding<String> text() {
    return new Binding<>(ValueSource.of(source.scope(), this::currentText), this::type);
  }

  /** Returns the message of what parsing or setting the text threw, and null if neither did. */
  public LiveValue<@Nullable String> error() {
    return new LiveValue<>(
        ValueSource.of(
            source.scope(),
            () -> {
              currentText();
              return error;
            }));
  }

  /** Formats the text anew from the model, and clears the error. For any thread. */
  public void reset() {
    source.scope().services().loop().write(() -> text = null);
  }

  private String currentText() {
    if (text == null || changedElsewhere()) {
      text = Objects.requireNonNullElse(format.apply(binding.get()), "");
      error = null;
      remember();
    }
    return text;
  }

  private boolean changedElsewhere() {
    if (revisions != null && (revisions.resets() != knownResets || wasTakenBack(revisions))) {
      return true;
    }
    Object now = source.get();
    if (source.matches(knownSource, now)) {
      return false;
    }
    knownSource = source.keep(knownSource, now);
    return !binding.feed.matches(knownValue, binding.get());
  }

  /** Whether passes saw changes that nobody asked this draft about, even if they cancel out. */
  private boolean wasTakenBack(Revisions revisions) {
    Slot member = binding.feed.plainMember();
    return member != null && revisions.changedIn(member) > knownIn;
  }

  private void remember() {
    Services services = source.scope().services();
    knownIn =
        services.schedule().isInPass()
            ? services.schedule().pass() + 1
            : services.schedule().pass();
    knownResets = revisions == null ? 0 : revisions.resets();
    knownSource = source.keep(knownSource, source.get());
    knownValue = binding.feed.keep(knownValue, binding.get());
  }

  private void type(@Nullable String typed) {
    String next = Objects.requireNonNullElse(typed, "");
    try {
      binding.writer.accept(parse.apply(next));
      error = null;
    } catch (Exception refusal) {
      String message = refusal.getMessage();
      error = message == null || message.isBlank() ? Plan.nameOf(refusal.getClass()) : message;
    }
    text = next;
    remember();
  }
}
