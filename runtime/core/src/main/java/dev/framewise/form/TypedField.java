package dev.framewise.form;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A field as text. */
record TypedField<T, V extends @Nullable Object>(
    Field<T, V> field,
    Function<? super V, String> format,
    Function<? super String, ? extends V> parse) {

  String text(T subject) {
    Edit<V> edit = field.edit(subject);
    String typed = edit == null ? null : edit.text();
    return typed == null ? formatted(field.value(subject)) : typed;
  }

  @Nullable String error(T subject) {
    Edit<V> edit = field.edit(subject);
    return edit == null ? null : edit.error();
  }

  void type(T subject, @Nullable String typed) {
    String text = Objects.requireNonNullElse(typed, "");
    V own = field.own(subject);
    // The subject's own text is no edit, even if it is rounded, or is the empty text of null.
    if (text.equals(formatted(own))) {
      field.put(subject, new Edit<>(false, own, null, null));
      return;
    }
    V parsed;
    try {
      parsed = parse.apply(text);
    } catch (Exception refusal) {
      keepValue(subject, text, messageOf(refusal));
      return;
    }
    field.set(subject, parsed, text);
  }

  /** Formats the value of the last text that parsed. */
  void reformat(T subject) {
    keepValue(subject, null, null);
  }

  private void keepValue(T subject, @Nullable String text, @Nullable String error) {
    Edit<V> last = field.edit(subject);
    field.put(
        subject, new Edit<>(last != null && last.changed(), field.value(subject), text, error));
  }

  private String formatted(V value) {
    return value == null ? "" : Objects.requireNonNullElse(format.apply(value), "");
  }

  private static String messageOf(Exception refusal) {
    String message = refusal.getMessage();
    return message == null || message.isBlank() ? refusal.getClass().getSimpleName() : message;
  }
}
