package dev.framewise.javafx;

import dev.framewise.Binding;
import dev.framewise.Draft;
import dev.framewise.LiveValue;
import dev.framewise.Scope;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.scene.control.DatePicker;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/**
 * Ties a date picker's editor to a draft, and its calendar to the draft's binding.
 *
 * <p>On Enter and when the focus goes, a picker parses its text and formats the result, and so
 * throws at a mistake or drops it. This stands in for its converter, and answers from the draft.
 */
final class DateBinding extends StringConverter<@Nullable LocalDate> {
  private static final LocalDate EXAMPLE = LocalDate.of(2024, 12, 31);

  private final ControlBinding tie;
  private final DatePicker picker;
  private final Binding<@Nullable LocalDate> binding;
  private final Draft<@Nullable LocalDate> draft;
  private final Consumer<@Nullable LocalDate> pick;
  private StringConverter<LocalDate> own;

  /** What the picker was last told that its text means. Setting that is no pick. */
  private @Nullable LocalDate answer;

  /** For no date a picker ignores what its converter says, and is about to clear the text. */
  private boolean clearing;

  private DateBinding(ControlBinding tie, DatePicker picker, Binding<@Nullable LocalDate> binding) {
    this.tie = tie;
    this.picker = picker;
    this.binding = binding;
    own = picker.getConverter();
    draft = binding.asText(this::format, this::parse);
    pick =
        date -> {
          tie.edit(binding, date);
          draft.reset();
        };
  }

  /** The calendar types into the text, and a date that is refused stays there with its error. */
  private DateBinding(
      ControlBinding tie, DatePicker picker, Draft<? extends @Nullable LocalDate> typed) {
    this.tie = tie;
    this.picker = picker;
    own = picker.getConverter();
    draft = Draft.of(typed.text(), typed.error(), () -> {});
    binding = typed.text().map(this::parseOrKeep, this::format);
    pick = date -> tie.edit(typed.text(), format(date));
  }

  static LiveValue<@Nullable String> open(
      Scope scope, DatePicker picker, Binding<@Nullable LocalDate> binding) {
    ControlBinding tie = ControlBinding.of(scope, picker.valueProperty(), "date");
    DateBinding date = new DateBinding(tie, picker, binding);
    date.open(ControlBinding.of(scope, picker.getEditor().textProperty(), "date"));
    return date.draft.error();
  }

  static void open(Scope scope, DatePicker picker, Draft<? extends @Nullable LocalDate> draft) {
    new DateBinding(ControlBinding.of(scope, picker.valueProperty(), "date"), picker, draft)
        .open(ControlBinding.of(scope, picker.getEditor().textProperty(), "date"));
  }

  private void open(ControlBinding text) {
    picker.setConverter(this);
    tie.onEnd(() -> picker.setConverter(own));
    tie.onEnd(text::end);
    tie.listen(picker.converterProperty(), this::standIn);
    tie.follow(binding, picker::setValue);
    // This kind of listener comes before the skin's, which asks for the text of the new date.
    InvalidationListener picked = value -> picked(picker.getValue());
    picker.valueProperty().addListener(picked);
    tie.onEnd(() -> picker.valueProperty().removeListener(picked));

    text.ignoreWhile(() -> !equals(picker.getConverter()) || (clearing && editorText().isEmpty()));
    clearing = false;
    TextBinding.open(text, picker.getEditor(), draft.text());
    text.listen(
        picker.getEditor().textProperty(),
        () -> {
          if (clearing) {
            clearing = false;
            text.show();
            text.showAfterFrame();
          }
        });
  }

  private void standIn() {
    if (!equals(picker.getConverter())) {
      own = picker.getConverter();
      draft.reset();
      picker.setConverter(this);
    }
  }

  // A calendar makes another object of the same date. NullAway does not see the nullable binding.
  @SuppressWarnings({"ReferenceEquality", "NullAway"})
  private void picked(@Nullable LocalDate date) {
    if (tie.isEdit() && !(date == answer && Objects.equals(date, binding.get()))) {
      pick.accept(date);
    }
  }

  @Override
  public String toString(@Nullable LocalDate date) {
    if (!tie.isOpen() || !Objects.equals(date, picker.getValue())) {
      return format(date);
    }
    clearing = date == null && !editorText().isEmpty();
    return draft.text().get();
  }

  @Override
  public @Nullable LocalDate fromString(@Nullable String text) {
    if (!tie.isOpen() || !editorText().equals(Objects.toString(text, ""))) {
      return parse(Objects.toString(text, ""));
    }
    answer = binding.get();
    tie.showAfterFrame(); // That may be a date which is gone before a frame sees it.
    return answer;
  }

  private String editorText() {
    return Objects.toString(picker.getEditor().getText(), "");
  }

  private String format(@Nullable LocalDate date) {
    return date == null ? "" : own.toString(date);
  }

  private @Nullable LocalDate parseOrKeep(String text) {
    try {
      return parse(text);
    } catch (RuntimeException halfTyped) {
      return picker.getValue();
    }
  }

  private @Nullable LocalDate parse(String text) {
    try {
      return text.isBlank() ? null : own.fromString(text);
    } catch (DateTimeParseException unreadable) {
      throw new IllegalArgumentException("Enter a date such as " + format(EXAMPLE), unreadable);
    }
  }
}
