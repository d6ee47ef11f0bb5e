package dev.framewise.tests.javafx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.LiveValue;
import dev.framewise.javafx.FxBindings;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.util.StringConverter;
import javafx.util.converter.LocalDateStringConverter;
import org.junit.jupiter.api.Test;

class DateTest extends WindowCase {
  private static final LocalDate DAY = LocalDate.of(2001, 2, 3);

  private final Company company = new Company();
  private DatePicker picker;
  private LiveValue<String> error;

  static StringConverter<LocalDate> pattern(String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern);
    return new LocalDateStringConverter(format, format);
  }

  private void bind() {
    picker = new DatePicker();
    picker.setConverter(pattern("d.M.yyyy"));
    error = FxBindings.date(loop, picker, CompanyObserver.of(loop, company).foundedBinding());
  }

  private String state() {
    return picker.getEditor().getText() + " | " + company.founded + " | " + error.get();
  }

  @Test
  void aMistakeStaysThroughEnterAndLossOfFocusUntilADateIsPicked() throws Exception {
    run(this::bind);
    TextField next = read(TextField::new);
    open(picker, next);
    type(KeyCode.X, KeyCode.ENTER, KeyCode.Y, KeyCode.TAB);
    await(next::isFocused, true);
    await(this::state, "xy | null | Enter a date such as 31.12.2024");

    run(() -> picker.setValue(DAY));
    await(this::state, "3.2.2001 | 2001-02-03 | null");
    run(() -> picker.getEditor().setText("3.2."));
    run(() -> picker.setValue(LocalDate.of(2001, 2, 3)));
    await(this::state, "3.2.2001 | 2001-02-03 | null");
  }

  @Test
  void anotherConverterFormatsAnewAndIsThePickersOnceTheBindingEnds() throws Exception {
    run(
        () -> {
          company.founded = DAY;
          bind();
          show(picker);
          StringConverter<LocalDate> other = pattern("yyyy/MM");
          picker.setConverter(other);
          assertThat(state()).isEqualTo("2001/02 | 2001-02-03 | null");

          FxBindings.bind(loop, picker.valueProperty(), loop.binding(() -> DAY, day -> {}));
          assertThat(picker.getConverter()).isSameAs(other);
          assertThat(company.founded).isEqualTo(DAY);
        });
  }
}
